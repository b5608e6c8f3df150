package org.mapremix.generator.evaluation;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * How alike two pictures of one size are, pixel by pixel. A mask takes a pixel's index, {@code row
 * × width + column}; where it leaves nothing to compare, the result is NaN.
 */
public final class Similarity {
  /** Pixels: the standard deviation of SSIM's Gaussian window. */
  private static final double SIGMA = 1.5;

  /** Pixels from the middle of the 11 x 11 window to its edge. */
  private static final int REACH = 5;

  // SSIM's usual constants C1 and C2, which keep it stable on dark and on even patches.
  private static final double MEAN_FLOOR = Math.pow(0.01 * 255, 2);
  private static final double VARIANCE_FLOOR = Math.pow(0.03 * 255, 2);

  private Similarity() {}

  /** The mean squared difference of the three channels, in levels of 0 to 255. */
  public static double mse(Colours a, Colours b) {
    return mse(a, b, pixel -> true);
  }

  /** Over the pixels that are {@code known}. */
  public static double mse(Colours a, Colours b, IntPredicate known) {
    requireOneSize(a, b);
    return IntStream.range(0, a.values().length)
        .filter(known)
        .mapToDouble(pixel -> squaredError(a.values()[pixel], b.values()[pixel]))
        .average()
        .orElse(Double.NaN);
  }

  /**
   * Structural similarity, from -1 to 1: the mean over the three channels and over every 11 x 11
   * Gaussian window that lies inside the pictures.
   */
  public static double ssim(Colours a, Colours b) {
    return ssim(a, b, pixel -> true);
  }

  /** Over the windows whose pixels are all {@code known}. */
  public static double ssim(Colours a, Colours b, IntPredicate known) {
    requireOneSize(a, b);
    int[] windows = wholeWindows(a.width(), a.height(), known);
    List<Raster> ours = a.bands();
    List<Raster> theirs = b.bands();
    double sum = 0;
    for (int band = 0; band < ours.size(); band++) {
      sum += ssim(ours.get(band), theirs.get(band), windows);
    }
    return sum / ours.size();
  }

  private static double ssim(Raster a, Raster b, int[] windows) {
    float[] meanA = local(a);
    float[] meanB = local(b);
    float[] squares = local(a.combine(b, (u, v) -> u * u + v * v));
    float[] products = local(a.combine(b, (u, v) -> u * v));
    double sum = 0;
    for (int i : windows) {
      double both = (double) meanA[i] * meanB[i];
      double each = (double) meanA[i] * meanA[i] + (double) meanB[i] * meanB[i];
      sum +=
          (2 * both + MEAN_FLOOR)
              * (2 * (products[i] - both) + VARIANCE_FLOOR)
              / ((each + MEAN_FLOOR) * (squares[i] - each + VARIANCE_FLOOR));
    }
    return sum / windows.length;
  }

  private static float[] local(Raster raster) {
    return Filters.blur(raster, SIGMA).values();
  }

  private static int[] wholeWindows(int width, int height, IntPredicate known) {
    float[] unknown = local(Raster.of(width, height, (x, y) -> known.test(y * width + x) ? 0 : 1));
    return IntStream.range(0, width * height)
        .filter(i -> Math.min(i % width, width - 1 - i % width) >= REACH)
        .filter(i -> Math.min(i / width, height - 1 - i / width) >= REACH)
        .filter(i -> unknown[i] == 0)
        .toArray();
  }

  private static double squaredError(int a, int b) {
    double sum = 0;
    for (int band = 0; band < 3; band++) {
      int difference = Colours.part(a, band) - Colours.part(b, band);
      sum += difference * difference;
    }
    return sum / 3;
  }

  private static void requireOneSize(Colours a, Colours b) {
    if (a.width() != b.width() || a.height() != b.height()) {
      throw new IllegalArgumentException("the pictures differ in size");
    }
  }
}
