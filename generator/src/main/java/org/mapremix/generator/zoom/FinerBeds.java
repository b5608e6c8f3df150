package org.mapremix.generator.zoom;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.River;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;

/**
 * Brings new ground back to the beds that a map's rivers have, so that they fall as they did. At
 * game scale the earthworks do this.
 */
@Internal
public final class FinerBeds {
  /** Cells to either side over which a change to a bed dies away. */
  private static final double SPREAD = 1;

  /** Metres. A real river may seem to climb far over radar heights, and is cut in no deeper. */
  private static final double DEEPEST_CUT = 5;

  private FinerBeds() {}

  /** {@code rivers} are whole, and in the tile's metres. */
  public static Raster in(Raster land, GeoMap map, Tile tile, List<River> rivers) {
    Raster change = Raster.zeros(tile.width(), tile.height());
    Raster marks = Raster.zeros(tile.width(), tile.height());
    double step = tile.cell() / map.grid().cell();
    for (River river : rivers) {
      double bed = Double.POSITIVE_INFINITY;
      for (Vec point : Lines.resample(Lines.points(river.line()), tile.cell() / 2)) {
        double x = point.x() / tile.cell();
        double y = point.y() / tile.cell();
        double old = map.height().sample((tile.left() + x) * step, (tile.top() + y) * step);
        bed = Math.max(Math.min(bed, old), old - DEEPEST_CUT);
        if (x >= 0 && y >= 0 && x < tile.width() && y < tile.height()) {
          change.set((int) x, (int) y, (float) (bed - land.sample(x, y)));
          marks.set((int) x, (int) y, 1);
        }
      }
    }
    double onLine = 1 / (SPREAD * Math.sqrt(2 * Math.PI));
    return Filters.blur(change, SPREAD)
        .combine(Filters.blur(marks, SPREAD), (sum, near) -> sum / Math.max(near, 0.7 * onLine))
        .combine(land, Double::sum);
  }
}
