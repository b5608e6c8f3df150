package org.mapremix.generator.landform;

import java.util.SplittableRandom;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Dice;

/** Makes of real lidar the coarser level that the fine network might have been given. */
final class FineExample {
  /** Share of the examples that double a level. */
  private static final double DOUBLING = 0.5;

  /**
   * A map or a painting is blurred already, and nobody knows how much. So the land is blurred by up
   * to this share more than the network is told, and it learns not to sharpen.
   */
  private static final double HIDDEN_BLUR = 0.8;

  /** How far such a level strays, as a share of the blur. */
  private static final double STRAY = 0.15;

  // The most noise on a level that is doubled and on any other, as shares of its finest shapes.
  private static final double DOUBLING_NOISE = 0.2;
  private static final double LEVEL_NOISE = 0.7;

  private FineExample() {}

  /** {@code height} is square, and {@code sea} is 1 in the sea. */
  static Guidance guidance(Raster height, Raster sea, double cell, SplittableRandom random) {
    if (random.nextDouble() < DOUBLING) {
      Raster level = coarsened(height, 2, DOUBLING_NOISE, random);
      return Guidance.above(level, sea, cell, Guidance.DOUBLED);
    }
    double blur =
        Guidance.LEAST_FINE_BLUR
            * Math.pow(Guidance.MOST_BLUR / Guidance.LEAST_FINE_BLUR, random.nextDouble());
    Raster spoiled =
        SimulatedPaint.wobble(
                height.width(), (int) (4 * blur + 2), STRAY * blur * random.nextDouble(), random)
            .apply(Filters.blur(height, blur * random.nextDouble(HIDDEN_BLUR)));
    int ratio = blur < 1.5 || random.nextDouble() < 0.2 ? 2 : 4;
    return Guidance.above(coarsened(spoiled, ratio, LEVEL_NOISE, random), sea, cell, blur);
  }

  /** On its own cells again. */
  private static Raster coarsened(
      Raster height, int ratio, double mostNoise, SplittableRandom random) {
    Raster coarse = Resampling.shrink(height, ratio);
    Raster finest = Filters.blur(Guidance.curvature(coarse).map(bend -> Math.abs(bend) / 3), 1.5);
    Dice dice = Dice.of(random.nextLong());
    double noise = random.nextDouble(mostNoise);
    return Resampling.enlarge(
        Raster.of(
            coarse.width(),
            coarse.height(),
            (x, y) -> coarse.get(x, y) + noise * finest.get(x, y) * dice.normal(x, y)),
        ratio,
        height.width(),
        height.height());
  }
}
