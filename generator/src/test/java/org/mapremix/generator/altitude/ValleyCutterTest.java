package org.mapremix.generator.altitude;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.scene.Dice;

class ValleyCutterTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aPlateauBesideACanyonIsNotCutDownToItsFloor(long seed) {
    Raster wished =
        Raster.of(
            80, 120, (x, y) -> 20 + 380 * Math.max(0, Math.min(1, Math.abs(x - 40) / 3.0 - 2)));
    Courses courses = Courses.of(ByteRaster.zeros(80, 120));

    Raster cut = new ValleyCutter(wished, courses, 4, Dice.of(seed)).cut(0.5);

    assertThat(cut.window(0, 0, 20, 120).min()).isGreaterThan(150);
    assertThat(cut.window(60, 0, 20, 120).min()).isGreaterThan(150);
  }
}
