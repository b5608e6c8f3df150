package org.mapremix.generator.altitude;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Level;

/**
 * How rugged a region is, place by place, averaged over the distance that a remix keeps. Coarse
 * heights do not tell a smooth plateau from one cut by gullies; this does, and says nothing of
 * where the gullies are.
 */
public final class Roughness {
  /** Detail is parted into bands between these blurs, in a level's cells. */
  private static final double[] BLURS = {0.7, 1.4, 2.8};

  /** Detail is never scaled by more than this, up or down. */
  private static final double MOST_GAIN = 2.5;

  /** Metres of detail that count as none. */
  private static final double FLAT = 0.02;

  private final Raster real;
  private final Raster measured;
  private final int keep;

  /** {@code measured} is 0 where the heights only fill a void, whose smoothness is not kept. */
  Roughness(Raster real, Raster measured, int keep) {
    this.measured = measured;
    this.real = real;
    this.keep = keep;
  }

  /** Scales each band of {@code made}'s finest detail to the local strength of the region's. */
  Raster impose(Level level, Raster made) {
    int margin = level.margin();
    Raster wanted = Resampling.shrink(real, level.factor());
    double reach = Math.max(3, 0.6 * keep / level.factor());
    Raster trust =
        Filters.blur(Resampling.shrink(measured, level.factor()), reach / 2)
            .map(share -> share * share)
            .window(-margin, -margin, made.width(), made.height());
    Raster result = made;
    Raster realAbove = wanted;
    Raster madeAbove = made;
    for (double blur : BLURS) {
      Raster realBelow = Filters.blur(wanted, blur);
      Raster madeBelow = Filters.blur(made, blur);
      Raster band = madeAbove.combine(madeBelow, (a, b) -> a - b);
      Raster target =
          strength(realAbove.combine(realBelow, (a, b) -> a - b), reach)
              .window(-margin, -margin, made.width(), made.height());
      Raster change =
          target.combine(
              strength(band, reach),
              (want, have) -> Math.max(1 / MOST_GAIN, Math.min(MOST_GAIN, want / have)) - 1);
      result =
          result.combine(
              Raster.of(
                  band.width(),
                  band.height(),
                  (x, y) -> band.get(x, y) * change.get(x, y) * trust.get(x, y)),
              Double::sum);
      realAbove = realBelow;
      madeAbove = madeBelow;
    }
    return result;
  }

  private static Raster strength(Raster band, double reach) {
    return Filters.blur(band.map(value -> value * value), reach)
        .map(mean -> Math.sqrt(Math.max(0, mean)) + FLAT);
  }
}
