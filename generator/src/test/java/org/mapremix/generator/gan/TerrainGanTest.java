package org.mapremix.generator.gan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.scene.Dice;

class TerrainGanTest {
  private static Raster noise(int side, int seed) {
    return Raster.of(side, side, Dice.of(seed)::normal);
  }

  private static double dot(Raster one, Raster other) {
    return one.combine(other, (a, b) -> a * b).mean();
  }

  /** Random weights throughout, so that every layer has a say. */
  private static TerrainGan untrained(Model model) {
    Settings settings = new Settings(16, 4, 100);
    try (Network network = new Design(model, settings).generator(1, 16, 16, 1)) {
      float[] weights =
          Raster.of(network.weightCount(), 1, (x, y) -> 0.1 * Dice.of(1).normal(x, y)).values();
      return new TerrainGan(
          new ModelFile(
              new ModelFile.Info(
                  ModelFile.CANVAS_FORMAT, model, settings, List.of(), Map.of(), 100, 0),
              Map.of(
                  ModelFile.GENERATOR,
                  weights,
                  TerrainGan.STEEPNESS,
                  new float[] {10, 20},
                  TerrainGan.SEA,
                  new float[] {0, 0})),
          1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DCGAN", "STYLEGAN"})
  void landMadeInPiecesIsTheSameWhereverTheyMeet(Model model) {
    TerrainGan gan = untrained(model);
    float[] input = gan.input(new SplittableRandom(1));
    // The first is one piece of 192 cells with its margins; the second joins two at cell 152.
    Raster whole = slopes(gan.make(input, 176, 16, 0, Progress.SILENT).height(), 136);
    Raster pieced = slopes(gan.make(input, 400, 16, 0, Progress.SILENT).height(), 136);

    assertThat(Filters.deviation(whole.combine(pieced, (a, b) -> a - b)))
        .isLessThan(0.15 * Filters.deviation(whole));
  }

  /** Second differences along rows, which the far surroundings barely change. */
  private static Raster slopes(Raster height, int left) {
    return Raster.of(
        24,
        height.height(),
        (x, y) ->
            height.get(left + x - 1, y)
                - 2 * height.get(left + x, y)
                + height.get(left + x + 1, y));
  }

  @Test
  void theGradientOfWhatACriticSeesAgreesWithFiniteDifferences() {
    Raster height = Filters.blur(noise(32, 1), 1).map(h -> 4 * h);
    Raster way =
        Raster.of(32, 32, (x, y) -> Math.hypot(x - 16, y - 16) < 6 ? Dice.of(2).normal(x, y) : 0);
    List<Raster> slopes = IntStream.range(0, Forms.PLANES).mapToObj(i -> noise(32, 3 + i)).toList();
    DoubleUnaryOperator loss =
        step -> {
          List<Raster> planes = new Forms(height.combine(way, (h, w) -> h + step * w)).planes();
          return IntStream.range(0, Forms.PLANES)
              .mapToDouble(i -> dot(planes.get(i), slopes.get(i)))
              .sum();
        };

    assertThat(dot(new Forms(height).back(slopes).get(0), way))
        .isCloseTo(
            (loss.applyAsDouble(1e-3) - loss.applyAsDouble(-1e-3)) / 2e-3, withinPercentage(2));
  }

  @Test
  void theGradientOfTheFilterIsItsTranspose() {
    float[] output = noise(64, 1).values();
    Raster slope = Filters.blur(noise(32, 2), 1);
    float[] atOutput = new float[output.length];
    Bands.back(List.of(slope), 0, atOutput);

    assertThat(Design.BANDS * dot(new Raster(64, 64, atOutput), new Raster(64, 64, output)))
        .isCloseTo(dot(Bands.of(output, 0, 32, 32, 1).get(0), slope), withinPercentage(3));
  }

  @Test
  void matchingDrawsValuesToTheRealOnesOfTheirRank() {
    Raster real = noise(32, 1);
    Raster made = noise(32, 2).map(value -> 3 + value / 2);
    Raster gradient = Raster.zeros(32, 32);
    Matching.add(List.of(made), List.of(real), 1, List.of(gradient), new SplittableRandom(1));
    Raster moved = made.combine(gradient, (value, excess) -> value - excess);

    assertThat(moved.mean()).isCloseTo(real.mean(), within(1e-3));
    assertThat(Filters.deviation(moved)).isCloseTo(Filters.deviation(real), within(1e-3));
    assertThat(dot(moved, noise(32, 2))).isGreaterThan(0.9);
  }

  @Test
  void traitsThatGoTogetherBecomeIndependentNormalNumbers() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] traits = new double[900][Traits.COUNT];
    for (double[] square : traits) {
      square[0] = random.nextDouble();
      square[2] = Math.exp(3 * square[0] + random.nextDouble());
    }
    float[][] latents = Traits.latents(traits, random);
    Raster first = Raster.of(900, 1, (i, y) -> latents[i][0]);
    Raster third = Raster.of(900, 1, (i, y) -> latents[i][2]);

    assertThat(Filters.deviation(third)).isCloseTo(1, within(0.1));
    assertThat(dot(first, third)).isCloseTo(0, within(0.1));
    assertThat(dot(first, Raster.of(900, 1, (i, y) -> traits[i][0] - 0.5))).isGreaterThan(0.25);
  }
}
