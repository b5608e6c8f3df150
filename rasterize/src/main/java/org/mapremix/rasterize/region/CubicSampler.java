package org.mapremix.rasterize.region;

import org.mapremix.core.grid.Raster;

/**
 * Catmull-Rom interpolation whose kernel widens to average all the cells that a larger one covers.
 * Beside a void or the edge it turns to linear weights over the cells that are there. One sampler
 * serves one thread.
 */
public final class CubicSampler {
  /** The weights along one axis at the latest position. */
  private static final class Taps {
    private final double span;
    private final int length;
    private final float[] weights;
    private int first;
    private int count;

    Taps(double span, int length) {
      this.span = span;
      this.length = length;
      this.weights = new float[(int) Math.min(length, 4 * span + 2)];
    }

    /** Returns whether the kernel lies wholly inside the raster. */
    boolean place(double at, boolean cubic) {
      double reach = cubic ? 2 * span : span;
      int from = (int) Math.floor(at - 0.5 - reach) + 1;
      int to = (int) Math.ceil(at - 0.5 + reach);
      first = Math.max(0, from);
      count = Math.min(length, to) - first;
      double step = 1 / span;
      for (int k = 0; k < count; k++) {
        double d = Math.abs(first + k + 0.5 - at) * step;
        weights[k] = (float) (cubic ? catmullRom(d) : 1 - d);
      }
      return from >= 0 && to <= length;
    }

    private static double catmullRom(double d) {
      return d <= 1 ? (1.5 * d - 2.5) * d * d + 1 : ((-0.5 * d + 2.5) * d - 4) * d + 2;
    }
  }

  private final Raster source;
  private final Taps columns;
  private final Taps rows;

  /** The spans are how many source cells one new cell covers on each axis, at least 1. */
  public CubicSampler(Raster source, double columnSpan, double rowSpan) {
    this.source = source;
    this.columns = new Taps(columnSpan, source.width());
    this.rows = new Taps(rowSpan, source.height());
  }

  /** The value at a position inside the raster, in cells from its corner; NaN in a void. */
  public float at(double column, double row) {
    if (Float.isNaN(source.get((int) column, (int) row))) {
      return Float.NaN;
    }
    if (columns.place(column, true) && rows.place(row, true)) {
      float value = weightedMean(false);
      if (!Float.isNaN(value)) {
        return value;
      }
    }
    columns.place(column, false);
    rows.place(row, false);
    return weightedMean(true);
  }

  private float weightedMean(boolean skipVoids) {
    float[] values = source.values();
    double sum = 0;
    double weight = 0;
    for (int j = 0; j < rows.count; j++) {
      int start = (rows.first + j) * source.width() + columns.first;
      double rowSum = 0;
      double rowWeight = 0;
      for (int i = 0; i < columns.count; i++) {
        double value = values[start + i];
        if (!skipVoids || !Double.isNaN(value)) {
          rowSum += columns.weights[i] * value;
          rowWeight += columns.weights[i];
        }
      }
      sum += rows.weights[j] * rowSum;
      weight += rows.weights[j] * rowWeight;
    }
    return (float) (sum / weight);
  }
}
