package org.mapremix.generator.cover;

import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

/**
 * @param classes {@code Cover} codes
 * @param variety a random number for each cell, which the cells of one field share
 * @param bearings the direction of each field's long side, in degrees from east toward south
 */
public record LandCover(ByteRaster classes, ByteRaster variety, ByteRaster bearings) {
  /** With fields that all run east. */
  public LandCover(ByteRaster classes, ByteRaster variety) {
    this(classes, variety, ByteRaster.zeros(classes.width(), classes.height()));
  }

  /** With no class yet in any cell. */
  static LandCover blank(Grid grid) {
    return new LandCover(
        ByteRaster.zeros(grid.width(), grid.height()),
        ByteRaster.zeros(grid.width(), grid.height()));
  }

  LandCover with(ByteRaster made) {
    return new LandCover(made, variety, bearings);
  }

  void assign(int x, int y, Parcels.Parcel parcel) {
    variety.set(x, y, parcel.variety());
    bearings.set(x, y, parcel.bearing());
  }

  /** Cuts the farmland and meadows of a cover into parcels, which at game scale lie in the CRS. */
  @Internal
  public static LandCover parcelled(Grid grid, ByteRaster classes, Dice dice) {
    Parcels parcels = new Parcels(grid, dice.fork("parcels"));
    LandCover fields = blank(grid).with(classes);
    Raster.forRows(
        grid.width(),
        grid.height(),
        y -> {
          for (int x = 0; x < grid.width(); x++) {
            Cover cover = Cover.of(classes.get(x, y));
            if (cover == Cover.FARMLAND || cover == Cover.MEADOW) {
              fields.assign(x, y, parcels.at((x + 0.5) * grid.cell(), (y + 0.5) * grid.cell()));
            }
          }
        });
    return fields;
  }
}
