package org.mapremix.core.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/**
 * A real region or a generated map. All rasters lie on {@code grid}.
 *
 * @param height metres, no missing cells; the sea is at or below 0
 * @param water {@code Water} values
 * @param cover land-cover classes, where the map has them
 * @param mapped regions only: 1 where the OSM extract has data
 * @param measured regions only: 1 where the DEM has data, 0 where a void was filled
 * @param texture the ground's colour, one pixel a cell; a region's is its imagery, black where that
 *     has no data
 */
public record GeoMap(
    Grid grid,
    MapInfo info,
    Raster height,
    ByteRaster water,
    Features features,
    Coverage coverage,
    Optional<ByteRaster> cover,
    Optional<ByteRaster> mapped,
    Optional<ByteRaster> measured,
    Optional<Colours> texture) {
  /** The same map with one more entry in its details. */
  public GeoMap withDetail(String key, Object value) {
    Map<String, Object> details = new LinkedHashMap<>(info.details());
    details.put(key, value);
    return with(new MapInfo(info.attribution(), details), cover, texture);
  }

  @Internal
  public GeoMap withInfo(MapInfo other) {
    return with(other, cover, texture);
  }

  /** The same map with this land cover. */
  public GeoMap withCover(ByteRaster classes) {
    return with(info, Optional.of(classes), texture);
  }

  /** The same map with this ground colour. */
  public GeoMap withTexture(Colours colours) {
    return with(info, cover, Optional.of(colours));
  }

  /** The same map with these trees. */
  public GeoMap withTrees(List<Tree> trees) {
    return withFeatures(features.withTrees(trees));
  }

  /** The same map with these names. */
  public GeoMap withPlaces(List<Place> places) {
    return withFeatures(features.withPlaces(places));
  }

  /** The coverage rasters stay as they are. */
  @Internal
  public GeoMap withFeatures(Features others) {
    return new GeoMap(
        grid, info, height, water, others, coverage, cover, mapped, measured, texture);
  }

  private GeoMap with(MapInfo about, Optional<ByteRaster> classes, Optional<Colours> colours) {
    return new GeoMap(
        grid, about, height, water, features, coverage, classes, mapped, measured, colours);
  }
}
