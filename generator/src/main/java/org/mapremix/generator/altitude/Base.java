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
  /** Metres added to the relief, so that a plain's heights can be divided by it. */
  private static final double LEAST_RELIEF = 0.5;

  /** Cells over which slopes are averaged into relief, lest it drop to nothing on a crest. */
  private static final double RELIEF_BLUR = 3.5;

  /** Coarser cells of blur in {@link #softlyAbove}. */
  private static final double SOFTENING = 0.6;

  /**
   * The limit on the rise over run that the networks are told. Real land is seldom steeper over a
   * wide area, and they answer steeper inputs with rubble.
   */
  private static final double STEEPEST = 0.6;

  // The cell in metres whose scale input is 0, and the doublings below and above it at which that
  // input stops changing. Trained styles hold only for these values.
  private static final int USUAL_CELL = 120;
  private static final double FINEST_DOUBLINGS = 2.5;
  private static final int COARSEST_DOUBLINGS = 4;

  // The gain on the logarithm of the steepness, and the slope, as one in so many, whose input is 0.
  private static final double STEEPNESS_GAIN = 0.7;
  private static final int RUN_PER_RISE = 10;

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
    return (float)
        (Math.max(
                -FINEST_DOUBLINGS,
                Math.min(COARSEST_DOUBLINGS, Math.log(cell / USUAL_CELL) / Math.log(2)))
            / 2);
  }

  /** The steepness of the land as a network input, about 0 at one in ten. */
  Raster steepnessInput() {
    return relief.map(
        rise -> STEEPNESS_GAIN * Math.log(RUN_PER_RISE * Math.min(STEEPEST, rise / cell)));
  }
}
