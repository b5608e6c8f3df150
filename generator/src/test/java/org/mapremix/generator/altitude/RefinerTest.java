package org.mapremix.generator.altitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;

class RefinerTest {
  private static Raster refined(int width) {
    Dice dice = Dice.of(4);
    Raster coarse = Raster.of(width / 2, 12, (x, y) -> 100 * dice.smooth(x / 5.0, y / 5.0));
    Raster area = Raster.of(width, 24, (x, y) -> (x + y) % 9 == 0 ? 500 : 1);
    try (Network network =
        new Network(Refiner.BLUEPRINT, new Shape(1, 4, 4, RefinerInputs.CHANNELS))) {
      return Refiner.refine(
          network.initialWeights(dice.stream()),
          new RefinerInputs(Base.softlyAbove(coarse, width, 24, 30), area),
          dice);
    }
  }

  @Test
  void tilesLeaveNoSeam() {
    // The wider raster is cut into two tiles at column 140; the narrower is one tile.
    Raster whole = refined(240).window(100, 0, 80, 24);
    Raster tiled = refined(280).window(100, 0, 80, 24);

    assertThat(tiled.values()).containsExactly(whole.values(), within(0.05f));
  }
}
