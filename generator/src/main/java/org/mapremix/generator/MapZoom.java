package org.mapremix.generator;

import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.generator.zoom.Clipping;
import org.mapremix.generator.zoom.FinerHeights;
import org.mapremix.generator.zoom.FinerWaters;
import org.mapremix.generator.zoom.Tile;
import org.mapremix.rasterize.region.MapAssembler;

/**
 * Makes a window of a map at a finer cell: the same hills, rivers, roads and houses, with new
 * detail. The window is made with a margin, which is then cut off. With one recipe, windows that
 * touch agree along their edge.
 */
@Internal
public final class MapZoom {
  // Shares of the work that are done when each stage begins.
  private static final double EARTHWORKS = 0.75;
  private static final double COVER = 0.85;

  private final GeoMap map;
  private final Recipe recipe;
  private final StyleInfo style;
  private final Progress progress;

  private MapZoom(GeoMap map, Recipe recipe, Progress progress) {
    this.map = map;
    this.recipe = recipe;
    this.progress = progress;
    style = recipe.style().info();
  }

  /**
   * @param target in the map's CRS, with a corner a whole number of its cells from the map's
   */
  public static GeoMap zoom(GeoMap map, Grid target, Recipe recipe, Progress progress) {
    Tile window = Tile.of(target, map.grid());
    double margin = FinerWaters.reach(map.grid());
    Tile tile = window.grown((int) Math.ceil(margin / target.cell()));
    return Clipping.cut(new MapZoom(map, recipe, progress).on(tile), tile, window, target);
  }

  private GeoMap on(Tile tile) {
    progress.update("terrain", 0);
    Features features = Clipping.near(map.features(), tile);
    Ground ground =
        new FinerWaters(map, tile, features)
            .fit(
                new FinerHeights(map, recipe.style()::landforms, recipe.dice("zoom"))
                    .on(tile, progress.part(0, EARTHWORKS)));
    GeoMap made =
        MapAssembler.assemble(ground.grid(), info(tile), ground.height(), ground.water(), features);
    return made;
  }

  private MapInfo info(Tile tile) {
    return new MapInfo(
        Stream.concat(
                map.info().attribution().stream(),
                recipe.style().creditsWith(Tier.downTo(tile.cell())).stream())
            .distinct()
            .toList(),
        recipe.details());
  }
}
