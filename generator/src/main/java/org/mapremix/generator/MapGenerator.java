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
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.altitude.AltitudeStage;
import org.mapremix.generator.altitude.Outline;
import org.mapremix.generator.altitude.RegionOutline;
import org.mapremix.generator.altitude.SketchOutline;
import org.mapremix.generator.altitude.TerrainModel;
import org.mapremix.generator.buildings.BuildingStage;
import org.mapremix.generator.fields.Fields;
import org.mapremix.generator.rivers.RiverStage;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.roads.RoadStage;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.settlements.TownWishes;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.rasterize.region.MapAssembler;

/**
 * The pipeline: outline, altitude, rivers, roads, buildings. Networks say what is likely and
 * algorithms make it valid. The same input and recipe give the same map, whatever the number of
 * threads.
 */
public final class MapGenerator {
  public static final int DEFAULT_KEEP = 16;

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
    return complete(
        shapes.outline(relief, progress),
        () -> TownWishes.drawn(sketch, grid),
        recipe,
        info,
        progress);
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
    return complete(
        RegionOutline.of(region, keep, dice(recipe, "outline")),
        () -> TownWishes.kept(region, keep),
        recipe,
        info,
        progress);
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

  private static Dice dice(Recipe recipe, String stage) {
    return Dice.of(recipe.seed()).fork(stage);
  }
}
