package org.mapremix.rasterize.region;

import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;

/**
 * Stretches a membrane over voids: each takes its first guess from a filled copy of half the size
 * and is then relaxed towards the mean of its neighbours. A fill stays within the range of the
 * measured cells, and those are not changed.
 */
final class VoidFill {
  private static final int SWEEPS = 12;

  private VoidFill() {}

  /** Replaces every NaN in place. At least one cell must be a number. */
  static void fill(Raster heights) {
    float[] values = heights.values();
    int[] voids =
        IntStream.range(0, values.length).filter(cell -> Float.isNaN(values[cell])).toArray();
    if (voids.length == 0) {
      return;
    }
    if (voids.length == values.length) {
      throw new IllegalArgumentException("nothing to fill from");
    }
    Raster half = halve(heights);
    fill(half);
    int width = heights.width();
    for (int cell : voids) {
      int row = cell / width;
      values[cell] = half.sample((cell % width + 0.5) / 2, (row + 0.5) / 2);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < voids.length; i++) {
        relax(values, width, voids[sweep % 2 == 0 ? i : voids.length - 1 - i]);
      }
    }
  }

  private static void relax(float[] values, int width, int cell) {
    int x = cell % width;
    values[cell] =
        (values[x > 0 ? cell - 1 : cell]
                + values[x < width - 1 ? cell + 1 : cell]
                + values[cell >= width ? cell - width : cell]
                + values[cell + width < values.length ? cell + width : cell])
            / 4;
  }

  /** Means of the numbers in each block of four; NaN where there are none. */
  private static Raster halve(Raster heights) {
    return Raster.of(
        (heights.width() + 1) / 2,
        (heights.height() + 1) / 2,
        (x, y) -> {
          double sum = 0;
          int count = 0;
          for (int i = 0; i < 4; i++) {
            float value = heights.clamped(2 * x + i % 2, 2 * y + i / 2);
            if (!Float.isNaN(value)) {
              sum += value;
              count++;
            }
          }
          return sum / count;
        });
  }
}
