package org.mapremix.generator.scene;

import java.util.stream.DoubleStream;

/** Order statistics. */
public final class Quantiles {
  private Quantiles() {}

  /** The value below which {@code share} of {@code values} lie; they must not be empty. */
  public static double of(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
