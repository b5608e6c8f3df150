package org.mapremix.generator.drainage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;

class HollowsTest {
  private static final int SIDE = 60;

  /** A slope with a pan 10 m deep in its middle. */
  private static final Raster GROUND =
      Raster.of(SIDE, SIDE, (x, y) -> 50 + 0.02 * x - (Math.hypot(x - 30, y - 30) < 15 ? 10 : 0));

  private final Courses free = Courses.of(ByteRaster.zeros(SIDE, SIDE));

  @Test
  void aSmallHollowIsKept() {
    Raster depth = Hollows.in(GROUND, free, 2);

    assertThat(depth.get(30, 30)).isBetween(9f, 10f);
    assertThat(depth.get(5, 5)).isZero();
  }

  @Test
  void oneThatGathersAStreamIsNot() {
    assertThat(Hollows.in(GROUND, free, 24).max()).isZero();
  }

  @Test
  void norIsOneThatADrawnRiverCrosses() {
    for (int x = 1; x < SIDE; x++) {
      free.forced()[30 * SIDE + x] = 30 * SIDE + x - 1;
    }

    assertThat(Hollows.in(GROUND, free, 2).get(30, 30)).isZero();
  }
}
