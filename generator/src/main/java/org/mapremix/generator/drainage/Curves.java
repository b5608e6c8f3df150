package org.mapremix.generator.drainage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Grid;

/** Turns chains of cells into curves. */
public final class Curves {
  /** The Gaussian is cut off at this many standard deviations. */
  private static final double KERNEL_SIGMAS = 2.5;

  private Curves() {}

  /** The cells' centres in map metres. */
  public static List<Coordinate> centres(int[] cells, Grid grid) {
    return Arrays.stream(cells)
        .mapToObj(
            cell -> {
              int row = cell / grid.width();
              return new Coordinate(
                  (cell % grid.width() + 0.5) * grid.cell(), (row + 0.5) * grid.cell());
            })
        .toList();
  }

  /**
   * A Gaussian blur along the line, {@code sigma} points wide, that leaves both ends where they
   * are.
   */
  public static List<Coordinate> smoothed(List<Coordinate> points, double sigma) {
    double[] x = smoothed(points.stream().mapToDouble(point -> point.x).toArray(), sigma);
    double[] y = smoothed(points.stream().mapToDouble(point -> point.y).toArray(), sigma);
    return IntStream.range(0, x.length).mapToObj(i -> new Coordinate(x[i], y[i])).toList();
  }

  public static double[] smoothed(double[] values, double sigma) {
    double[] weights =
        IntStream.rangeClosed(0, (int) Math.ceil(KERNEL_SIGMAS * sigma))
            .mapToDouble(k -> Math.exp(-k * k / (2 * sigma * sigma)))
            .toArray();
    return IntStream.range(0, values.length)
        .mapToDouble(
            i -> {
              int reach = Math.min(weights.length - 1, Math.min(i, values.length - 1 - i));
              double sum = 0;
              double total = 0;
              for (int k = -reach; k <= reach; k++) {
                sum += weights[Math.abs(k)] * values[i + k];
                total += weights[Math.abs(k)];
              }
              return sum / total;
            })
        .toArray();
  }
}
