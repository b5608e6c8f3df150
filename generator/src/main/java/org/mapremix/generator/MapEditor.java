package org.mapremix.generator;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.core.sketch.Revision;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.edit.Continuation;
import org.mapremix.generator.edit.Cutout;
import org.mapremix.generator.edit.Strip;
import org.mapremix.generator.edit.Window;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Overview;

/**
 * Makes one part of a finished map anew, or adds land to it. The result is a new map, in which all
 * that lies more than 24 cells from the part is exactly as it was.
 */
@Internal
public final class MapEditor {
  /** Cells beside a part that are made anew with it, and where painted heights need a slope. */
  private static final int REACH = 8;

  private static final int SLOPE_REACH = 18;

  /** A stroke of height takes the room for a slope of this rise over run, up to so many cells. */
  private static final double STROKE_SLOPE = 0.25;

  private static final int STROKE_REACH = 64;

  /** Cells of old land that the networks see beyond that. */
  private static final int CONTEXT = 48;

  private final Recipe recipe;
  private final PaintScale scale;
  private final double ruggedness;

  /** The recipe's layers are those that the map has, or is to get. */
  public MapEditor(Recipe recipe, PaintScale scale, double ruggedness) {
    this.recipe = recipe;
    this.scale = scale;
    this.ruggedness = ruggedness;
  }

  /**
   * @param mask not 0 on the part, on the map's grid; without one, the part is the new paint
   * @param strokes whether the part may grow, to give painted heights their slopes
   * @param asked the layers to make anew; if empty, all under a mask, else those that the paint
   *     needs
   */
  public GeoMap repaint(
      GeoMap map,
      Optional<ByteRaster> mask,
      Revision revision,
      boolean strokes,
      Set<Layer> asked,
      Progress progress) {
    Grid grid = map.grid();
    boolean slopes =
        (revision.flags() & (Revision.HEIGHT | Revision.WATER)) != 0
            && (asked.isEmpty() || asked.contains(Layer.HEIGHT));
    int widest =
        !slopes ? REACH : strokes && mask.isEmpty() ? strokeReach(map, revision) : SLOPE_REACH;
    List<Window> windows =
        Window.around(mask.orElseGet(() -> part(revision.changed(), grid)), grid, widest + CONTEXT);
    if (windows.isEmpty()) {
      throw new BadInputException("the new paint is too small to cover a cell of the map");
    }
    Overview overview = Overview.of(map);
    GeoMap edited = map;
    for (int i = 0; i < windows.size(); i++) {
      int flags = windows.get(i).flagsOnPart(revision.changed());
      PartPipeline.Task task = task(flags, mask.isPresent(), asked);
      int reach = (flags & (Revision.HEIGHT | Revision.WATER)) != 0 ? widest : REACH;
      Cutout cutout = new Cutout(edited, windows.get(i), revision, reach, task.layers());
      edited =
          new PartPipeline(
                  recipe,
                  task,
                  cutout,
                  recipe.dice("repaint").fork(i),
                  share(progress, i, windows.size()))
              .run(map, overview);
    }
    return edited;
  }

  /** For a part whose new paint has these {@link Revision} flags. */
  private PartPipeline.Task task(int flags, boolean masked, Set<Layer> asked) {
    Set<Layer> wanted = !asked.isEmpty() ? asked : masked ? recipe.layers() : needed(flags);
    boolean adding =
        asked.isEmpty()
            ? !wanted.contains(Layer.HEIGHT) && (flags & Revision.ERASED) == 0
            : Collections.disjoint(asked, Set.of(Layer.HEIGHT, Layer.ROADS, Layer.BUILDINGS));
    return new PartPipeline.Task(withDependants(wanted), adding, scale, ruggedness);
  }

  /**
   * @param larger holds the map's grid
   * @param sketch covers {@code larger}; without one, the new land is in the manner of the old
   */
  public GeoMap extend(GeoMap map, Grid larger, Optional<Sketch> sketch, Progress progress) {
    PartPipeline.Task task = new PartPipeline.Task(recipe.layers(), false, scale, ruggedness);
    List<Grid> steps = Strip.steps(map.grid(), larger);
    Overview overview = Overview.of(map);
    GeoMap edited = map;
    for (int i = 0; i < steps.size(); i++) {
      Grid grid = steps.get(i);
      Dice dice = recipe.dice("extend").fork(i);
      Revision paint =
          sketch.isPresent()
              ? Continuation.sketched(sketch.get(), larger, grid)
              : Continuation.borrowed(
                  i == 0 ? overview : Overview.of(edited), grid, dice.fork("view"));
      Strip strip = Strip.beside(edited, grid, CONTEXT, dice.fork("edge"));
      Cutout cutout = new Cutout(strip.map(), strip.window(), paint, 0, task.layers());
      edited =
          new PartPipeline(recipe, task, cutout, dice, share(progress, i, steps.size()))
              .run(map, overview);
    }
    return edited;
  }

  /** The recipe as {@code map.json} records it. */
  public Map<String, Object> details() {
    Map<String, Object> details = recipe.details();
    details.put(PaintScale.BLACK, scale.black());
    details.put(PaintScale.RELIEF, scale.relief());
    details.put("ruggedness", ruggedness);
    return details;
  }

  /**
   * The layers that paint with these flags changes at least. Forest only changes the cover where it
   * lies.
   */
  public static Set<Layer> needed(int flags) {
    IntPredicate has = any -> (flags & any) != 0;
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    if (has.test(Revision.HEIGHT | Revision.WATER)) {
      layers.addAll(Set.of(Layer.HEIGHT, Layer.RIVERS));
    }
    if (has.test(Revision.ROAD | Revision.TOWN)) {
      layers.add(Layer.ROADS);
    }
    if (has.test(Revision.TOWN)) {
      layers.add(Layer.BUILDINGS);
    }
    if (has.test(Revision.FOREST) && has.test(Revision.ERASED)) {
      layers.add(Layer.COVER);
    }
    return layers;
  }

  /** Nothing can stay on ground that changes; new rivers need bridges, and new roads houses. */
  private Set<Layer> withDependants(Set<Layer> wanted) {
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    layers.addAll(wanted);
    if (layers.contains(Layer.HEIGHT)) {
      layers.addAll(recipe.layers());
    }
    if (layers.contains(Layer.RIVERS) || layers.contains(Layer.ROADS)) {
      layers.addAll(Set.of(Layer.ROADS, Layer.BUILDINGS));
    }
    layers.retainAll(recipe.layers());
    return layers;
  }

  private int strokeReach(GeoMap map, Revision revision) {
    Raster greys = revision.sketch().orElseThrow().heights();
    double across = map.grid().width() / (double) greys.width();
    double down = map.grid().height() / (double) greys.height();
    double metres =
        Raster.of(
                greys.width(),
                greys.height(),
                (x, y) ->
                    Float.isNaN(greys.get(x, y))
                        ? 0
                        : Math.abs(
                            scale.metres(greys.get(x, y))
                                - map.height().sample(x * across, y * down)))
            .max();
    return (int)
        Math.max(
            2 * SLOPE_REACH, Math.min(STROKE_REACH, metres / STROKE_SLOPE / map.grid().cell() / 2));
  }

  private static ByteRaster part(ByteRaster changed, Grid grid) {
    return ByteRaster.of(
        grid.width(),
        grid.height(),
        (x, y) ->
            changed.get(
                (int) ((x + 0.5) * changed.width() / grid.width()),
                (int) ((y + 0.5) * changed.height() / grid.height())));
  }

  private static Progress share(Progress progress, int index, int count) {
    return progress.part(index / (double) count, (index + 1.0) / count);
  }
}
