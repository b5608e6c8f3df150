package org.mapremix.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.cover.FinerCover;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.cover.Surface;
import org.mapremix.generator.earthworks.Earthworks;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.surface.TextureStage;
import org.mapremix.generator.zoom.Clipping;
import org.mapremix.generator.zoom.FinerBeds;
import org.mapremix.generator.zoom.FinerHeights;
import org.mapremix.generator.zoom.FinerWaters;
import org.mapremix.generator.zoom.Tile;

/**
 * Makes a window of a map at a finer cell: the same hills, rivers, roads and houses, with new
 * detail. The window is made with a margin, which is then cut off. With one recipe, windows that
 * touch agree along their edge.
 */
@Internal
public final class MapZoom {
  private final GeoMap map;
  private final Recipe recipe;
  private final Pipeline stages;
  private final Progress progress;

  private MapZoom(GeoMap map, Recipe recipe, Progress progress) {
    this.map = map;
    this.recipe = recipe;
    this.progress = progress;
    stages = new Pipeline(recipe, progress);
  }

  /**
   * @param target in the map's CRS, with a corner a whole number of its cells from the map's
   */
  public static GeoMap zoom(GeoMap map, Grid target, Recipe recipe, Progress progress) {
    Tile window = Tile.of(target, map.grid());
    double margin =
        FinerWaters.reach(map.grid())
            + (target.isGameScale() ? Earthworks.REACH : 3 * target.cell());
    Tile tile = window.grown((int) Math.ceil(margin / target.cell()));
    return Clipping.cut(new MapZoom(map, recipe, progress).on(tile), tile, window, target);
  }

  private GeoMap on(Tile tile) {
    progress.update("terrain", 0);
    Features features = Clipping.near(map.features(), tile);
    Raster land =
        new FinerHeights(map, recipe.style()::landforms, recipe.dice("zoom"))
            .on(tile, progress.part(0, Pipeline.COVER));
    if (!tile.on(map.grid()).isGameScale()) {
      land = FinerBeds.in(land, map, tile, features.rivers());
    }
    Ground ground = new FinerWaters(map, tile, features, recipe.dice("shores")).fit(land);
    GeoMap made = stages.earthworks(ground, features, info(tile));
    if (!recipe.layers().contains(Layer.COVER)) {
      return made;
    }
    LandCover cover =
        new FinerCover(map.grid(), wholeCover(), made.grid())
            .on(Ground.of(made), hasWoodlots(made.grid()), recipe.dice("cover"));
    made = stages.trees(made.withCover(cover.classes()), cover);
    return recipe.layers().contains(Layer.TEXTURE)
        ? made.withTexture(texture(made, cover, tile))
        : made;
  }

  /** They are invented, so a region, whose woods are surveyed, gets none. */
  private boolean hasWoodlots(Grid window) {
    return window.isGameScale()
        && !map.grid().isGameScale()
        && map.mapped().isEmpty()
        && recipe.style().info().climate() != Climate.ARID;
  }

  /** Where a region's extract maps no cover, the style says what is likely. */
  private ByteRaster wholeCover() {
    Optional<ByteRaster> own = map.cover();
    if (own.isPresent() && own.get().count(code -> code == Cover.NONE.code()) == 0) {
      return own.get();
    }
    ByteRaster likely = stages.landCover(map, ByteRaster.zeros(1, 1)).classes();
    return own.map(
            mapped ->
                ByteRaster.of(
                    mapped.width(),
                    mapped.height(),
                    (x, y) -> (mapped.get(x, y) == Cover.NONE.code() ? likely : mapped).get(x, y)))
        .orElse(likely);
  }

  /** The broad colours are those of the whole map, so that they are the same in every window. */
  private Colours texture(GeoMap made, LandCover cover, Tile tile) {
    progress.update("texture", Pipeline.TEXTURE);
    TextureStage stage = recipe.textureStage();
    List<Raster> broad =
        stage.painter().paint(map, recipe.style().info().tone(), stage.dice()).stream()
            .map(band -> tile.sample(band, map.grid()))
            .toList();
    return stage.paint(made, cover, broad, tile.sample(Surface.offshore(map), map.grid()));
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
