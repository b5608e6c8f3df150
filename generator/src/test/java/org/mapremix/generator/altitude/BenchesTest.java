package org.mapremix.generator.altitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;

class BenchesTest {
  private static final double CELL = 120;
  private static final Raster FROM_PAINT =
      Raster.of(60, 60, (x, y) -> Math.max(0, Math.hypot(x - 30, y - 30) * CELL - 400));

  private static Raster slope(double grade) {
    return Raster.of(60, 60, (x, y) -> 100 + grade * CELL * y);
  }

  @Test
  void aMountainsideIsEasedUnderThePaintAndNowhereFarFromIt() {
    Raster steep = slope(0.6);

    Raster eased = Benches.under(steep, FROM_PAINT, CELL);

    assertThat((eased.get(30, 33) - eased.get(30, 27)) / (6 * CELL)).isBetween(0.05, 0.15);
    assertThat(eased.get(30, 30)).isCloseTo(steep.get(30, 30), within(20f));
    assertThat(eased.get(30, 50)).isCloseTo(steep.get(30, 50), within(0.1f));
  }

  @Test
  void fineGroundIsEasedAndKeepsItsBumps() {
    Raster fromPaint =
        Raster.of(200, 200, (x, y) -> Math.max(0, Math.hypot(x - 100, y - 100) * 5 - 100));
    Raster steep = Raster.of(200, 200, (x, y) -> 100 + 0.4 * 5 * y + x % 2);

    Raster eased = Benches.under(steep, fromPaint, 5);

    assertThat((eased.get(100, 110) - eased.get(100, 90)) / 100).isBetween(0.05f, 0.2f);
    assertThat(eased.get(101, 100) - eased.get(100, 100)).isCloseTo(1, within(0.05f));
  }

  @Test
  void gentleGroundAndTheSeaStayAsTheyAre() {
    Raster coast = slope(0.08).map(h -> h < 380 ? -50 : h);

    assertThat(Benches.under(coast, FROM_PAINT, CELL).values()).isEqualTo(coast.values());
  }
}
