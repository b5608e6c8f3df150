package org.mapremix.rasterize.preview;

import org.mapremix.core.Internal;

/** The numbers that scales count in: 1, 2 and 5 times a power of ten. */
@Internal
public final class RoundNumbers {
  private RoundNumbers() {}

  public static double atLeast(double limit) {
    double power = Math.pow(10, Math.floor(Math.log10(limit)));
    return power * (limit > 5 * power ? 10 : limit > 2 * power ? 5 : limit > power ? 2 : 1);
  }

  public static double atMost(double limit) {
    double power = Math.pow(10, Math.floor(Math.log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
  }
}
