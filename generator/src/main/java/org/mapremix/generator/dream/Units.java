package org.mapremix.generator.dream;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * Between metres and the units of a model of format 1, which are floats throughout. A square's
 * heights lose their mean and are divided by the root of their deviation times the usual one: hills
 * and mountains then differ less, and the deviation can still be read back.
 *
 * @param relief metres: the usual deviation of heights within a square
 */
record Units(double relief) {
  Raster fromMetres(Raster height) {
    double mean = height.mean();
    double unit = Math.sqrt(relief * Filters.deviation(height)) + 1e-6;
    return height.map(h -> (h - mean) / unit);
  }

  /** Metres in one unit, for a square whose heights have this deviation in the networks' units. */
  double metres(double deviation) {
    return relief * deviation;
  }
}
