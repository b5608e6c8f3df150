package org.mapremix.generator.landform;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;

/** Water routed over a draft of one level, along the drawn rivers and into the drawn waters. */
record Routing(Raster land, Courses courses, Drainage drainage) {
  static Routing over(Raster heights, Level level, Waters waters, Dice dice) {
    Raster land = heights.copy();
    Courses courses = waters.impose(level, land);
    return new Routing(land, courses, Drainage.of(land, courses, dice));
  }

  /** Cells that drain through each cell: none in the sea, and a river's worth on a drawn one. */
  Raster area() {
    Raster area = drainage.area().copy();
    float[] cells = area.values();
    for (int i = 0; i < cells.length; i++) {
      if (courses.water().values()[i] == Water.SEA) {
        cells[i] = 0;
      } else if (courses.forced()[i] != Courses.FREE) {
        cells[i] = Math.max(cells[i], (float) Skeleton.RIVER_AREA);
      }
    }
    return area;
  }

  /** 1 on the drawn rivers and where {@code least} cells or more drain, else 0. */
  Raster channels(double least) {
    Raster channels = area();
    float[] cells = channels.values();
    for (int i = 0; i < cells.length; i++) {
      boolean drawn = cells[i] > 0 && courses.forced()[i] != Courses.FREE;
      cells[i] = drawn || cells[i] >= least ? 1 : 0;
    }
    return channels;
  }

  /** Metres above the river, of {@code least} cells or more, that each cell drains to. */
  Raster aboveRivers(double least) {
    return drainage.heightAboveChannel(drainage.breached(land), least);
  }

  /** See {@link Mending#rivers}. */
  UnaryOperator<Raster> mending(double least, Optional<Mending.Incision> incision, double spread) {
    return Mending.rivers(drainage, channels(least), incision, spread);
  }
}
