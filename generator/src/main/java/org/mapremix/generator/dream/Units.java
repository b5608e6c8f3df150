package org.mapremix.generator.dream;

import org.mapremix.core.grid.Raster;

/**
 * Between metres and colours and the networks' units, which are floats throughout. A square's
 * heights lose their mean and are divided by the root of their deviation times the usual one: hills
 * and mountains then differ less, and the deviation can still be read back.
 *
 * @param relief metres: the usual deviation of heights within a square
 */
record Units(double relief) {
  // The root of a level of colour that is 0 to the networks, and the difference in roots that is 1.
  private static final double GREY = 0.45;
  private static final double SPREAD = 0.15;

  static double deviation(Raster raster) {
    double mean = raster.mean();
    return Math.sqrt(raster.map(value -> (value - mean) * (value - mean)).mean());
  }

  Raster fromMetres(Raster height) {
    double mean = height.mean();
    double unit = Math.sqrt(relief * deviation(height)) + 1e-6;
    return height.map(h -> (h - mean) / unit);
  }

  /** Metres in one unit, for a square whose heights have this deviation in the networks' units. */
  double metres(double deviation) {
    return relief * deviation;
  }

  /** Roots of the levels, since most land is dark and its differences small. */
  static Raster fromColour(Raster band) {
    return band.map(level -> (Math.sqrt(Math.max(0, level)) - GREY) / SPREAD);
  }

  static Raster toColour(Raster band) {
    return band.map(value -> Math.pow(Math.max(0, Math.min(1, GREY + SPREAD * value)), 2));
  }
}
