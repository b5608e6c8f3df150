package org.mapremix.generator.landform;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * What the fine network is shown of its guidance. Unlike ranges, fine ground has a true scale:
 * scree lies at one angle everywhere. So it sees the grade itself, as well as the shape.
 */
final class FinePlanes {
  /** Cells round a place against which its prominence is measured. */
  private static final double SURROUNDINGS = 6;

  /** The grade that even level ground counts as having. */
  private static final double LEAST_GRADE = 0.02;

  private FinePlanes() {}

  /** Nine planes. */
  static float[][] of(Guidance guidance) {
    Raster u = guidance.heights();
    int width = u.width();
    int height = u.height();
    double cell = guidance.cell();
    Raster scale = guidance.scale();
    Raster east =
        Raster.of(width, height, (x, y) -> (u.clamped(x + 1, y) - u.clamped(x - 1, y)) / 2 / cell);
    Raster south =
        Raster.of(width, height, (x, y) -> (u.clamped(x, y + 1) - u.clamped(x, y - 1)) / 2 / cell);
    Raster grade =
        Filters.blur(east.combine(south, (e, s) -> Math.sqrt(e * e + s * s) + LEAST_GRADE), 3);
    Raster curvature = Guidance.curvature(u);
    double sharpness = 0.5 + guidance.blur();
    return new float[][] {
      east.combine(grade, (part, whole) -> 1.4 * part / whole).values(),
      south.combine(grade, (part, whole) -> 1.4 * part / whole).values(),
      east.map(part -> squashed(3 * part)).values(),
      south.map(part -> squashed(3 * part)).values(),
      curvature.combine(scale, (bend, unit) -> squashed(0.4 * sharpness * bend / unit)).values(),
      Filters.blur(curvature, 2)
          .combine(scale, (bend, unit) -> squashed(0.7 * sharpness * bend / unit))
          .values(),
      Filters.blur(curvature, SURROUNDINGS)
          .combine(grade, (bend, whole) -> squashed(12 * bend / (whole * cell)))
          .values(),
      scale.map(unit -> 0.7 * Math.log(40 * unit / cell)).values(),
      guidance.sea().map(share -> 2 * share).values()
    };
  }

  /** Nearly the same within ±2, and never beyond ±4. */
  private static double squashed(double value) {
    return value / Math.sqrt(1 + value * value / 16);
  }
}
