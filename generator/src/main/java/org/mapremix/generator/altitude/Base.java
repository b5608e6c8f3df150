package org.mapremix.generator.altitude;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * What a level starts from. Heights enter the networks relative to {@code surface} and divided by
 * {@code relief}, so that one network serves plains and peaks at every scale.
 *
 * @param surface the coarser level, enlarged to this one; metres
 * @param relief how much the surface rises per cell hereabouts; metres, always positive
 * @param cell metres
 */
record Base(Raster surface, Raster relief, double cell) {
  private static final double LEAST_RELIEF = 0.5;
  private static final double RELIEF_BLUR = 3.5;
  private static final double SOFTENING = 0.6;

  /**
   * Real land is seldom steeper over a wide area; the networks answer steeper inputs with rubble.
   */
  private static final double STEEPEST = 0.6;

  static Base above(Raster coarser, int width, int height, double cell) {
    Raster surface = Resampling.enlarge(coarser, 2, width, height);
    Raster relief =
        Filters.blur(Filters.slope(surface), RELIEF_BLUR).map(rise -> rise + LEAST_RELIEF);
    return new Base(surface, relief, cell);
  }

  /**
   * As {@link #above}, from a blurred copy: that leaves the refiner room to move valleys a little.
   */
  static Base softlyAbove(Raster coarser, int width, int height, double cell) {
    return above(Filters.blur(coarser, SOFTENING), width, height, cell);
  }

  /**
   * The cell's size on the ground as a network input: 0 at 120 m, and 0.5 more for each doubling.
   */
  float scaleInput() {
    return (float) (Math.max(-2.5, Math.min(4, Math.log(cell / 120) / Math.log(2))) / 2);
  }

  /** The steepness of the land as a network input, about 0 at one in ten. */
  Raster steepnessInput() {
    return relief.map(rise -> 0.7 * Math.log(10 * Math.min(STEEPEST, rise / cell)));
  }
}
