package org.mapremix.generator.earthworks;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/** What the natural ground is like about each cell, so that slopes cut into it can be alike. */
final class Hillside {
  /** Metres by which things are blurred, but at most the cells that a blur is exact for. */
  private static final double BLUR = 4;

  private static final double MOST_CELLS = 8;

  /** A new slope is at least this many times as steep as the hillside that it must meet. */
  private static final double STEEPER = 2.2;

  private final float[] slope;
  private final float[] bumps;

  Hillside(Grid grid, Raster height) {
    slope = blur(Filters.slope(height).map(rise -> rise / grid.cell()), grid).values();
    bumps = height.combine(blur(height, grid), (own, mean) -> own - mean).values();
  }

  private static Raster blur(Raster raster, Grid grid) {
    return Filters.blur(raster, Math.min(MOST_CELLS, BLUR / grid.cell()));
  }

  /**
   * The metres that ground may rise or fall in {@code run} metres. It begins at {@code slope}, and
   * steepens without limit towards {@code reach}, so it meets any hillside before then.
   */
  static double leeway(double run, double slope, double reach) {
    double share = run / reach;
    return run <= 0 ? 0 : share >= 1 ? Double.POSITIVE_INFINITY : slope * run / (1 - share * share);
  }

  /** The rise over run of a new slope at a cell, given that on level ground. */
  double slope(int cell, double usual) {
    return Math.max(usual, STEEPER * slope[cell]);
  }

  /** Metres by which a cell stands above those round it. */
  double bump(int cell) {
    return bumps[cell];
  }
}
