package org.mapremix.generator.cover;

import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.scene.Dice;

/**
 * @param classes {@code Cover} codes
 * @param variety a random number for each cell, which the cells of one field share
 */
public record LandCover(ByteRaster classes, ByteRaster variety) {
  /** Cuts the farmland and meadows of a cover into parcels, which at game scale lie in the CRS. */
  @Internal
  public static LandCover parcelled(Grid grid, ByteRaster classes, Dice dice) {
    Parcels parcels = new Parcels(grid, dice.fork("parcels"));
    return new LandCover(
        classes,
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) -> {
              Cover cover = Cover.of(classes.get(x, y));
              return cover == Cover.FARMLAND || cover == Cover.MEADOW
                  ? parcels.at((x + 0.5) * grid.cell(), (y + 0.5) * grid.cell()).variety()
                  : 0;
            }));
  }
}
