package org.mapremix.generator.evaluation;

import java.util.Arrays;
import java.util.Collections;
import org.mapremix.core.grid.Raster;

/** A square of complex numbers, with a side that is a power of two, and its Fourier transform. */
final class Waves {
  private final int side;
  private final float[][] real;
  private final float[][] imaginary;

  Waves(int side) {
    this.side = side;
    real = new float[side][side];
    imaginary = new float[side][side];
  }

  /** The transform of two rasters as the real and imaginary parts, padded with zeros. */
  static Waves transformOf(int side, Raster first, Raster second) {
    Waves waves = new Waves(side);
    for (int y = 0; y < first.height(); y++) {
      System.arraycopy(first.values(), y * first.width(), waves.real[y], 0, first.width());
      System.arraycopy(second.values(), y * first.width(), waves.imaginary[y], 0, first.width());
    }
    waves.transform();
    return waves;
  }

  /**
   * Takes the transforms of a real ground and of a pair of patterns. Afterwards {@link #row} holds,
   * for each offset, the sum of a pattern's cells times the ground's, times the side squared.
   */
  void correlate(Waves ground, Waves patterns) {
    for (int y = 0; y < side; y++) {
      float[] a = ground.real[y];
      float[] b = ground.imaginary[y];
      float[] c = patterns.real[y];
      float[] d = patterns.imaginary[y];
      float[] re = real[y];
      float[] im = imaginary[y];
      // The ground is conjugated, so that a forward transform serves as the inverse.
      for (int x = 0; x < side; x++) {
        re[x] = a[x] * c[x] + b[x] * d[x];
        im[x] = a[x] * d[x] - b[x] * c[x];
      }
    }
    transform();
  }

  /** A row of part 0 (real) or 1 (imaginary). */
  float[] row(int part, int y) {
    return part == 0 ? real[y] : imaginary[y];
  }

  /** Leaves the result transposed, which the next transform undoes. */
  private void transform() {
    transformColumns();
    transpose(real);
    transpose(imaginary);
    transformColumns();
  }

  /** Radix 2. Each butterfly joins two whole rows, a loop that the compiler vectorises. */
  private void transformColumns() {
    int shift = Integer.numberOfLeadingZeros(side) + 1;
    for (int y = 0; y < side; y++) {
      int mirror = Integer.reverse(y) >>> shift;
      if (mirror > y) {
        Collections.swap(Arrays.asList(real), y, mirror);
        Collections.swap(Arrays.asList(imaginary), y, mirror);
      }
    }
    for (int half = 1; half < side; half *= 2) {
      for (int k = 0; k < half; k++) {
        float cos = (float) Math.cos(Math.PI * k / half);
        float sin = (float) -Math.sin(Math.PI * k / half);
        for (int y = k; y < side; y += 2 * half) {
          butterfly(y, y + half, cos, sin);
        }
      }
    }
  }

  private void butterfly(int upper, int lower, float cos, float sin) {
    float[] a = real[upper];
    float[] b = imaginary[upper];
    float[] c = real[lower];
    float[] d = imaginary[lower];
    for (int x = 0; x < a.length; x++) {
      float re = c[x] * cos - d[x] * sin;
      float im = c[x] * sin + d[x] * cos;
      float keptRe = a[x];
      float keptIm = b[x];
      a[x] = keptRe + re;
      b[x] = keptIm + im;
      c[x] = keptRe - re;
      d[x] = keptIm - im;
    }
  }

  private static void transpose(float[][] square) {
    for (int y = 0; y < square.length; y++) {
      for (int x = 0; x < y; x++) {
        float kept = square[y][x];
        square[y][x] = square[x][y];
        square[x][y] = kept;
      }
    }
  }
}
