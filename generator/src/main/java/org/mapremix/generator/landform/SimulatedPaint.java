package org.mapremix.generator.landform;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Dice;

/**
 * Paints real land as a person might: blurred, a little astray, and often in a few flat greys. A
 * network that is trained on an exact blur learns to sharpen, and gives real paint rings and rims.
 */
final class SimulatedPaint {
  // The narrowest and the widest brush, in cells.
  private static final double FINEST_BRUSH = 1.3;
  private static final double WIDEST_BRUSH = 8;

  /** How far paint strays, as a share of the brush. */
  private static final double STRAY = 0.25;

  /** Share of the paintings that are in flat greys, and the most greys. */
  private static final double FLAT = 0.45;

  private static final int MOST_GREYS = 8;

  // The least and most cells by which paint is blurred before the network sees it.
  private static final double LEAST_SOFTENING = 1.2;
  private static final double MOST_SOFTENING = 3.2;

  private SimulatedPaint() {}

  /** {@code height} is square, and {@code sea} is 1 in the sea. */
  static Guidance of(Raster height, Raster sea, double cell, SplittableRandom random) {
    double brush = FINEST_BRUSH * Math.pow(WIDEST_BRUSH / FINEST_BRUSH, random.nextDouble());
    UnaryOperator<Raster> wobble =
        wobble(
            height.width(),
            (int) (3 * brush + 2),
            STRAY * brush * random.nextDouble(0.3, 1.5),
            random);
    Raster greys = Filters.blur(height.combine(sea, (h, wet) -> h * (1 - wet)), brush);
    Raster blue = sea;
    if (sea.max() > 0) {
      greys = greys.combine(Filters.blur(sea, brush), (sum, wet) -> sum / Math.max(0.02, 1 - wet));
      blue = wobble.apply(Filters.blur(sea, Math.min(3, brush / 2))).map(wet -> wet > 0.5 ? 1 : 0);
    }
    greys = wobble.apply(greys);
    if (random.nextDouble() < FLAT) {
      greys = flattened(greys, random.nextInt(2, MOST_GREYS + 1));
    }
    return Guidance.of(
        Filters.blur(
            greys.combine(blue, (h, wet) -> h * (1 - wet)),
            random.nextDouble(LEAST_SOFTENING, MOST_SOFTENING)),
        blue,
        cell,
        Guidance.PAINT);
  }

  /** Each of {@code count} even zones of height gets its mean. */
  private static Raster flattened(Raster greys, int count) {
    float lowest = greys.min();
    double step = Math.max(1e-3, 1.001 * (greys.max() - lowest) / count);
    double[] sums = new double[count];
    int[] cells = new int[count];
    for (float grey : greys.values()) {
      int zone = (int) ((grey - lowest) / step);
      sums[zone] += grey;
      cells[zone]++;
    }
    return greys.map(
        grey -> {
          int zone = (int) (((float) grey - lowest) / step);
          return sums[zone] / cells[zone];
        });
  }

  /** Moves a square raster's cells by about {@code amount}, in bends of {@code spacing} cells. */
  static UnaryOperator<Raster> wobble(
      int side, int spacing, double amount, SplittableRandom random) {
    Raster east = smoothNoise(side, spacing, random);
    Raster south = smoothNoise(side, spacing, random);
    return raster ->
        Raster.of(
            side,
            side,
            (x, y) ->
                raster.sample(
                    x + 0.5 + amount * east.get(x, y), y + 0.5 + amount * south.get(x, y)));
  }

  /** Values with a deviation of about 1 that change over {@code spacing} cells. */
  static Raster smoothNoise(int side, int spacing, SplittableRandom random) {
    int knots = side / spacing + 1;
    return Resampling.enlarge(
        Raster.of(knots, knots, Dice.of(random.nextLong())::normal), spacing, side, side);
  }
}
