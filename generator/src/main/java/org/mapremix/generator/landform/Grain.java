package org.mapremix.generator.landform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Infill;
import org.mapremix.generator.scene.Quantiles;

/**
 * Tells paint that has small shapes everywhere, as a heightmap of real ground does, from a few
 * strokes on even greys.
 */
final class Grain {
  /** The wider of the two blurs is this many times the other. */
  private static final double WIDER = 3;

  /**
   * Under a wider blur, the bends of the smoother half of the ground weaken as the blur to some
   * power. It is 0.4 to 1.5 for soft paintings of lidar, and about 0.2 or less for strokes.
   */
  private static final double LEAST_POWER = 0.32;

  private static final double[] SMOOTHER = {0.25, 0.5};

  /** A sketch with more bare land than this share is a drawing. */
  private static final double MOST_BARE = 0.2;

  private Grain() {}

  /**
   * @param greys NaN where nothing is painted
   * @param shore negative in the sea, which is left out
   * @param blur pixels; shapes finer than this do not count
   */
  static boolean isReal(Raster greys, Raster shore, double blur) {
    if (greys.combine(shore, (grey, inland) -> Double.isNaN(grey) && inland > 0 ? 1 : 0).mean()
        > MOST_BARE) {
      return false;
    }
    Raster paint = Infill.continued(greys);
    double[] near = bends(paint, shore, blur);
    double[] wide = bends(paint, shore, WIDER * blur);
    if (near.length == 0 || wide.length == 0) {
      return false;
    }
    double power = 0;
    for (double share : SMOOTHER) {
      power +=
          Math.log(
                  Quantiles.of(Arrays.stream(near), share)
                      / Quantiles.of(Arrays.stream(wide), share))
              / Math.log(WIDER);
    }
    return power / SMOOTHER.length > LEAST_POWER;
  }

  private static double[] bends(Raster paint, Raster shore, double blur) {
    int factor = (int) Math.max(1, blur / 2);
    float[] bends =
        Guidance.curvature(Mirror.blurred(Resampling.shrink(paint, factor), blur / factor))
            .values();
    float[] inland = Resampling.shrink(shore, factor).values();
    return IntStream.range(0, bends.length)
        .filter(i -> inland[i] > 0)
        .mapToDouble(i -> Math.abs(bends[i]) / (factor * factor))
        .toArray();
  }
}
