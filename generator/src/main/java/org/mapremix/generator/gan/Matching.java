package org.mapremix.generator.gan;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Rows;

/**
 * The sliced Wasserstein loss between the cells of two squares: along random directions among the
 * planes, each made cell is drawn toward the real value of the same rank. It ignores where cells
 * lie, and holds a young generator to the right mix of floors, slopes and crests.
 */
final class Matching {
  private static final int BINS = 256;

  private Matching() {}

  /** Adds {@code weight} times the gradient, in as many directions as there are planes. */
  static void add(
      List<Raster> made,
      List<Raster> real,
      double weight,
      List<Raster> gradient,
      SplittableRandom random) {
    for (int slice = 0; slice < made.size(); slice++) {
      double[] direction = new double[made.size()];
      Arrays.setAll(direction, plane -> random.nextGaussian());
      double length = Math.sqrt(Arrays.stream(direction).map(d -> d * d).sum());
      Arrays.setAll(direction, plane -> direction[plane] / length);
      float[] excess = excess(project(made, direction), project(real, direction));
      float[] spare = new float[excess.length];
      for (int plane = 0; plane < direction.length; plane++) {
        Rows.add(
            gradient.get(plane).values(), (float) (weight * direction[plane]), excess, 0, spare);
      }
    }
  }

  private static Raster project(List<Raster> planes, double[] direction) {
    Raster sum = Raster.zeros(planes.get(0).width(), planes.get(0).height());
    float[] spare = new float[sum.values().length];
    for (int plane = 0; plane < direction.length; plane++) {
      Rows.add(sum.values(), (float) direction[plane], planes.get(plane).values(), 0, spare);
    }
    return sum;
  }

  /**
   * How far each made value lies above the real one of its rank. Counting is quicker than sorting.
   */
  private static float[] excess(Raster made, Raster real) {
    int[] ours = order(made);
    int[] theirs = order(real);
    float[] excess = new float[ours.length];
    for (int rank = 0; rank < ours.length; rank++) {
      excess[ours[rank]] = made.values()[ours[rank]] - real.values()[theirs[rank]];
    }
    return excess;
  }

  private static int[] order(Raster raster) {
    float[] values = raster.values();
    float low = raster.min();
    float scale = (BINS - 1) / (raster.max() - low + 1e-6f);
    int[] starts = new int[BINS + 1];
    for (float value : values) {
      starts[(int) ((value - low) * scale) + 1]++;
    }
    for (int bin = 0; bin < BINS; bin++) {
      starts[bin + 1] += starts[bin];
    }
    int[] order = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      order[starts[(int) ((values[i] - low) * scale)]++] = i;
    }
    return order;
  }
}
