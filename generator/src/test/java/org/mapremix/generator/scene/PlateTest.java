package org.mapremix.generator.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;

class PlateTest {
  @Test
  void aStiffPlateBridgesAGapInARidgeWithTheSlopesOnBothSides() {
    Raster ridge = Raster.of(21, 5, (x, y) -> 100 - (x - 10) * (x - 10));
    Raster cut = ridge.map(metres -> Math.min(75, metres));

    Raster bridged = new Plate(21, 5, cell -> ridge.values()[cell] > 75, 1000).relaxed(cut, 200);

    assertThat(bridged.values()).containsExactly(ridge.values(), within(0.05f));
  }
}
