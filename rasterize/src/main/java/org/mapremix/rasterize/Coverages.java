package org.mapremix.rasterize;

import java.util.List;
import java.util.function.BiConsumer;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.Coverage;

/** Draws features as the share of each cell that they cover. Lines are drawn at their width. */
public final class Coverages {
  private Coverages() {}

  public static Coverage of(Grid grid, Features features) {
    return new Coverage(
        layer(grid, features.rivers(), (area, river) -> area.add(river.line(), river.width())),
        layer(grid, features.roads(), (area, road) -> area.add(road.line(), road.width())),
        layer(grid, features.buildings(), (area, building) -> area.add(building.footprint())));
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
