package org.mapremix.rasterize.region;

import java.util.Locale;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;

/** Tells the user where a sea that was found from heights alone may be wrong. */
final class SeaDoubts {
  /** Metres below 0 that are more than the noise along a shore. */
  private static final double SUNKEN = -1;

  /** Share of the region from which such ground is worth a word. */
  private static final double NOTABLE = 0.01;

  /**
   * Metres. A shore that is mostly higher than this in its first cell may be the edge of the data.
   */
  private static final double CLIFF = 30;

  private SeaDoubts() {}

  static void report(Raster heights, ByteRaster sea, Progress progress) {
    float[] metres = heights.values();
    byte[] wet = sea.values();
    int sunkenSea = 0;
    int sunkenLand = 0;
    int[] cliffsOverShores = {0};
    for (int cell = 0; cell < wet.length; cell++) {
      sunkenSea += metres[cell] < SUNKEN && wet[cell] != 0 ? 1 : 0;
      sunkenLand += metres[cell] < SUNKEN && wet[cell] == 0 ? 1 : 0;
      if (wet[cell] != 0) {
        Patches.forNeighbours(
            cell,
            heights.width(),
            heights.height(),
            shore -> cliffsOverShores[0] += wet[shore] != 0 ? 0 : metres[shore] > CLIFF ? 1 : -1);
      }
    }
    if (sunkenLand >= NOTABLE * wet.length) {
      progress.note(
          percent(sunkenLand, wet.length)
              + " of the region lies below 0 m and was kept as land; --sea-level 0 floods all such"
              + " ground that reaches the border");
    }
    if (sunkenSea >= NOTABLE * wet.length) {
      progress.note(
          percent(sunkenSea, wet.length)
              + " of the region lies below 0 m and was taken as the floor of the sea; if it is a"
              + " polder or a dry basin, --sea-level none keeps it dry");
    } else if (cliffsOverShores[0] > 0) {
      progress.note(
          "the sea that was found lies mostly under cliffs; if it is only where the DEM has no data,"
              + " --sea-level none removes it, and gdal_edit.py -a_nodata 0 marks it in the file");
    }
  }

  private static String percent(int cells, int all) {
    return String.format(Locale.ROOT, "%.0f%%", 100.0 * cells / all);
  }
}
