package org.mapremix.generator.gan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * What kind of land a square is, in a few numbers. In training they are the generator's latent, so
 * it must make every kind, and cannot collapse onto a few.
 */
final class Traits {
  static final int COUNT = 12;

  /** Mean rise over run on land. */
  static final int STEEPNESS = 0;

  /** The share of sea. The generator is given it as it is; the others become normal numbers. */
  static final int SEA = 1;

  /** Brings a share of sea to about the size of the other numbers. */
  static final float SEA_GAIN = 4;

  private Traits() {}

  /** {@code bands} begin with heights whose mean slope is 1. */
  static double[] of(List<Raster> bands, double steepness, double sea) {
    Raster height = bands.get(0);
    Raster coarse = Resampling.shrink(height, 4);
    Forms fine = new Forms(height);
    Raster east = fine.planes().get(0);
    Raster south = fine.planes().get(1);
    double[] traits = new double[COUNT];
    int next = 0;
    traits[next++] = steepness;
    traits[next++] = sea;
    traits[next++] = Filters.deviation(fine.planes().get(3));
    traits[next++] = Filters.deviation(fine.planes().get(4));
    traits[next++] = Math.log(Filters.deviation(coarse) + 1e-3);
    traits[next++] = skew(coarse);
    traits[next++] = skew(fine.planes().get(2));
    traits[next++] = east.combine(south, (e, s) -> e * e - s * s).mean();
    traits[next++] = east.combine(south, (e, s) -> e * s).mean();
    for (Raster colour : bands.subList(1, bands.size())) {
      traits[next++] = colour.mean();
    }
    return traits;
  }

  /**
   * Latents for all the squares. Each trait loses what the ones before it predict, and is made
   * normal by its rank, so that normal numbers drawn later stand for real kinds of land.
   */
  static float[][] latents(double[][] traits, SplittableRandom random) {
    float[][] latents = new float[traits.length][COUNT];
    double[] normals =
        Stream.generate(random::nextGaussian)
            .limit(traits.length)
            .mapToDouble(n -> n)
            .sorted()
            .toArray();
    List<double[]> earlier = new ArrayList<>();
    for (int trait = 0; trait < COUNT; trait++) {
      int index = trait;
      double[] values = Arrays.stream(traits).mapToDouble(square -> square[index]).toArray();
      if (trait == SEA) {
        Arrays.setAll(values, i -> SEA_GAIN * traits[i][SEA]);
      } else {
        values = byRank(values, normals, random);
        for (double[] other : earlier) {
          subtractProjection(values, other);
        }
        values = byRank(values, normals, random);
        earlier.add(values);
      }
      for (int i = 0; i < values.length; i++) {
        latents[i][trait] = (float) values[i];
      }
    }
    return latents;
  }

  private static double skew(Raster raster) {
    double mean = raster.mean();
    double deviation = Filters.deviation(raster) + 1e-6;
    return raster
        .map(
            value -> {
              double z = (value - mean) / deviation;
              return z * z * z;
            })
        .mean();
  }

  /** Ties are broken at random. */
  private static double[] byRank(double[] values, double[] normals, SplittableRandom random) {
    double[] lots = random.doubles(values.length).toArray();
    List<Integer> order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> values[i])
                    .thenComparingDouble(i -> lots[i]))
            .toList();
    double[] ranked = new double[values.length];
    for (int rank = 0; rank < ranked.length; rank++) {
      ranked[order.get(rank)] = normals[rank];
    }
    return ranked;
  }

  private static void subtractProjection(double[] values, double[] other) {
    double share =
        IntStream.range(0, values.length).mapToDouble(i -> values[i] * other[i]).sum()
            / Arrays.stream(other).map(value -> value * value).sum();
    for (int i = 0; i < values.length; i++) {
      values[i] -= share * other[i];
    }
  }
}
