package org.mapremix.generator.landform;

import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
/** Finds how much paint must be blurred to have no edges that real ground would not have. */
final class Brush {
  /** Each blur that is tried is this many times the last. */
  private static final double STEP = 1.3;

  /**
   * Under a wider blur, bends weaken as the blur to some power: 1.5 for a stroke's edge, 3 for the
   * steps between 8-bit greys, and less than this for real ground and for a soft brush.
   */
  private static final double SOFT = 1;

  private Brush() {}

  /** In pixels, from {@code least} to {@code most}. */
  static double softening(Raster paint, double least, double most) {
    double blur = Math.min(least, most);
    double bends = bends(paint, blur);
    for (; blur < most; blur *= STEP) {
      double wider = bends(paint, STEP * blur);
      if (bends <= wider * Math.pow(STEP, SOFT)) {
        return blur;
      }
      bends = wider;
    }
    return most;
  }

  private static double bends(Raster paint, double blur) {
    int factor = (int) Math.max(1, blur / 3);
    Raster small = Mirror.blurred(Resampling.shrink(paint, factor), blur / factor);
    return Math.sqrt(Guidance.curvature(small).map(bend -> bend * bend).mean()) / (factor * factor);
  }
}
