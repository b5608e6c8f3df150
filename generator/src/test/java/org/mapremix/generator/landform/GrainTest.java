package org.mapremix.generator.landform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

class GrainTest {
  private static final int SIDE = 300;

  private final Raster land = Raster.filled(SIDE, SIDE, 1);
  private final Raster disc =
      Raster.of(SIDE, SIDE, (x, y) -> Math.hypot(x - 150, y - 150) < 90 ? 100 : 0);

  @Test
  void strokesAreNotRealWhetherHardOrSoft() {
    assertThat(Grain.isReal(disc, land, 4)).isFalse();
    assertThat(Grain.isReal(Filters.blur(disc, 25), land, 4)).isFalse();
  }

  @Test
  void shapesOfEverySizeAreReal() {
    Dice dice = Dice.of(1);
    Raster ground =
        Raster.of(
            SIDE,
            SIDE,
            (x, y) ->
                IntStream.of(6, 12, 24, 48, 96)
                    .mapToDouble(
                        size -> size * dice.fork(size).smooth(x / (double) size, y / (double) size))
                    .sum());

    assertThat(Grain.isReal(ground, land, 4)).isTrue();
    assertThat(Grain.isReal(ground, land.map(inland -> -1), 4)).as("all sea").isFalse();
  }
}
