package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

class MatrixConvolutionTest {
  @ParameterizedTest
  @CsvSource({
    "3, 1, 9, 7, 5",
    "1, 1, 4, 4, 3",
    "4, 2, 8, 6, 4",
    "4, 2, 7, 5, 2",
    "3, 1, 40, 30, 32",
    "4, 1, 5, 6, 3",
    "3, 1, 1, 1, 4",
    "3, 1, 21, 20, 1024"
  })
  void agreesWithNd4jsOwnOps(int size, int stride, int height, int width, int channels) {
    Blueprint layers = Blueprint.INPUT.conv(size, stride, 6).conv(3, 2);
    Shape shape = new Shape(2, height, width, channels);
    List<float[]> usual = passes(new Network(layers, shape));
    List<float[]> byProducts = passes(Network.byMatrixProducts(layers, shape));
    for (int i = 0; i < usual.size(); i++) {
      assertThat(byProducts.get(i)).hasSameSizeAs(usual.get(i));
      assertThat(largestGap(byProducts.get(i), usual.get(i))).isLessThan(2e-3);
    }
  }

  /** AssertJ compares arrays in quadratic time. */
  private static double largestGap(float[] one, float[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> Math.abs(one[i] - other[i]))
        .max()
        .orElseThrow();
  }

  private static List<float[]> passes(Network network) {
    try (network) {
      network.load(
          Raster.of(network.weightCount(), 1, (x, y) -> Dice.of(1).normal(x, y) / 10).values());
      float[] output =
          network.forward(Raster.of(network.input().length(), 1, Dice.of(2)::normal).values());
      float[] atWeights =
          network.backward(Raster.of(output.length, 1, Dice.of(3)::normal).values());
      return List.of(output, atWeights, network.inputGradient());
    }
  }
}
