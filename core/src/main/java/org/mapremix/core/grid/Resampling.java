package org.mapremix.core.grid;

import java.util.Arrays;

/** Changes the size of rasters' cells. The north-west corner stays where it is. */
public final class Resampling {
  private Resampling() {}

  /** Means of square blocks. Blocks cut short by the east or south edge are kept. */
  public static Raster shrink(Raster raster, int factor) {
    return scale(
        raster,
        factor,
        factor,
        (raster.width() + factor - 1) / factor,
        (raster.height() + factor - 1) / factor);
  }

  /** Cubic interpolation onto cells {@code factor} times smaller, cut to the given size. */
  public static Raster enlarge(Raster raster, int factor, int width, int height) {
    return scale(raster, 1.0 / factor, 1.0 / factor, width, height);
  }

  /** The same extent in another number of cells: area means to shrink, cubic to enlarge. */
  public static Raster resize(Raster raster, int width, int height) {
    return scale(
        raster, raster.width() / (double) width, raster.height() / (double) height, width, height);
  }

  /** Resamples so that a new cell spans {@code stepX} by {@code stepY} old ones. */
  public static Raster scale(Raster raster, double stepX, double stepY, int width, int height) {
    return apply(raster, taps(raster.width(), stepX, width), taps(raster.height(), stepY, height));
  }

  /**
   * Cubic interpolation at the centres of new cells that span {@code step} old ones, and whose
   * corner lies {@code left} and {@code top} old cells from the raster's.
   */
  public static Raster cubic(
      Raster raster, double left, double top, double step, int width, int height) {
    Taps[] columns = new Taps[width];
    Taps[] rows = new Taps[height];
    Arrays.setAll(columns, x -> cubic(raster.width(), left + (x + 0.5) * step - 0.5));
    Arrays.setAll(rows, y -> cubic(raster.height(), top + (y + 0.5) * step - 0.5));
    return apply(raster, columns, rows);
  }

  private static Raster apply(Raster raster, Taps[] columns, Taps[] rows) {
    int width = columns.length;
    int height = rows.length;
    float[] in = raster.values();
    float[] out = new float[width * height];
    Raster.forRows(
        Math.max(width, raster.width()),
        height,
        y -> {
          float[] line = new float[raster.width()];
          float[] spare = new float[line.length];
          for (int k = 0; k < rows[y].cells.length; k++) {
            Rows.add(line, rows[y].weights[k], in, rows[y].cells[k] * line.length, spare);
          }
          for (int x = 0; x < width; x++) {
            out[y * width + x] = columns[x].apply(line);
          }
        });
    return new Raster(width, height, out);
  }

  private record Taps(int[] cells, float[] weights) {
    float apply(float[] line) {
      float sum = 0;
      for (int k = 0; k < cells.length; k++) {
        sum += weights[k] * line[cells[k]];
      }
      return sum;
    }
  }

  private static Taps[] taps(int length, double step, int count) {
    Taps[] taps = new Taps[count];
    Arrays.setAll(
        taps,
        i ->
            step >= 1
                ? box(length, i * step, (i + 1) * step)
                : cubic(length, (i + 0.5) * step - 0.5));
    return taps;
  }

  private static Taps box(int length, double from, double to) {
    int first = (int) from;
    int count = Math.max(1, (int) Math.ceil(to - 1e-9) - first);
    Taps taps = new Taps(new int[count], new float[count]);
    for (int k = 0; k < count; k++) {
      taps.cells[k] = Math.min(length - 1, first + k);
      taps.weights[k] =
          (float) ((Math.min(to, first + k + 1) - Math.max(from, first + k)) / (to - from));
    }
    return taps;
  }

  /** The Catmull-Rom weight of a cell that lies {@code offset} cells away, 2 at most. */
  public static float cubicWeight(double offset) {
    double d = Math.abs(offset);
    return (float) (d <= 1 ? (1.5 * d - 2.5) * d * d + 1 : ((-0.5 * d + 2.5) * d - 4) * d + 2);
  }

  private static Taps cubic(int length, double at) {
    int first = (int) Math.floor(at) - 1;
    Taps taps = new Taps(new int[4], new float[4]);
    for (int k = 0; k < 4; k++) {

      taps.cells[k] = Math.max(0, Math.min(length - 1, first + k));
      taps.weights[k] = cubicWeight(at - (first + k));
    }
    return taps;
  }
}
