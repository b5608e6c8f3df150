package org.mapremix.generator;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.mapremix.core.Aside;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.altitude.AltitudeStage;
import org.mapremix.generator.altitude.Outline;
import org.mapremix.generator.buildings.BuildingStage;
import org.mapremix.generator.cover.CoverStage;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.cover.Surface;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.earthworks.Earthworks;
import org.mapremix.generator.fields.Fields;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.names.NameStage;
import org.mapremix.generator.rivers.RiverStage;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.roads.RoadStage;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.settlements.TownWishes;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.generator.surface.TextureStage;
import org.mapremix.generator.tracks.TrackStage;
import org.mapremix.generator.trees.Trees;
import org.mapremix.rasterize.region.MapAssembler;

/**
 * The stages from an outline to a whole map, in the order of {@link #run}. In each, networks say
 * what is likely and algorithms make it valid. A stage whose layer the recipe lacks changes
 * nothing.
 */
final class Pipeline {
  // Shares of the work that are done when each stage begins.
  static final double ALTITUDE = 0.22;
  static final double RIVERS = 0.56;
  static final double ROADS = 0.64;
  static final double BUILDINGS = 0.83;
  static final double COVER = 0.9;
  static final double TEXTURE = 0.96;

  private final Recipe recipe;
  private final StyleInfo style;
  private final Fields fields;
  private final Progress progress;

  Pipeline(Recipe recipe, Progress progress) {
    this.recipe = recipe;
    this.progress = progress;
    style = recipe.style().info();
    fields = new Fields(recipe.style().weights());
  }

  /** {@code forest} is 1 where it was drawn, at any size. */
  GeoMap run(Outline outline, Supplier<TownWishes> wishes, ByteRaster forest, MapInfo info) {
    Ground ground = rivers(altitude(outline), outline.waters());
    // Buildings stand along roads, which are therefore planned even if they are not wanted.
    boolean settled = wants(Layer.ROADS) || wants(Layer.BUILDINGS);
    Fields likely = settled || wants(Layer.COVER) ? fields.on(ground) : fields;
    RoadPlan plan =
        settled ? roads(ground, wishes, likely) : new RoadPlan(List.of(), ground, List.of());
    if (!wants(Layer.COVER)) {
      return names(assemble(ground, plan, buildings(plan, likely), info));
    }
    Aside<Map<Cover, Raster>> shares =
        Aside.start(() -> likely.cover(ground, wants(Layer.ROADS) ? plan.roads() : List.of()));
    GeoMap map = assemble(ground, plan, buildings(plan, likely), info);
    LandCover cover = landCover(map, shares, forest);
    return names(texture(trees(map.withCover(cover.classes()), cover), cover));
  }

  private Ground altitude(Outline outline) {
    return AltitudeStage.run(
        outline,
        recipe.style().terrain(),
        recipe.dice("altitude"),
        progress.part(ALTITUDE, RIVERS));
  }

  private Ground rivers(Ground ground, Waters waters) {
    if (!wants(Layer.RIVERS)) {
      return ground;
    }
    progress.update("rivers", RIVERS);
    return new RiverStage(
            waters, style.rivers(), style.climate() == Climate.ARID, recipe.amounts().rivers())
        .runWith(ground, Aside.start(() -> fields.rivers(ground)), recipe.dice("rivers"));
  }

  private RoadPlan roads(Ground ground, Supplier<TownWishes> wishes, Fields likely) {
    return RoadStage.run(
        ground,
        wishes.get(),
        style.towns(),
        likely,
        recipe.amounts().roads(),
        recipe.amounts().towns(),
        recipe.dice("roads"),
        progress.part(ROADS, BUILDINGS));
  }

  private List<Building> buildings(RoadPlan plan, Fields likely) {
    if (!wants(Layer.BUILDINGS)) {
      return List.of();
    }
    return BuildingStage.run(
        plan, style.towns(), likely, recipe.dice("buildings"), progress.part(BUILDINGS, COVER));
  }

  private GeoMap assemble(Ground wild, RoadPlan plan, List<Building> buildings, MapInfo info) {
    Ground ground = wants(Layer.ROADS) ? plan.ground() : wild;
    Features features = new Features(ground.rivers(), List.of(), buildings, List.of());
    if (wants(Layer.ROADS)) {
      features = features.withRoads(plan.roads()).withRailways(plan.railways());
      features =
          features.withTracks(
              TrackStage.run(
                  new Land(ground),
                  features,
                  style.towns().trackDensity(),
                  recipe.amounts().roads(),
                  recipe.dice("tracks")));
    }
    return earthworks(ground, features, info);
  }

  /** A map of the ground and the features. At game scale the one is shaped to the other. */
  GeoMap earthworks(Ground ground, Features features, MapInfo info) {
    Grid grid = ground.grid();
    if (!grid.isGameScale() || recipe.layers().equals(Set.of(Layer.HEIGHT))) {
      return MapAssembler.assemble(grid, info, ground.height(), ground.water(), features);
    }
    progress.update("earthworks", COVER);
    Earthworks shaped = Earthworks.of(grid, ground.height(), ground.water(), features);
    return MapAssembler.assemble(grid, info, shaped.height(), shaped.water(), shaped.features());
  }

  LandCover landCover(GeoMap map, ByteRaster forest) {
    return landCover(map, () -> fields.cover(Ground.of(map), map.features().roads()), forest);
  }

  private LandCover landCover(GeoMap map, Supplier<Map<Cover, Raster>> shares, ByteRaster forest) {
    progress.update("land cover", COVER);
    boolean snowy = style.climate() == Climate.ALPINE && style.tone() != null;
    return new CoverStage(map, recipe.dice("cover"))
        .run(
            shares.get(),
            style.climate(),
            forest,
            snowy ? style.tone().snowLine(map) : Double.POSITIVE_INFINITY);
  }

  /** Trees are the cover of a map that is fine enough to show them. */
  GeoMap trees(GeoMap map, LandCover cover) {
    if (!map.grid().isGameScale()) {
      return map;
    }
    progress.update("trees", TEXTURE);
    return map.withTrees(Trees.plant(map, cover, style.climate(), recipe.dice("trees")));
  }

  private GeoMap texture(GeoMap map, LandCover cover) {
    if (!wants(Layer.TEXTURE)) {
      return map;
    }
    progress.update("texture", TEXTURE);
    TextureStage stage = recipe.textureStage();
    List<Raster> broad = stage.painter().paint(map, style.tone(), stage.dice());
    return map.withTexture(stage.paint(map, cover, broad, Surface.offshore(map)));
  }

  /** Bare terrain has no names. */
  private GeoMap names(GeoMap map) {
    return recipe.layers().equals(Set.of(Layer.HEIGHT))
        ? map
        : new NameStage(recipe.names(), recipe.dice("names")).name(map);
  }

  private boolean wants(Layer layer) {
    return recipe.layers().contains(layer);
  }
}
