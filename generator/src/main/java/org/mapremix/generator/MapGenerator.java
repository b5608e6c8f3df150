package org.mapremix.generator;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.altitude.AltitudeStage;
import org.mapremix.generator.altitude.Outline;
import org.mapremix.generator.altitude.RegionOutline;
import org.mapremix.generator.altitude.SketchOutline;
import org.mapremix.generator.altitude.TerrainModel;
import org.mapremix.generator.buildings.BuildingStage;
import org.mapremix.generator.cover.CoverStage;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.cover.Surface;
import org.mapremix.generator.fields.Fields;
import org.mapremix.generator.rivers.RiverStage;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.roads.RoadStage;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.settlements.TownWishes;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.generator.texture.Painter;
import org.mapremix.rasterize.region.MapAssembler;

/**
 * The pipeline: outline, altitude, rivers, roads, buildings, land cover, texture. Networks say what
 * is likely and algorithms make it valid. The same input and recipe give the same map, whatever the
 * number of threads.
 */
public final class MapGenerator {
  public static final int DEFAULT_KEEP = 16;

  /** Share of the work that is done before the land cover. */
  private static final double BARE_SHARE = 0.85;

  private MapGenerator() {}

  public static GeoMap generate(Sketch sketch, Frame frame, Recipe recipe, Progress progress) {
    progress.update("valleys", 0);
    Grid grid = frame.gridFor(sketch);
    SketchOutline shapes =
        new SketchOutline(sketch, grid, recipe.style().info().terrain(), dice(recipe, "outline"));
    double relief = frame.relief().orElse(Math.ceil(shapes.usualRelief()));
    Map<String, Object> details = recipe.details();
    details.put("relief", relief);
    MapInfo info = new MapInfo(recipe.style().info().attribution(), details);
    GeoMap map =
        complete(
            shapes.outline(relief, progress),
            () -> TownWishes.drawn(sketch, grid),
            recipe,
            info,
            progress.part(0, BARE_SHARE));
    return clothe(map, sketch.forest(), recipe, progress);
  }

  /**
   * Keeps what is coarser than {@code keep} cells and makes the rest anew, on the region's grid.
   */
  public static GeoMap remix(GeoMap region, int keep, Recipe recipe, Progress progress) {
    requireKeep(region.grid(), keep);
    progress.update("outline", 0);
    Map<String, Object> details = recipe.details();
    details.put("keep", keep);
    MapInfo info =
        new MapInfo(
            Stream.concat(
                    region.info().attribution().stream(),
                    recipe.style().info().attribution().stream())
                .distinct()
                .toList(),
            details);
    GeoMap map =
        complete(
            RegionOutline.of(region, keep, dice(recipe, "outline")),
            () -> TownWishes.kept(region, keep),
            recipe,
            info,
            progress.part(0, BARE_SHARE));
    return clothe(map, ByteRaster.zeros(1, 1), recipe, progress);
  }

  /** Refuses a {@code keep} that a region on this grid cannot be remixed with. */
  public static void requireKeep(Grid grid, int keep) {
    int most = Math.max(DEFAULT_KEEP, Math.max(grid.width(), grid.height()));
    if (keep < 1 || keep > most) {
      throw new BadInputException(
          "keep must be from 1 to " + most + " cells for this region, not " + keep);
    }
  }

  private static GeoMap complete(
      Outline outline,
      Supplier<TownWishes> wishes,
      Recipe recipe,
      MapInfo info,
      Progress progress) {
    StyleInfo style = recipe.style().info();
    Fields fields = new Fields(recipe.style().weights());
    Set<Layer> layers = recipe.layers();
    Amounts amounts = recipe.amounts();

    Ground ground =
        AltitudeStage.run(
            outline,
            TerrainModel.of(recipe.style().weights()),
            dice(recipe, "altitude"),
            progress.part(0.05, 0.45));

    if (layers.contains(Layer.RIVERS)) {
      progress.update("rivers", 0.45);
      RiverStage stage =
          new RiverStage(
              outline.waters(), style.rivers(), style.climate() == Climate.ARID, amounts.rivers());
      ground = stage.run(ground, fields.rivers(ground), dice(recipe, "rivers"));
    }

    List<Road> roads = List.of();
    List<Building> buildings = List.of();
    if (layers.contains(Layer.ROADS) || layers.contains(Layer.BUILDINGS)) {
      RoadPlan plan =
          RoadStage.run(
              ground,
              wishes.get(),
              style.towns(),
              fields,
              amounts.roads(),
              amounts.towns(),
              dice(recipe, "roads"),
              progress.part(0.6, 0.85));
      if (layers.contains(Layer.ROADS)) {
        ground = plan.ground();
        roads = plan.roads();
      }
      if (layers.contains(Layer.BUILDINGS)) {
        buildings =
            BuildingStage.run(
                plan, style.towns(), fields, dice(recipe, "buildings"), progress.part(0.85, 1));
      }
    }

    return MapAssembler.assemble(
        ground.grid(),
        info,
        ground.height(),
        ground.water(),
        new Features(ground.rivers(), roads, buildings, List.of()));
  }

  private static GeoMap clothe(
      GeoMap map, ByteRaster drawnForest, Recipe recipe, Progress progress) {
    if (!recipe.layers().contains(Layer.COVER)) {
      return map;
    }
    progress.update("land cover", BARE_SHARE);
    StyleInfo style = recipe.style().info();
    boolean snowy = style.climate() == Climate.ALPINE && style.tone() != null;
    LandCover cover =
        new CoverStage(map, dice(recipe, "cover"))
            .run(
                new Fields(recipe.style().weights()).cover(Ground.of(map), map.features().roads()),
                style.climate(),
                drawnForest,
                snowy ? style.tone().snowLine(map) : Double.POSITIVE_INFINITY);
    GeoMap covered = map.withCover(cover.classes());
    if (!recipe.layers().contains(Layer.TEXTURE)) {
      return covered;
    }
    progress.update("texture", 0.95);
    Dice dice = dice(recipe, "texture");
    List<Raster> colour =
        recipe.painter().orElseGet(Painter::builtIn).paint(map, style.tone(), dice);
    return covered.withTexture(Surface.paint(map, cover, colour, style.climate(), dice));
  }

  private static Dice dice(Recipe recipe, String stage) {
    return Dice.of(recipe.seed()).fork(stage);
  }
}
