package org.mapremix.rasterize;

import java.util.List;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.Coverage;

/** Draws features as the share of each cell that they cover. Lines are drawn at their width. */
public final class Coverages {
  private static final int HALF = 128;

  private Coverages() {}

  public static Coverage of(Grid grid, Features features) {
    return new Coverage(
        layer(grid, features.rivers(), (area, river) -> area.add(river.line(), river.width())),
        layer(grid, features.roads(), (area, road) -> area.add(road.line(), road.width())),
        layer(grid, features.buildings(), (area, building) -> area.add(building.footprint())));
  }

  /** 1 on the cells that the polygons cover at least half of. */
  public static ByteRaster mask(Grid grid, List<Polygon> polygons) {
    ByteRaster share = layer(grid, polygons, AreaAccumulator::add);
    return ByteRaster.of(grid.width(), grid.height(), (x, y) -> share.get(x, y) >= HALF ? 1 : 0);
  }

  private static <T> ByteRaster layer(
      Grid grid, List<T> features, BiConsumer<AreaAccumulator, T> draw) {
    if (features.isEmpty()) {
      return ByteRaster.zeros(grid.width(), grid.height());
    }
    AreaAccumulator area = new AreaAccumulator(grid);
    features.forEach(feature -> draw.accept(area, feature));
    return area.coverage();
  }
}
