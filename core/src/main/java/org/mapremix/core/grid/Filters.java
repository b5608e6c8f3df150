package org.mapremix.core.grid;

import java.util.Arrays;

/** Neighbourhood operations on rasters. Edge cells are repeated outward; NaN spreads. */
public final class Filters {
  /** Wider blurs are done on a smaller copy, so that their cost does not grow with the width. */
  private static final double WIDEST_EXACT_BLUR = 8;

  private Filters() {}

  /** Gaussian blur; {@code sigma} is in cells. */
  public static Raster blur(Raster raster, double sigma) {
    if (sigma <= 0) {
      return raster.copy();
    }
    if (sigma > WIDEST_EXACT_BLUR) {
      int factor = (int) (2 * sigma / WIDEST_EXACT_BLUR);
      Raster small = Resampling.shrink(raster, factor);
      return Resampling.enlarge(
          blur(small, sigma / factor), factor, raster.width(), raster.height());
    }
    float[] kernel = gaussian(sigma);
    int reach = kernel.length / 2;
    int width = raster.width();
    int height = raster.height();
    float[] in = raster.values();
    float[] out = new float[in.length];
    Raster.forRows(
        width,
        height,
        y -> {
          float[] sum = new float[width];
          float[] spare = new float[width];
          for (int k = 0; k < kernel.length; k++) {
            int row = Math.max(0, Math.min(height - 1, y + k - reach));
            Rows.add(sum, kernel[k], in, row * width, spare);
          }
          float[] padded = new float[width + 2 * reach];
          Arrays.fill(padded, 0, reach, sum[0]);
          System.arraycopy(sum, 0, padded, reach, width);
          Arrays.fill(padded, reach + width, padded.length, sum[width - 1]);
          Arrays.fill(sum, 0);
          for (int k = 0; k < kernel.length; k++) {
            Rows.add(sum, kernel[k], padded, k, spare);
          }
          System.arraycopy(sum, 0, out, y * width, width);
        });
    return new Raster(width, height, out);
  }

  /** Length of the gradient, in the raster's unit per cell. */
  public static Raster slope(Raster raster) {
    return Raster.of(
        raster.width(),
        raster.height(),
        (x, y) -> {
          double east =
              (raster.clamped(x + 1, y) - raster.clamped(x - 1, y))
                  / (x == 0 || x == raster.width() - 1 ? 1.0 : 2.0);
          double south =
              (raster.clamped(x, y + 1) - raster.clamped(x, y - 1))
                  / (y == 0 || y == raster.height() - 1 ? 1.0 : 2.0);
          return Math.sqrt(east * east + south * south);
        });
  }

  private static float[] gaussian(double sigma) {
    int reach = (int) Math.ceil(3 * sigma);
    float[] kernel = new float[2 * reach + 1];
    float sum = 0;
    for (int k = -reach; k <= reach; k++) {
      kernel[k + reach] = (float) Math.exp(-k * k / (2 * sigma * sigma));
      sum += kernel[k + reach];
    }
    for (int k = 0; k < kernel.length; k++) {
      kernel[k] /= sum;
    }
    return kernel;
  }

  /** The standard deviation of all the cells. */
  public static double deviation(Raster raster) {
    double mean = raster.mean();
    return Math.sqrt(raster.map(value -> (value - mean) * (value - mean)).mean());
  }
}
