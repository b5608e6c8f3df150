package org.mapremix.generator.landform;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.grid.Raster;

class WhiteningTest {
  private static final int SIDE = 128;

  private static Raster wave(double length) {
    return Raster.of(SIDE, SIDE, (x, y) -> Math.sin(2 * Math.PI * (0.8 * x + 0.6 * y) / length));
  }

  private static double strength(Raster raster) {
    return Math.sqrt(raster.window(40, 40, 48, 48).map(value -> value * value).mean());
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 4, 7, 12, 25, 60})
  void restoringUndoesIt(double length) {
    Raster wave = wave(length);

    Raster again = Whitening.restore(Whitening.whiten(wave));

    assertThat(strength(again.combine(wave, (a, b) -> a - b))).isLessThan(0.02 * strength(wave));
  }

  @Test
  void shortWavesGainOnLongOnes() {
    assertThat(strength(Whitening.whiten(wave(4))) / strength(Whitening.whiten(wave(16))))
        .isBetween(3.0, 5.0);
  }

  @Test
  void aCellReachesOnlyItsSurroundings() {
    Raster peak = Raster.of(SIDE, SIDE, (x, y) -> x == 40 && y == 40 ? 1 : 0);

    Raster far = Whitening.restore(peak).window(60, 0, SIDE - 60, SIDE);

    assertThat(far.map(Math::abs).max()).isLessThan(1e-6f);
  }
}
