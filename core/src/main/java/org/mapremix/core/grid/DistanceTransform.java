package org.mapremix.core.grid;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Exact Euclidean distances to marked cells in linear time (Felzenszwalb and Huttenlocher). */
public final class DistanceTransform {
  /** The least distance reported when no cell is marked. */
  public static final float FAR = 1e6f;

  private DistanceTransform() {}

  /** Distance in cells to the nearest cell whose index ({@code row × width + column}) is marked. */
  public static Raster to(int width, int height, IntPredicate marked) {
    float[] distance = new float[width * height];
    for (int i = 0; i < distance.length; i++) {
      distance[i] = marked.test(i) ? 0 : i < width ? FAR : distance[i - width] + 1;
    }
    for (int i = distance.length - width - 1; i >= 0; i--) {
      distance[i] = Math.min(distance[i], distance[i + width] + 1);
    }
    Raster.forRows(width, height, y -> alongRow(distance, y * width, width));
    return new Raster(width, height, distance);
  }

  /** Takes the lower envelope of the parabolas that the column distances span. */
  private static void alongRow(float[] distance, int start, int width) {
    double[] squared = new double[width];
    Arrays.setAll(squared, x -> (double) distance[start + x] * distance[start + x]);
    int[] apex = new int[width];
    double[] begins = new double[width];
    begins[0] = Double.NEGATIVE_INFINITY;
    int last = 0;
    for (int x = 1; x < width; x++) {
      double crossing;
      do {
        int other = apex[last];
        crossing = (squared[x] - squared[other]) / (2.0 * (x - other)) + (x + other) / 2.0;
      } while (crossing <= begins[last] && --last >= 0);
      apex[++last] = x;
      begins[last] = crossing;
    }
    int k = 0;
    for (int x = 0; x < width; x++) {
      while (k < last && begins[k + 1] < x) {
        k++;
      }
      double across = x - apex[k];
      distance[start + x] = (float) Math.sqrt(across * across + squared[apex[k]]);
    }
  }
}
