package org.mapremix.generator.altitude;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mapremix.core.Aside;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Hollows;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Infill;

/** Takes an outline to the map's own cells, doubling the resolution at each level. */
public final class AltitudeStage {
  /**
   * A cut through a dam is blurred by this many cells, and then deepened again to its old depth.
   */
  private static final double WIDENING = 0.8;

  private static final double DEEPENING = 2;

  /** Share of a hollow's depth that fills within {@link #SILT_REACH} cells of a forced course. */
  private static final double SILTING = 0.7;

  private static final double SILT_REACH = 4;

  /** Metres. On fine cells a pit silts up this far, and its dam is cut by the rest. */
  private static final double DEEPEST_SILT = 1;

  /** Metres from the coast over which the sea floor does most of its falling. */
  private static final double SHELF = 2000;

  /** The sea floor in a new part rises from the old one this many times as fast as it sinks. */
  private static final double SHOALING = 2.5;

  private AltitudeStage() {}

  /** The ground has its sea and the lakes that were asked for, and no rivers yet. */
  public static Ground run(Outline outline, TerrainModel model, Dice dice, Progress progress) {
    return refined(outline, model, Optional.empty(), dice, progress);
  }

  /** The same for a part of a map, which is joined to its surroundings at every level. */
  @Internal
  public static Ground run(
      Outline outline, TerrainModel model, Surroundings around, Dice dice, Progress progress) {
    Ground ground =
        around.restore(
            refined(outline, model, Optional.of(around), dice, progress), around::isFree);
    float[] height = ground.height().values();
    float[] was = around.old().height().values();
    byte[] water = ground.water().values();
    for (int cell = 0; cell < height.length; cell++) {
      if (water[cell] == Water.SEA && around.old().water().values()[cell] == Water.SEA) {
        double over = height[cell] > was[cell] ? SHELF / SHOALING : SHELF;
        double free = Infill.ramp(around.room().values()[cell] * ground.grid().cell() / over);
        height[cell] =
            (float) Math.min(Math.max(0, was[cell]), was[cell] + free * (height[cell] - was[cell]));
      }
    }
    for (int[] lake : around.sharedLakes(ground.water())) {
      float level =
          was[Arrays.stream(lake).filter(cell -> !around.isFree(cell)).findFirst().orElseThrow()];
      Arrays.stream(lake).filter(around::isFree).forEach(cell -> height[cell] = level);
    }
    return ground;
  }

  private static Ground refined(
      Outline outline,
      TerrainModel model,
      Optional<Surroundings> around,
      Dice dice,
      Progress progress) {
    Waters waters = outline.waters();
    Level level = outline.level();
    Raster height = outline.height().copy();
    Raster hollows = hollows(height, waters.impose(level, height.copy()), level);
    while (level.factor() > 1) {
      // Dice follow the cell's size on the ground, so a coarser map of one extent has the same
      // shapes.
      Dice own = dice.fork(Math.round(level.cell()));
      double done = 1.0 / (level.factor() * level.factor());
      progress.update("terrain", done);
      Level finer = level.finer();
      int trim = Outline.MARGIN / 2;
      Raster coarser = height.window(trim, trim, (finer.width() + 1) / 2, (finer.height() + 1) / 2);
      Courses courses =
          waters.impose(finer, Resampling.enlarge(coarser, 2, finer.width(), finer.height()));
      Raster refined =
          model.refine(coarser, courses, finer.cell(), own, progress.part(done, 4 * done));
      height = around.map(old -> old.holding(finer).apply(refined)).orElse(refined);
      if (outline.roughness().isPresent()) {
        height = outline.roughness().get().impose(finer, height, Drainage.of(height, courses, own));
      }
      hollows =
          Resampling.enlarge(
              hollows.window(trim, trim, coarser.width(), coarser.height()),
              2,
              finer.width(),
              finer.height());
      Courses last = waters.impose(finer, height);
      boolean fine = Tier.of(finer.cell()) == Tier.FINE;
      height =
          keeping(
              hollows, height, full -> fine ? silted(full, last, own) : drained(full, last, own));
      if (around.isPresent()) {
        height = around.get().holding(finer).apply(height);
      }
      level = finer;
    }
    Grid grid = level.grid();
    height = height.window(level.margin(), level.margin(), grid.width(), grid.height());
    ByteRaster water = waters.impose(Level.of(grid), height).water();
    progress.update("terrain", 1);
    return new Ground(
        grid, withSeaFloor(height, water, grid.cell(), outline.seaDepth()), water, List.of());
  }

  private static Raster withSeaFloor(Raster height, ByteRaster water, double cell, double depth) {
    Raster offshore =
        DistanceTransform.to(water.width(), water.height(), i -> water.values()[i] != Water.SEA);
    return height.combine(
        offshore, (h, cells) -> cells == 0 ? h : 0 - depth * (1 - Math.exp(-cells * cell / SHELF)));
  }

  /** Makes an outline's heights agree with its waters, in place, and returns them drained. */
  static Raster drained(Raster rough, Waters waters, Level level, Dice dice) {
    Courses courses = waters.impose(level, rough);
    return keeping(hollows(rough, courses, level), rough, full -> drained(full, courses, dice));
  }

  private static Raster hollows(Raster height, Courses courses, Level level) {
    return Tier.of(level.cell()) == Tier.FINE
        ? Hollows.in(height, courses, level.cell())
        : Raster.zeros(height.width(), height.height());
  }

  private static Raster keeping(Raster hollows, Raster height, UnaryOperator<Raster> draining) {
    if (hollows.max() == 0) {
      return draining.apply(height);
    }
    Raster full = height.combine(hollows, Double::sum);
    return draining.apply(full).combine(full, (now, was) -> now - was).combine(height, Double::sum);
  }

  /** On fine cells a pit mostly silts up, as a cut would show as a crack. */
  private static Raster silted(Raster height, Courses courses, Dice dice) {
    Drainage drainage = Drainage.of(height, courses, dice.fork("breach"));
    Raster low =
        drainage.breached(
            height.combine(
                drainage.filled(height), (h, full) -> h + Math.min(full - h, DEEPEST_SILT)));
    return Raster.of(
        height.width(),
        height.height(),
        (x, y) ->
            courses.water().get(x, y) == Water.LAND
                ? kept(height.get(x, y), low.get(x, y))
                : height.get(x, y));
  }

  /** Land is not cut down to the sea's level. */
  private static double kept(double was, double now) {
    return was > 0 ? Math.max(now, Math.min(was, Waters.DRY)) : now;
  }

  /**
   * Cuts through whatever dams the water, with sloping sides, but not down to the sea's level.
   * Along a forced course hollows mostly silt up instead, or each level would sink the river into a
   * deeper slot.
   */
  static Raster drained(Raster rough, Courses courses, Dice dice) {
    Aside<Raster> distances =
        Aside.start(
            () ->
                DistanceTransform.to(
                    rough.width(), rough.height(), cell -> courses.forced()[cell] != Courses.FREE));
    Drainage drainage = Drainage.of(rough, courses, dice.fork("breach"));
    Raster full = drainage.filled(rough);
    Raster fromCourse = distances.get();
    Raster height =
        Raster.of(
            rough.width(),
            rough.height(),
            (x, y) -> {
              double silt =
                  courses.water().get(x, y) == Water.LAND
                      ? SILTING * Math.max(0, Math.min(1, 2 - fromCourse.get(x, y) / SILT_REACH))
                      : 0;
              return rough.get(x, y) + silt * (full.get(x, y) - rough.get(x, y));
            });
    Raster cut = height.combine(drainage.breached(height), (h, low) -> h - low);
    Raster wide = Filters.blur(cut, WIDENING);
    return Raster.of(
        height.width(),
        height.height(),
        (x, y) -> {
          float was = height.get(x, y);
          if (courses.water().get(x, y) != Water.LAND) {
            return was;
          }
          return kept(was, was - Math.max(cut.get(x, y), DEEPENING * wide.get(x, y)));
        });
  }
}
