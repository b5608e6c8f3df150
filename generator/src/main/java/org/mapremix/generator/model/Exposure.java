package org.mapremix.generator.model;

/** Satellite imagery is dark; textures are brightened to look as the ground does from a plane. */
public final class Exposure {
  /**
   * The power to which levels are raised. Below 1 it lifts the dark ones and leaves white as it is.
   */
  private static final double GAMMA = 0.75;

  private Exposure() {}

  /** From a level of imagery to one of a texture, both 0 to 1. */
  public static double of(double level) {
    return Math.pow(Math.max(0, Math.min(1, level)), GAMMA);
  }
}
