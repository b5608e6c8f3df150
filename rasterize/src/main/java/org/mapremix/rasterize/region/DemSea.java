package org.mapremix.rasterize.region;

import java.util.function.Predicate;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;

/**
 * Finds the sea from heights alone: broad areas at or below zero that reach the border, and voids
 * on the border whose rim is a low shore, which is how many models store the sea.
 */
final class DemSea {
  private static final float SEA_LEVEL = 0.01f;
  private static final int LEAST_CELLS = 8;
  private static final double LEAST_SQUARE_METRES = 250_000;
  private static final double LEAST_SHARE = 0.02;

  /** The last cell of a shore is this high, or higher in a coarse model: metres per metre. */
  private static final double SHORE_HEIGHT = 5;

  private static final double SHORE_SLOPE = 0.06;

  private DemSea() {}

  /**
   * 1 on the sea.
   *
   * @param dry whether other knowledge shows a patch of cells to be land after all
   */
  static ByteRaster of(Survey survey, Predicate<int[]> dry) {
    Grid grid = survey.grid();
    float[] heights = survey.heights().values();
    ByteRaster offshore = voidsOffShore(survey);
    ByteRaster sea = ByteRaster.zeros(grid.width(), grid.height());
    double least =
        Math.max(
            LEAST_CELLS,
            Math.min(
                LEAST_SQUARE_METRES / (grid.cell() * grid.cell()), LEAST_SHARE * grid.cells()));
    new Patches(
            grid.width(),
            grid.height(),
            cell -> heights[cell] <= SEA_LEVEL || offshore.values()[cell] != 0)
        .forEachOnBorder(
            patch -> {
              if (patch.length >= least && !dry.test(patch)) {
                mark(patch, sea);
              }
            });
    return sea;
  }

  private static ByteRaster voidsOffShore(Survey survey) {
    Grid grid = survey.grid();
    float[] heights = survey.heights().values();
    double shore = Math.max(SHORE_HEIGHT, SHORE_SLOPE * Math.max(survey.demCell(), grid.cell()));
    ByteRaster offshore = ByteRaster.zeros(grid.width(), grid.height());
    Patches voids = new Patches(grid.width(), grid.height(), cell -> Float.isNaN(heights[cell]));
    voids.forEach(
        patch -> {
          int[] lowOverHigh = {0};
          for (int cell : patch) {
            voids.forNeighbours(
                cell,
                rim -> lowOverHigh[0] += heights[rim] <= shore ? 1 : heights[rim] > shore ? -1 : 0);
          }
          if (lowOverHigh[0] > 0) {
            mark(patch, offshore);
          }
        });
    return offshore;
  }

  private static void mark(int[] patch, ByteRaster mask) {
    for (int cell : patch) {
      mask.values()[cell] = 1;
    }
  }
}
