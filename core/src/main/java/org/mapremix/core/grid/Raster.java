package org.mapremix.core.grid;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A rectangle of floats, row by row from the north-west. Methods that return a raster make a new
 * one; only {@link #set} and writes to {@link #values} change this one.
 */
public record Raster(int width, int height, float[] values) {
  /** A value for each cell. */
  public interface Cells {
    double at(int x, int y);
  }

  public Raster {
    if ((long) width * height != values.length) {
      throw new IllegalArgumentException(values.length + " values for " + width + " x " + height);
    }
  }

  public static Raster zeros(int width, int height) {
    return new Raster(width, height, new float[width * height]);
  }

  public static Raster filled(int width, int height, float value) {
    Raster raster = zeros(width, height);
    Arrays.fill(raster.values, value);
    return raster;
  }

  /** Calls {@code cells} once per cell, from several threads when the raster is large. */
  public static Raster of(int width, int height, Cells cells) {
    float[] values = new float[width * height];
    forRows(
        width,
        height,
        y -> {
          for (int x = 0; x < width; x++) {
            values[y * width + x] = (float) cells.at(x, y);
          }
        });
    return new Raster(width, height, values);
  }

  /** Runs {@code row} for each row, in parallel where there are enough cells to gain by it. */
  public static void forRows(int width, int height, IntConsumer row) {
    IntStream rows = IntStream.range(0, height);
    ((long) width * height > 40_000 ? rows.parallel() : rows).forEach(row);
  }

  public float get(int x, int y) {
    return values[y * width + x];
  }

  public void set(int x, int y, float value) {
    values[y * width + x] = value;
  }

  /** The value of the cell, or of the nearest one when (x, y) is outside. */
  public float clamped(int x, int y) {
    return get(Math.max(0, Math.min(width - 1, x)), Math.max(0, Math.min(height - 1, y)));
  }

  /** Bilinear value at a position in cells; the centre of the first cell is (0.5, 0.5). */
  public float sample(double x, double y) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    double across = x - 0.5 - left;
    double down = y - 0.5 - top;
    if (left >= 0 && top >= 0 && left < width - 1 && top < height - 1) {
      int at = top * width + left;
      double upper = values[at] * (1 - across) + values[at + 1] * across;
      double lower = values[at + width] * (1 - across) + values[at + width + 1] * across;
      return (float) (upper * (1 - down) + lower * down);
    }
    double upper = clamped(left, top) * (1 - across) + clamped(left + 1, top) * across;
    double lower = clamped(left, top + 1) * (1 - across) + clamped(left + 1, top + 1) * across;
    return (float) (upper * (1 - down) + lower * down);
  }

  public Raster copy() {
    return new Raster(width, height, values.clone());
  }

  public Raster map(DoubleUnaryOperator change) {
    float[] changed = new float[values.length];
    forRows(
        width,
        height,
        y -> {
          for (int i = y * width; i < (y + 1) * width; i++) {
            changed[i] = (float) change.applyAsDouble(values[i]);
          }
        });
    return new Raster(width, height, changed);
  }

  /** Cell by cell with another raster of the same size. */
  public Raster combine(Raster other, DoubleBinaryOperator change) {
    float[] changed = new float[values.length];
    forRows(
        width,
        height,
        y -> {
          float[] theirs = other.values;
          int shift = y * (other.width - width);
          for (int i = y * width; i < (y + 1) * width; i++) {
            changed[i] = (float) change.applyAsDouble(values[i], theirs[i + shift]);
          }
        });
    return new Raster(width, height, changed);
  }

  /** A window, which may reach outside: edge cells are repeated there. */
  public Raster window(int left, int top, int columns, int rows) {
    float[] seen = new float[columns * rows];
    int from = Math.max(0, Math.min(columns, -left));
    int to = Math.max(from, Math.min(columns, width - left));
    for (int y = 0; y < rows && columns > 0; y++) {
      int row = Math.max(0, Math.min(height - 1, top + y)) * width;
      Arrays.fill(seen, y * columns, y * columns + from, values[row]);
      if (to > from) {
        System.arraycopy(values, row + left + from, seen, y * columns + from, to - from);
      }
      Arrays.fill(seen, y * columns + to, (y + 1) * columns, values[row + width - 1]);
    }
    return new Raster(columns, rows, seen);
  }

  public float min() {
    float min = Float.POSITIVE_INFINITY;
    for (float value : values) {
      min = Math.min(min, value);
    }
    return min;
  }

  public float max() {
    float max = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  public double mean() {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
