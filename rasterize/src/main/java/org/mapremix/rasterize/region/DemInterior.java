package org.mapremix.rasterize.region;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.mapremix.ingest.dem.Window;

/**
 * The largest rectangle of a survey that has no empty corners. It keeps off the no-data margin that
 * a reprojected file has, unless the data has an outline of its own, such as a catchment or an
 * island, that a rectangle would cut short.
 */
final class DemInterior {
  /** Share of the measured cells that a rectangle clear of the margin must keep. */
  private static final double LEAST_KEPT = 0.8;

  private DemInterior() {}

  static Window of(Survey survey) {
    int width = survey.grid().width();
    int height = survey.grid().height();
    float[] heights = survey.heights().values();
    BitSet margin = new BitSet();
    new Patches(width, height, cell -> Float.isNaN(heights[cell]))
        .forEachOnBorder(
            patch -> {
              for (int cell : patch) {
                margin.set(cell);
              }
            });
    Window clear = largestRectangle(width, height, cell -> !margin.get(cell));
    if (clear.cells() >= LEAST_KEPT * survey.measuredCells()) {
      return clear;
    }
    return largestRectangle(width, height, cell -> survey.inside().values()[cell] != 0);
  }

  /** Keeps the unbroken run above each column, and takes the best rectangle under those runs. */
  static Window largestRectangle(int width, int height, IntPredicate allowed) {
    Window best = new Window(0, 0, 0, 0);
    int[] runs = new int[width + 1];
    int[] rising = new int[width + 1];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        runs[x] = allowed.test(y * width + x) ? runs[x] + 1 : 0;
      }
      int depth = 0;
      for (int x = 0; x <= width; x++) {
        while (depth > 0 && runs[rising[depth - 1]] >= runs[x]) {
          int run = runs[rising[--depth]];
          int left = depth == 0 ? 0 : rising[depth - 1] + 1;
          if ((long) run * (x - left) > best.cells()) {
            best = new Window(left, y - run + 1, x - left, run);
          }
        }
        rising[depth++] = x;
      }
    }
    return best;
  }
}
