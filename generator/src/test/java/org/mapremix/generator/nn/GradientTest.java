package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mapremix.generator.nn.Blueprint.INPUT;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every layer's gradients against finite differences. */
class GradientTest {
  private static final float STEP = 5e-4f;

  static Stream<Named<Blueprint>> blueprints() {
    return Stream.of(
        Named.of("3x3", INPUT.conv(3, 5)),
        Named.of("dense", INPUT.dense(2)),
        Named.of("4x4, stride 2", INPUT.conv(4, 2, 4)),
        Named.of("relu", INPUT.conv(3, 4).relu().dense(1)),
        Named.of("leaky", INPUT.conv(3, 4).leaky().dense(1)),
        Named.of("gain", INPUT.gain(channel -> channel - 1).dense(2)),
        Named.of("doubled", INPUT.dense(2).doubled()),
        Named.of("modulated", INPUT.dense(4).modulated().conv(3, 2)),
        Named.of("wrapped", INPUT.wrapped(INPUT.conv(3, 2))),
        Named.of("residual", INPUT.residual(INPUT.conv(3, 3))),
        Named.of("two branches", INPUT.sum(INPUT.dense(2), INPUT.conv(3, 2))),
        Named.of("half size", INPUT.atHalfSize(INPUT.conv(3, 2).atHalfSize(INPUT.dense(3)))));
  }

  @ParameterizedTest
  @MethodSource("blueprints")
  void backwardAgreesWithFiniteDifferences(Blueprint blueprint) {
    check(blueprint, new Shape(2, 4, 8, 3));
  }

  @Test
  void aVectorSeenAsASquare() {
    check(INPUT.columns(1, 3).dense(8).square(2).conv(3, 2), new Shape(2, 1, 1, 3));
  }

  @Test
  void twoModulationsInBranches() {
    check(
        INPUT.residual(INPUT.modulated().atHalfSize(INPUT.dense(2).modulated().dense(3))),
        new Shape(2, 4, 8, 3));
  }

  @Test
  void aConvolutionFromZeroAddsNothingAndYetLearns() {
    SplittableRandom random = new SplittableRandom(3);
    try (Network network =
        new Network(INPUT.residual(INPUT.convFromZero(3, 2)), new Shape(1, 4, 4, 2))) {
      float[] input = normal(network.input().length(), random);
      network.load(network.initialWeights(random));

      assertThat(network.forward(input)).containsExactly(input);
      assertThat(network.backward(input)).doesNotContain(0);
    }
  }

  @Test
  void theStyledGenerator() {
    StyledPlan plan = new StyledPlan(3, List.of(3, 2), 2, 1, 0.7);
    check(INPUT.styled(plan), new Shape(2, 1, 1, plan.inputLength()));
  }

  @Test
  void theStyledGeneratorOfAnySize() {
    Storey coarse = new Storey(0, new Shape(2, 1, 2, 4), 3, 2);
    Storey fine = new Storey(coarse.end(), new Shape(2, 2, 4, 4), 2, 1);
    SplittableRandom random = new SplittableRandom(3);
    try (Network network =
        new Network(INPUT.styled(List.of(coarse, fine), 2, 2, 1), new Shape(2, 1, 1, fine.end()))) {
      float[] input = normal(network.input().length(), random);
      float[] slope = normal(network.output().length(), random);
      float[] weights = network.initialWeights(random);
      for (int i = 0; i < weights.length; i++) {
        weights[i] += (float) (0.03 * random.nextGaussian());
      }
      DoubleSupplier loss =
          () -> {
            network.load(weights);
            float[] output = network.forward(input);
            return IntStream.range(0, output.length).mapToDouble(i -> output[i] * slope[i]).sum();
          };
      assertThat(loss.getAsDouble()).isFinite();
      float[] gradient = network.backward(slope);
      float[] way = normal(weights.length, random);
      DoubleSupplier step =
          () -> {
            IntStream.range(0, way.length).forEach(i -> weights[i] += 5e-5f * way[i]);
            return loss.getAsDouble();
          };
      double before = loss.getAsDouble();

      assertThat((step.getAsDouble() - before) / 5e-5)
          .isCloseTo(
              IntStream.range(0, way.length).mapToDouble(i -> gradient[i] * way[i]).sum(),
              withinPercentage(3));
    }
  }

  @Test
  void aWrappedConvolutionSeesTheOppositeEdges() {
    try (Network network = new Network(INPUT.wrapped(INPUT.conv(3, 1)), new Shape(1, 2, 3, 1))) {
      network.load(new float[] {0, 0, 0, 0, 0, 1, 0, 10, 0, 0});

      assertThat(network.forward(new float[] {1, 2, 3, 4, 5, 6}))
          .containsExactly(42, 53, 61, 15, 26, 34);
    }
  }

  private static void check(Blueprint blueprint, Shape shape) {
    SplittableRandom random = new SplittableRandom(3);
    try (Network network = new Network(blueprint, shape)) {
      float[] weights = network.initialWeights(random);
      float[] input = normal(network.input().length(), random);
      float[] slope = normal(network.output().length(), random);
      float[] amounts = normal(shape.batch() * network.modulationLength(), random);
      DoubleSupplier loss =
          () -> {
            network.load(weights);
            network.modulate(amounts);
            float[] output = network.forward(input);
            return IntStream.range(0, output.length)
                .mapToDouble(i -> (double) output[i] * slope[i])
                .sum();
          };
      assertThat(loss.getAsDouble()).isFinite();
      float[] atWeights = network.backward(slope);
      float[] atInput = network.inputGradient();

      assertThat(relativeError(weights, atWeights, loss)).isLessThan(0.02);
      assertThat(relativeError(input, atInput, loss)).isLessThan(0.02);
      if (amounts.length > 0) {
        assertThat(relativeError(amounts, network.modulationGradient(), loss)).isLessThan(0.02);
      }
    }
  }

  @Test
  void convolutionReadsItsKernelByRowColumnInputOutput() {
    try (Network network = new Network(INPUT.conv(3, 1), new Shape(1, 2, 3, 1))) {
      network.load(new float[] {0, 0, 0, 0, 0, 1, 0, 10, 0, 0.5f});

      assertThat(network.forward(new float[] {1, 2, 3, 4, 5, 6}))
          .containsExactly(42.5f, 53.5f, 60.5f, 5.5f, 6.5f, 0.5f);
    }
  }

  private static double relativeError(float[] values, float[] gradient, DoubleSupplier loss) {
    double error = 0;
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      float was = values[i];
      values[i] = was + STEP;
      double above = loss.getAsDouble();
      values[i] = was - STEP;
      double numeric = (above - loss.getAsDouble()) / (2 * STEP);
      values[i] = was;
      error += Math.pow(numeric - gradient[i], 2);
      size += numeric * numeric;
    }
    return Math.sqrt(error / size);
  }

  private static float[] normal(int count, SplittableRandom random) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }
}
