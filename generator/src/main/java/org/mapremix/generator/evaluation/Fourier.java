package org.mapremix.generator.evaluation;

import org.jtransforms.fft.FloatFFT_2D;
import org.mapremix.core.grid.Raster;

/** Correlates rasters at every offset, through Fourier transforms of squares of one size. */
final class Fourier {
  private final int side;
  private final FloatFFT_2D transform;
  private final float[] sums;

  Fourier(int side) {
    this.side = side;
    transform = new FloatFFT_2D(side, side);
    sums = new float[2 * side * side];
  }

  /** The transform of two rasters as the real and imaginary parts, padded with zeros. */
  float[] of(Raster first, Raster second) {
    float[] values = new float[sums.length];
    for (int y = 0; y < first.height(); y++) {
      for (int x = 0; x < first.width(); x++) {
        values[2 * (y * side + x)] = first.get(x, y);
        values[2 * (y * side + x) + 1] = second.get(x, y);
      }
    }
    transform.complexForward(values);
    return values;
  }

  /** Takes the transforms of a real ground and of a pair of patterns, and sets {@link #sum}. */
  void correlate(float[] ground, float[] patterns) {
    // The ground is conjugated, so that a forward transform serves as the inverse.
    for (int i = 0; i < sums.length; i += 2) {
      sums[i] = ground[i] * patterns[i] + ground[i + 1] * patterns[i + 1];
      sums[i + 1] = ground[i] * patterns[i + 1] - ground[i + 1] * patterns[i];
    }
    transform.complexForward(sums);
  }

  /** For pattern 0 or 1 at an offset: its cells times the ground's, summed, times side². */
  float sum(int pattern, int x, int y) {
    return sums[2 * (y * side + x) + pattern];
  }
}
