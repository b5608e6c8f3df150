package org.mapremix.core.grid;

import java.util.function.IntPredicate;

/** A rectangle of unsigned bytes, row by row from the north-west: classes, masks and coverage. */
public record ByteRaster(int width, int height, byte[] values) {
  /** A value from 0 to 255 for each cell. */
  public interface Cells {
    int at(int x, int y);
  }

  public ByteRaster {
    if ((long) width * height != values.length) {
      throw new IllegalArgumentException(values.length + " values for " + width + " x " + height);
    }
  }

  public static ByteRaster zeros(int width, int height) {
    return new ByteRaster(width, height, new byte[width * height]);
  }

  /** Calls {@code cells} once per cell, from several threads when the raster is large. */
  public static ByteRaster of(int width, int height, Cells cells) {
    ByteRaster raster = zeros(width, height);
    Raster.forRows(
        width,
        height,
        y -> {
          for (int x = 0; x < width; x++) {
            raster.set(x, y, cells.at(x, y));
          }
        });
    return raster;
  }

  public int get(int x, int y) {
    return values[y * width + x] & 0xff;
  }

  public void set(int x, int y, int value) {
    values[y * width + x] = (byte) value;
  }

  /** The value of the cell, or of the nearest one when (x, y) is outside. */
  public int clamped(int x, int y) {
    return get(Math.max(0, Math.min(width - 1, x)), Math.max(0, Math.min(height - 1, y)));
  }

  /** 1 where the value passes the test, else 0. */
  public Raster where(IntPredicate test) {
    float[] passes = new float[1 << Byte.SIZE];
    for (int value = 0; value < passes.length; value++) {
      passes[value] = test.test(value) ? 1 : 0;
    }
    float[] marks = new float[values.length];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = passes[values[i] & 0xff];
    }
    return new Raster(width, height, marks);
  }

  public int count(IntPredicate test) {
    int count = 0;
    for (byte value : values) {
      count += test.test(value & 0xff) ? 1 : 0;
    }
    return count;
  }
}
