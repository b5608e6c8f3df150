package org.mapremix.rasterize.region;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;

/** The outlines of a water raster's lakes and sea. */
public final class Shores {
  private Shores() {}

  public static List<WaterBody> of(ByteRaster water, Grid grid) {
    List<WaterBody> bodies = new ArrayList<>();
    for (int kind : new int[] {Water.SEA, Water.LAKE}) {
      ByteRaster mask =
          ByteRaster.of(water.width(), water.height(), (x, y) -> water.get(x, y) == kind ? 1 : 0);
      MaskOutline.of(mask, grid.cell())
          .forEach(outline -> bodies.add(new WaterBody(outline, kind == Water.SEA)));
    }
    return bodies;
  }
}
