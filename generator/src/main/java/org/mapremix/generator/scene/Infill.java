package org.mapremix.generator.scene;

import org.mapremix.core.Internal;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/** Carries values on into the cells that have none. */
@Internal
public final class Infill {
  private Infill() {}

  /** Fills NaN smoothly from the values round it, coarse to fine; 0 if there are none. */
  public static Raster continued(Raster values) {
    if (values.width() <= 1 && values.height() <= 1) {
      return values.map(value -> Double.isNaN(value) ? 0 : value);
    }
    Raster known = Resampling.shrink(values.map(value -> Double.isNaN(value) ? 0 : 1), 2);
    Raster coarser =
        Resampling.shrink(values.map(value -> Double.isNaN(value) ? 0 : value), 2)
            .combine(known, (sum, share) -> share > 0 ? sum / share : Double.NaN);
    Raster guess = Resampling.enlarge(continued(coarser), 2, values.width(), values.height());
    for (int pass = 0; pass < 3; pass++) {
      guess =
          values.combine(
              Filters.blur(guess, 1), (value, around) -> Double.isNaN(value) ? around : value);
    }
    return guess;
  }

  /** From 0 up to 0 to 1 from 1 on, with no corner at either end. */
  public static double ramp(double share) {
    double t = Math.max(0, Math.min(1, share));
    return t * t * (3 - 2 * t);
  }
}
