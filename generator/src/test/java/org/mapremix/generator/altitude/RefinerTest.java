package org.mapremix.generator.altitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Styles;

class RefinerTest {
  /** The first {@code sea} columns are sea. */
  private static Raster refined(int width, int sea) {
    Dice dice = Dice.of(4);
    Raster coarse = Raster.of(width / 2, 12, (x, y) -> 100 * dice.smooth(x / 5.0, y / 5.0));
    Raster area = Raster.of(width, 24, (x, y) -> (x + y) % 9 == 0 ? 500 : 1);
    return Refiner.refine(
        Styles.builtIn("hills").terrain().refiner(),
        new RefinerInputs(Base.softlyAbove(coarse, width, 24, 30), area),
        ByteRaster.of(width, 24, (x, y) -> x < sea ? Water.SEA : Water.LAND),
        dice);
  }

  @Test
  void tilesLeaveNoSeam() {
    // The wider raster is cut into two tiles at column 160; the narrower is one tile.
    Raster whole = refined(240, 0).window(120, 0, 80, 24);
    Raster tiled = refined(320, 0).window(120, 0, 80, 24);

    assertThat(tiled.values()).containsExactly(whole.values(), within(0.3f));
  }

  @Test
  void landIsTheSameWhenTheSeaBesideItIsPassedOver() {
    assertThat(refined(320, 190).window(190, 0, 130, 24).values())
        .containsExactly(refined(320, 0).window(190, 0, 130, 24).values(), within(0.3f));
  }
}
