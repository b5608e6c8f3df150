package org.mapremix.generator.landform;

import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/** Finds ridge lines as the rivers of the land turned upside down. */
final class Ridges {
  /** Cells round a place that it must stand above to be on a ridge. */
  private static final double SURROUNDINGS = 6;

  private Ridges() {}

  /** The cells that drain through each cell of that land; 0 where a line crosses low ground. */
  static Raster area(Raster height, Dice dice) {
    Raster prominence =
        height.combine(Filters.blur(height, SURROUNDINGS), (h, around) -> h - around);
    return Drainage.of(
            height.map(h -> -h),
            Courses.of(ByteRaster.zeros(height.width(), height.height())),
            dice)
        .area()
        .combine(prominence, (cells, above) -> above > 0 ? cells : 0);
  }
}
