package org.mapremix.generator;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mapremix.core.OptionRules;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.altitude.RegionOutline;
import org.mapremix.generator.altitude.SketchOutline;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.settlements.TownWishes;

/**
 * Makes maps: outlines a sketch or a region, and hands the outline to the {@link Pipeline}. The
 * same input and recipe give the same map, whatever the number of threads.
 */
public final class MapGenerator {
  public static final int DEFAULT_KEEP = OptionRules.USUAL_KEEP;

  /** Rises with each release that makes another map from the same seed. The first is 1. */
  public static final int VERSION = 2;

  private MapGenerator() {}

  public static GeoMap generate(Sketch sketch, Frame frame, Recipe recipe, Progress progress) {
    progress.update("landforms", 0);
    Grid grid = frame.gridFor(sketch);
    SketchOutline shapes =
        new SketchOutline(sketch, grid, recipe.style().info().terrain(), recipe.dice("outline"));
    double relief = frame.relief().orElse(Math.ceil(shapes.usualRelief()));
    Map<String, Object> details = recipe.details();
    details.put(PaintScale.BLACK, shapes.black());
    details.put(PaintScale.RELIEF, relief);
    details.put("ruggedness", frame.ruggedness());
    MapInfo info = new MapInfo(recipe.style().creditsWith(Tier.downTo(grid.cell())), details);
    return new Pipeline(recipe, progress)
        .run(
            shapes.outline(
                recipe.style()::landforms,
                relief,
                frame.ruggedness(),
                progress.part(0, Pipeline.ALTITUDE)),
            () -> TownWishes.drawn(sketch, grid),
            sketch.forest(),
            info);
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
                    recipe
                        .style()
                        .creditsWith(
                            Tier.of(region.grid().cell()) == Tier.FINE
                                ? List.of(Tier.FINE)
                                : List.of())
                        .stream())
                .distinct()
                .toList(),
            details);
    return new Pipeline(recipe, progress)
        .run(
            RegionOutline.of(region, keep, recipe.dice("outline")),
            () -> TownWishes.kept(region, keep),
            ByteRaster.zeros(1, 1),
            info);
  }

  /** Refuses a {@code keep} that a region on this grid cannot be remixed with. */
  public static void requireKeep(Grid grid, int keep) {
    OptionRules.keep(grid, keep);
  }
}
