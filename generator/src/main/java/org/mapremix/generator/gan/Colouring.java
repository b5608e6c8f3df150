package org.mapremix.generator.gan;

import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/**
 * Between levels of colour, 0 to 1, and the networks' units. These are roots of the levels, since
 * most land is dark and its differences small.
 */
@Internal
public final class Colouring {
  // The root that is 0 to the networks, and the difference in roots that is 1.
  private static final double GREY = 0.45;
  private static final double SPREAD = 0.15;

  private Colouring() {}

  public static Raster fromLevels(Raster band) {
    return band.map(level -> (Math.sqrt(Math.max(0, level)) - GREY) / SPREAD);
  }

  public static Raster toLevels(Raster band) {
    return band.map(value -> Math.pow(Math.max(0, Math.min(1, GREY + SPREAD * value)), 2));
  }
}
