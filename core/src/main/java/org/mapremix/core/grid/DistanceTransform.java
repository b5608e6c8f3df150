package org.mapremix.core.grid;

import java.util.function.IntPredicate;

/** Exact Euclidean distances to marked cells in linear time (Felzenszwalb and Huttenlocher). */
public final class DistanceTransform {
  /** The least distance reported when no cell is marked. */
  public static final float FAR = 1e6f;

  private DistanceTransform() {}

  /**
   * Distance in cells to the nearest cell whose index ({@code row × width + column}) is marked.
   * Calls {@code marked} from several threads.
   */
  public static Raster to(int width, int height, IntPredicate marked) {
    float[] distance = new float[width * height];
    Raster.forRows(
        width,
        height,
        y -> {
          for (int i = y * width; i < (y + 1) * width; i++) {
            distance[i] = marked.test(i) ? 0 : FAR;
          }
        });
    for (int y = 1; y < height; y++) {
      pass(distance, (y - 1) * width, y * width, width);
    }
    for (int y = height - 1; y > 0; y--) {
      pass(distance, y * width, (y - 1) * width, width);
    }
    Raster.forRows(width, height, y -> alongRow(distance, y * width, width));
    return new Raster(width, height, distance);
  }

  /** Distance in cells to the edge of the marked area: negative inside it. */
  public static Raster signed(int width, int height, IntPredicate marked) {
    return to(width, height, marked)
        .combine(
            to(width, height, marked.negate()),
            (outside, inside) -> outside > 0 ? outside - 0.5 : 0.5 - inside);
  }

  /** Hands the distances along the columns on from one row to the next. */
  private static void pass(float[] distance, int from, int to, int width) {
    for (int x = 0; x < width; x++) {
      float further = distance[from + x] + 1;
      if (further < distance[to + x]) {
        distance[to + x] = further;
      }
    }
  }

  /** Takes the lower envelope of the parabolas that the column distances span. */
  private static void alongRow(float[] distance, int start, int width) {
    int[] apex = new int[width];
    double[] squared = new double[width];
    double[] begins = new double[width];
    int last = -1;
    for (int x = 0; x < width; x++) {
      double own = (double) distance[start + x] * distance[start + x];
      if (distance[start + x] >= FAR) {
        continue;
      }
      double crossing = Double.NEGATIVE_INFINITY;
      for (; last >= 0; last--) {
        crossing = (own - squared[last]) / (2.0 * (x - apex[last])) + (x + apex[last]) / 2.0;
        if (crossing > begins[last]) {
          break;
        }
      }
      apex[++last] = x;
      squared[last] = own;
      begins[last] = crossing;
    }
    int k = 0;
    for (int x = 0; x < width && last >= 0; x++) {
      while (k < last && begins[k + 1] < x) {
        k++;
      }
      double across = x - apex[k];
      distance[start + x] = (float) Math.sqrt(across * across + squared[k]);
    }
  }
}
