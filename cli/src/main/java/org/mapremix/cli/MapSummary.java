package org.mapremix.cli;

import java.math.BigDecimal;
import java.util.Locale;
import org.mapremix.core.feature.Features;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Recipe;

/** One line on what a map holds. */
final class MapSummary {
  private MapSummary() {}

  static String of(GeoMap map) {
    Features features = map.features();
    return String.format(
        Locale.ROOT,
        "%d x %d cells of %s m, heights %d to %d m, %d roads, %d waterways, %d buildings",
        map.grid().width(),
        map.grid().height(),
        BigDecimal.valueOf(map.grid().cell()).stripTrailingZeros().toPlainString(),
        Math.round(map.height().min()),
        Math.round(map.height().max()),
        features.roads().size(),
        features.rivers().size(),
        features.buildings().size());
  }

  static String of(GeoMap map, Recipe recipe) {
    return of(map) + "; style " + recipe.style().info().name() + ", seed " + recipe.seed();
  }
}
