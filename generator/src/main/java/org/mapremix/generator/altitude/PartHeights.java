package org.mapremix.generator.altitude;

import java.util.Arrays;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;
import org.mapremix.generator.scene.Quantiles;

/** The heights that a new part of a map is wished to have, eased into the old land round it. */
final class PartHeights {
  /** Painted heights take over within this share of the part's width, and at most so many cells. */
  private static final double RAMP_SHARE = 0.35;

  private static final double LONGEST_RAMP = 64;

  /** The rise over run by which the new land may depart from the old, away from the join. */
  private static final double STEEPEST = 0.55;

  /** The same beyond the old map, where there is room, and a wall would trace the straight join. */
  private static final double OPEN_STEEPEST = 0.25;

  // Cells by which that change's foot lies inside the join, and the same in new land. Its bends are
  // so many times as long.
  private static final double FOOT = 3;
  private static final double OPEN_FOOT = 14;
  private static final double FOOT_BENDS = 5;

  /** A new lake's level is this quantile of the ground under it; its banks rise by this grade. */
  private static final double LAKE_LEVEL = 0.25;

  private static final double BANK_GRADE = 0.05;

  /** Cells by which the old land is smoothed to compare it with paint. */
  private static final double GRAIN = 3;

  /** Share of white by which paint may be missed without a warning. */
  private static final double NOTABLE = 0.4;

  private final Surroundings around;
  private final PartOutline.Asked asked;
  private final Grid grid;
  private final Dice dice;
  private final Progress progress;

  PartHeights(Surroundings around, PartOutline.Asked asked, Dice dice, Progress progress) {
    this.around = around;
    this.asked = asked;
    this.dice = dice;
    this.progress = progress;
    grid = around.grid();
  }

  /**
   * The old land's large shapes. A blur fills valleys and lowers ridges, so what it takes is put
   * back: as a blur sees it everywhere, and as the old land has it near the join.
   */
  Raster asPaint(Raster land, double blur) {
    Raster once = Filters.blur(land, blur);
    Raster shapes =
        once.combine(
            Filters.blur(land.combine(once, (h, smooth) -> h - smooth), blur), Double::sum);
    Raster missing =
        Filters.blur(land.combine(shapes, (h, smooth) -> h - smooth), GRAIN)
            .combine(around.room(), (metres, free) -> free > 0 ? Double.NaN : metres);
    Raster near =
        Infill.continued(missing)
            .combine(
                around.room(), (metres, free) -> metres * (1 - Infill.ramp(free / (3 * blur))));
    return shapes.combine(
        Filters.blur(near, blur / 2), (h, more) -> Math.max(Math.min(0, h), h + more));
  }

  /** Metres to add to the old land: what is painted, fading out toward the join. */
  Raster change(Raster land, Raster paint, double blur) {
    ByteRaster painted = asked.painted();
    if (painted.count(mark -> mark != 0) == 0) {
      return Raster.zeros(grid.width(), grid.height());
    }
    // Water gathers at the foot of a new hill, which must therefore not trace the part's outline.
    double foot = asked.newLand() ? OPEN_FOOT : FOOT;
    Raster room =
        new Warp(dice.fork("foot"), FOOT_BENDS * foot, foot)
            .offsets(0, grid.width(), grid.height(), 0, 1)
            .combine(around.room(), (bend, free) -> free - Math.max(0, foot + bend));
    Raster smooth = Filters.blur(land, GRAIN);
    Raster fromPaint =
        DistanceTransform.to(grid.width(), grid.height(), i -> painted.values()[i] != 0);
    // Paint counts in full up to its rim, and then fades over the blur's own width.
    Raster wanted =
        Infill.continued(
                Raster.of(
                    grid.width(),
                    grid.height(),
                    (x, y) ->
                        painted.get(x, y) != 0 ? paint.get(x, y) - smooth.get(x, y) : Double.NaN))
            .combine(fromPaint, (metres, far) -> metres * (1 - Infill.ramp(far / (2 * blur))));
    double ramp = Math.min(LONGEST_RAMP, RAMP_SHARE * 2 * room.max());
    Raster change =
        Filters.blur(wanted, blur)
            .combine(
                room,
                (metres, free) -> {
                  double most =
                      (asked.newLand() ? OPEN_STEEPEST : STEEPEST)
                          * Math.max(1e-3, free)
                          * grid.cell();
                  return most * Math.tanh(metres * Infill.ramp(free / ramp) / most);
                });
    double missed = Math.max(wanted.max() - change.max(), change.min() - wanted.min());
    if (!asked.newLand() && missed > NOTABLE * asked.scale().relief()) {
      progress.note(
          "Warning: the part is too narrow to reach the painted heights; paint it wider, or give a larger mask.");
    }
    return Filters.blur(change, GRAIN);
  }

  /** The land with each lake within {@code shore} at one level. */
  static Raster levelled(Raster land, Raster shore) {
    Raster levelled = land.copy();
    for (int[] lake : Patches.of(land.width(), land.height(), i -> shore.values()[i] < 0)) {
      float level =
          (float) Quantiles.of(Arrays.stream(lake).mapToDouble(i -> land.values()[i]), LAKE_LEVEL);
      Arrays.stream(lake).forEach(i -> levelled.values()[i] = level);
    }
    return levelled;
  }

  /** Metres to add to the land, so that the lakes within {@code shore} lie in basins. */
  Raster basins(Raster land, Raster shore) {
    if (shore.min() >= 0) {
      return Raster.zeros(grid.width(), grid.height());
    }
    Raster level =
        Infill.continued(
            levelled(land, shore).combine(shore, (h, far) -> far < 0 ? h : Double.NaN));
    Raster smooth = Filters.blur(land, GRAIN);
    return Raster.of(
        grid.width(),
        grid.height(),
        (x, y) -> {
          double far = Math.max(0, shore.get(x, y));
          double room =
              Math.min(
                  Math.max(0, around.room().get(x, y)),
                  Math.max(0, LONGEST_RAMP - far / grid.cell()));
          double near = room / (room + far / grid.cell() + 1e-6);
          return near * (level.get(x, y) + BANK_GRADE * far - smooth.get(x, y));
        });
  }
}
