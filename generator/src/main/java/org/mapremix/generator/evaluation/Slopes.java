package org.mapremix.generator.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/** How steep land is: the number of its cells in each tenth of a degree. */
final class Slopes {
  private static final String SECTION = "slopes";

  /** Degrees in one bin of the histogram. */
  private static final double STEP = 0.1;

  private final long[] counts = new long[(int) Math.round(90 / STEP) + 1];

  Slopes(List<Terrain> pieces) {
    for (Terrain piece : pieces) {
      Raster rise = Filters.slope(piece.height());
      piece.forLand(
          1,
          (x, y) -> {
            double degrees = Math.toDegrees(Math.atan(rise.get(x, y) / piece.cell()));
            counts[(int) Math.round(degrees / STEP)]++;
          });
    }
  }

  List<Figure> figures(Slopes real) {
    double[] ours = cumulative();
    double[] theirs = real.cumulative();
    double distance =
        IntStream.range(0, ours.length).mapToDouble(i -> Math.abs(ours[i] - theirs[i])).sum();
    double mean = Arrays.stream(ours).map(share -> 1 - share).sum();
    double steep = Arrays.stream(ours).map(share -> Math.signum(Math.max(0, 0.95 - share))).sum();
    return List.of(
        new Figure(SECTION, "slopeMean", "mean, degrees", mean * STEP),
        new Figure(SECTION, "slope95", "95th percentile, degrees", steep * STEP),
        new Figure(SECTION, "slopeDistance", "distance from real, degrees", distance * STEP));
  }

  /** The share of cells that are no steeper than each step. */
  private double[] cumulative() {
    long[] sums = counts.clone();
    Arrays.parallelPrefix(sums, Long::sum);
    return Arrays.stream(sums).mapToDouble(sum -> sum / (double) sums[sums.length - 1]).toArray();
  }
}
