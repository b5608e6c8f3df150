package org.mapremix.generator.gan;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/** Lets the sea in over the lowest ground. */
@Internal
public final class Flood {
  private Flood() {}

  /** Heights above the level that covers this share of the cells, and 0 below it. */
  public static Raster over(Raster height, double share) {
    double level = level(height, share);
    return height.map(h -> Math.max(0, h - level));
  }

  /** Heights, and then colours that are 0 where the heights are. The sea's is not learned. */
  static List<Raster> colourless(List<Raster> bands) {
    return bands.stream().map(band -> band.combine(bands.get(0), (v, h) -> h > 0 ? v : 0)).toList();
  }

  /** The level that covers this share of the cells. */
  public static double level(Raster height, double share) {
    if (share <= 0) {
      return height.min();
    }
    float[] sorted = height.values().clone();
    Arrays.sort(sorted);
    return sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
  }
}
