package org.mapremix.rasterize.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.Coverages;

/**
 * Completes a generated map with what follows from its ground and features: shores and coverage.
 */
public final class MapAssembler {
  private MapAssembler() {}

  /** The outlines of {@code water} take the place of the features' own water. */
  public static GeoMap assemble(
      Grid grid, MapInfo info, Raster height, ByteRaster water, Features features) {
    Features all = features.withWater(outlines(water, grid.cell()));
    return new GeoMap(
        grid,
        info,
        height,
        water,
        all,
        Coverages.of(grid, all),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** The sea and the lakes among {@code Water} values. */
  @Internal
  public static List<WaterBody> outlines(ByteRaster water, double cell) {
    List<WaterBody> bodies = new ArrayList<>();
    for (int kind : new int[] {Water.SEA, Water.LAKE}) {
      ByteRaster mask =
          ByteRaster.of(water.width(), water.height(), (x, y) -> water.get(x, y) == kind ? 1 : 0);
      MaskOutline.of(mask, cell)
          .forEach(outline -> bodies.add(new WaterBody(outline, kind == Water.SEA)));
    }
    return bodies;
  }
}
