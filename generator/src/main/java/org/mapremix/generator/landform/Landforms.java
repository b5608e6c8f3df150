package org.mapremix.generator.landform;

import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.scene.Dice;

/**
 * Turns paint into ranges and valleys, on two levels. The coarse level depends only on the map's
 * extent, not on its cells, so a preview has the ranges and main valleys of its map.
 */
@Internal
public final class Landforms {
  /** Metres of a coarse cell, unless that gives the longer side too few or too many of them. */
  private static final double COARSE_CELL = K.d("coarse", 340);

  private static final int LEAST_COARSE_CELLS = (int) K.d("leastCoarse", 64);
  private static final int MOST_COARSE_CELLS = 384;

  /** Coarse cells by which paint is blurred, so that a stroke's edge is no cliff. */
  private static final double PAINT_BLUR = K.d("paintBlur", 2);

  /** Coarse cells by which that level is blurred, to leave the fine one room to move things. */
  private static final double LEVEL_BLUR = K.d("levelBlur", 0.8);

  /** Share of the work that the coarse level takes. */
  private static final double COARSE_SHARE = 0.2;

  private final Grid grid;
  private final Level coarse;
  private final Level fine;

  /** {@code margin} is the cells beyond each edge of the map that are made too. */
  public Landforms(Grid grid, int margin) {
    this.grid = grid;
    double extent = Math.max(grid.widthMetres(), grid.heightMetres());
    double cell =
        extent
            / Math.max(
                LEAST_COARSE_CELLS, Math.min(MOST_COARSE_CELLS, Math.round(extent / COARSE_CELL)));
    coarse =
        new Level(
            Grid.invented(
                (int) Math.max(1, Math.round(grid.widthMetres() / cell)),
                (int) Math.max(1, Math.round(grid.heightMetres() / cell)),
                cell),
            1,
            margin);
    fine =
        new Level(
            grid, Integer.highestOneBit((int) Math.max(1, 1.001 * cell / 2 / grid.cell())), margin);
  }

  /** The level that {@link #make} gives heights on. */
  public Level level() {
    return fine;
  }

  /** Metres; the sea floor is below 0. */
  public Raster make(LandformModel model, Wishes wishes, Dice dice, Progress progress) {
    Raster sea = wishes.waters().sea();
    Raster dry = wishes.heights().combine(sea, (metres, shore) -> shore < 0 ? 0 : metres);
    double pixel = grid.widthMetres() / dry.width();
    Raster paint = coarse.read(Filters.blur(dry, PAINT_BLUR * coarse.cell() / pixel));
    LevelMaker.Made ranges =
        new LevelMaker(coarse, wishes, dice.fork("coarse"))
            .fromPaint(model, paint, progress.part(0, COARSE_SHARE));
    if (fine.cell() > coarse.cell()) {
      return onFine(Filters.blur(ranges.height(), 0.3 * fine.cell() / coarse.cell()));
    }
    double blur = Math.max(Guidance.LEAST_BLUR, LEVEL_BLUR * coarse.cell() / fine.cell());
    return new LevelMaker(fine, wishes, dice.fork("fine"))
        .fromCoarser(model, onFine(ranges.height()), blur, progress.part(COARSE_SHARE, 1))
        .height();
  }

  /** A raster of the coarse level, by cubic interpolation. */
  private Raster onFine(Raster raster) {
    double across = coarse.grid().width() / grid.widthMetres();
    double along = coarse.grid().height() / grid.heightMetres();
    return Raster.of(
        fine.width(),
        fine.height(),
        (x, y) ->
            cubic(
                raster,
                fine.metres(x) * across + coarse.margin() - 0.5,
                fine.metres(y) * along + coarse.margin() - 0.5));
  }

  private static double cubic(Raster raster, double x, double y) {
    int left = (int) Math.floor(x) - 1;
    int top = (int) Math.floor(y) - 1;
    double sum = 0;
    for (int row = top; row < top + 4; row++) {
      double line = 0;
      for (int column = left; column < left + 4; column++) {
        line +=
            org.mapremix.core.grid.Resampling.cubicWeight(x - column) * raster.clamped(column, row);
      }
      sum += org.mapremix.core.grid.Resampling.cubicWeight(y - row) * line;
    }
    return sum;
  }
}
