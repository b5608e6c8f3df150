package org.mapremix.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mapremix.core.feature.Features;
import org.mapremix.core.map.GeoMap;

/** One line on what a map holds. */
final class MapSummary {
  private MapSummary() {}

  static String of(GeoMap map) {
    Features features = map.features();
    return String.format(
        Locale.ROOT,
        "%d x %d cells of %s m, heights %d to %d m, %d roads, %d waterways, %d buildings%s",
        map.grid().width(),
        map.grid().height(),
        BigDecimal.valueOf(map.grid().cell()).stripTrailingZeros().toPlainString(),
        Math.round(map.height().min()),
        Math.round(map.height().max()),
        features.roads().size(),
        features.rivers().size(),
        features.buildings().size(),
        features.trees().isEmpty() ? "" : ", " + features.trees().size() + " trees");
  }

  /** With the style and the seed that made it. */
  static String generated(GeoMap map) {
    Map<?, ?> details = map.info().details();
    if (details.get("edits") instanceof List<?> edits) {
      details = (Map<?, ?>) edits.get(edits.size() - 1);
    }
    Object style = ((Map<?, ?>) details.get("style")).get("name");
    return of(map) + "; style " + style + ", seed " + details.get("seed");
  }
}
