package org.mapremix.generator.dream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Quantiles;

class DreamerTest {
  static Stream<Model> models() {
    return Dreamer.MODELS.stream();
  }

  @Test
  void theWaveletFormLosesNothing() {
    Raster square = Raster.of(16, 16, Dice.of(1)::normal);
    float[] packed = new float[16 * 16 * Wavelet.BANDS];
    Wavelet.pack(square, 2, packed, 0);
    assertThat(Wavelet.unpack(packed, 0, 16).get(2).values())
        .containsExactly(square.values(), within(1e-5f));
  }

  @Test
  void anEvenSlopeHasNoDetail() {
    float[] packed = new float[16 * 16 * Wavelet.BANDS];
    Wavelet.pack(Raster.of(16, 16, (x, y) -> 3 * x - y), 0, packed, 0);
    assertThat(
            IntStream.range(0, packed.length)
                .filter(i -> i % Wavelet.CHANNELS != 0)
                .mapToDouble(i -> packed[i]))
        .allMatch(value -> Math.abs(value) < 1e-4);
  }

  @Test
  void theGradientOfLandformsAgreesWithFiniteDifferences() {
    float[] packed = Raster.of(10 * 10 * Wavelet.CHANNELS, 1, Dice.of(1)::normal).values();
    float[] slope = Raster.of(packed.length, 1, Dice.of(2)::normal).values();
    float[] way = Raster.of(packed.length, 1, Dice.of(3)::normal).values();
    float[] above = new CriticView(Latents.sum(1, packed, 1e-4, way), 10).view();
    float[] below = new CriticView(Latents.sum(1, packed, -1e-4, way), 10).view();
    float[] gradient = new CriticView(packed, 10).back(slope);
    assertThat(IntStream.range(0, way.length).mapToDouble(i -> gradient[i] * way[i]).sum())
        .isCloseTo(
            IntStream.range(0, way.length)
                .mapToDouble(i -> (above[i] - below[i]) * slope[i] / 2e-4)
                .sum(),
            withinPercentage(2));
  }

  @Test
  void heightsComeBackInMetres() {
    Raster height = Raster.of(16, 16, (x, y) -> 900 + 40 * Dice.of(1).normal(x, y));
    Units units = new Units(300);
    Raster square = units.fromMetres(height);
    assertThat(units.metres(Filters.deviation(square)) * square.get(3, 4))
        .isCloseTo(height.get(3, 4) - height.mean(), within(0.01));
  }

  @Test
  void theArcKeepsItsLengthAndTheLineDoesNot() {
    float[] east = {2, 0};
    float[] north = {0, 2};
    assertThat(Latents.spherical(east, north, 1 / 3.0))
        .containsExactly(new float[] {1.732f, 1}, within(1e-3f));
    assertThat(Latents.linear(east, north, 0.5)).containsExactly(1, 1);
    assertThat(Latents.spherical(east, east, 0.5)).containsExactly(east);
  }

  @ParameterizedTest
  @MethodSource("models")
  void seedsGiveUnlikeTerrainAndTheSameSeedTheSame(Model model) {
    try (Dreamer dreamer = Dreamer.of(ModelFile.builtIn(model))) {
      List<Raster> heights =
          LongStream.range(0, 16)
              .mapToObj(seed -> dreamer.dream(dreamer.latent(seed)).height())
              .toList();
      assertThat(dreamer.dream(dreamer.latent(0)).height().values())
          .isEqualTo(heights.get(0).values());
      assertThat(heights)
          .allMatch(height -> height.max() - height.min() > 30 && height.max() < 9000);
      assertThat(
              IntStream.range(0, 16 * 16)
                  .filter(i -> i / 16 < i % 16)
                  .mapToDouble(i -> Math.abs(correlation(heights.get(i / 16), heights.get(i % 16))))
                  .average()
                  .orElseThrow())
          .isLessThan(0.5);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aCompositionHasNoSeam(Model model) {
    try (Dreamer dreamer = Dreamer.of(ModelFile.builtIn(model))) {
      Raster height = dreamer.compose(dreamer.latent(1), 2, 2, Progress.SILENT).height();
      assertThat(height.width()).isGreaterThan(ModelFile.builtIn(model).info().settings().tile());
      double[] steps =
          IntStream.range(1, height.width())
              .mapToDouble(
                  x ->
                      Raster.of(
                              1,
                              height.height(),
                              (unused, y) -> Math.abs(height.get(x, y) - height.get(x - 1, y)))
                          .mean())
              .toArray();
      double median = Quantiles.of(Arrays.stream(steps), 0.5);
      assertThat(Arrays.stream(steps, steps.length / 2 - 12, steps.length / 2 + 12))
          .allMatch(step -> step < 1.8 * median);
    }
  }

  @Test
  void aMosaicOfOneSlopeAtDifferentLevelsIsThatSlope() {
    Mosaic mosaic = new Mosaic(32, 2, 1);
    for (int column = 0; column < 2; column++) {
      int level = 500 * column;
      mosaic.add(
          column, 0, Collections.nCopies(Wavelet.BANDS, Raster.of(32, 32, (x, y) -> level + x)));
    }
    assertThat(mosaic.blended().get(0).window(0, 16, 56, 1).values())
        .containsExactly(Raster.of(56, 1, (x, y) -> x).values(), within(0.3f));
  }

  @Test
  void truncationAndMixingChangeTheStyleAndKeepTheShapes() {
    ModelFile file = ModelFile.builtIn(Model.STYLEGAN);
    try (Dreamer plain = Dreamer.of(file);
        Dreamer truncated = Dreamer.of(file, 0, Optional.empty())) {
      assertThat(colourSpread(truncated)).isLessThan(colourSpread(plain));
      Raster coarse = plain.dream(plain.latent(1)).height();
      Raster mixed = plain.dream(plain.mixed(plain.latent(1), plain.latent(2))).height();
      assertThat(correlation(coarse, mixed)).isBetween(0.5, 0.9999);
    }
  }

  private static double colourSpread(Dreamer dreamer) {
    return Filters.deviation(
        Raster.of(12, 1, (seed, y) -> dreamer.dream(dreamer.latent(seed)).colour().get(0).mean()));
  }

  private static double correlation(Raster one, Raster other) {
    return (one.combine(other, (a, b) -> a * b).mean() - one.mean() * other.mean())
        / (Filters.deviation(one) * Filters.deviation(other));
  }
}
