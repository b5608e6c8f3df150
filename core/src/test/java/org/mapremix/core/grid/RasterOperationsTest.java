package org.mapremix.core.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RasterOperationsTest {
  @Property(tries = 20, seed = "1")
  void distancesAreExact(@ForAll long seed) {
    int width = 17;
    int[] marks = new SplittableRandom(seed).ints(4, 0, width * 11).toArray();

    Raster distance =
        DistanceTransform.to(
            width, 11, cell -> Arrays.stream(marks).anyMatch(mark -> mark == cell));

    Raster plain =
        Raster.of(
            width,
            11,
            (x, y) ->
                Arrays.stream(marks)
                    .mapToDouble(
                        mark -> Math.hypot(x - mark % width, y - Math.floorDiv(mark, width)))
                    .min()
                    .orElseThrow());
    assertThat(distance.values()).containsExactly(plain.values(), within(1e-4f));
  }

  @Test
  void withNoMarkEverythingIsFar() {
    assertThat(DistanceTransform.to(5, 3, cell -> false).min())
        .isGreaterThanOrEqualTo(DistanceTransform.FAR);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 16})
  void aBlurSpreadsAPointAsWidelyAsAsked(double sigma) {
    Raster point = Raster.of(161, 161, (x, y) -> x == 80 && y == 80 ? 1 : 0);

    Raster blurred = Filters.blur(point, sigma);

    double variance =
        Raster.of(161, 161, (x, y) -> blurred.get(x, y) * (x - 80) * (x - 80)).mean()
            / blurred.mean();
    assertThat(blurred.mean()).isCloseTo(point.mean(), within(0.01 * point.mean()));
    assertThat(Math.sqrt(variance)).isCloseTo(sigma, within(0.03 * sigma));
  }

  @Test
  void shrinkingAndEnlargingLeaveARampInPlace() {
    Raster ramp = Raster.of(32, 32, (x, y) -> 2 * x - y);

    Raster back = Resampling.enlarge(Resampling.shrink(ramp, 4), 4, 32, 32);

    assertThat(back.window(8, 8, 16, 16).values())
        .containsExactly(ramp.window(8, 8, 16, 16).values(), within(1e-3f));
  }
}
