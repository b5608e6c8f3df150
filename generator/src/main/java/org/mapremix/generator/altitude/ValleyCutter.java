package org.mapremix.generator.altitude;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/**
 * Cuts branching valleys into smooth wished heights, which are far smoother than any real coarse
 * terrain. The land is lifted and worn by stream power, step by step, with the lift steered so that
 * the blurred result stays equal to the blurred wish.
 */
final class ValleyCutter {
  private static final int STEPS = Integer.getInteger("steps", 50);

  /** Share of the drop to its receiver that a cell draining only itself loses in a step. */
  private static final double WEAR = Double.parseDouble(System.getProperty("wear", "0.12"));

  private static final double AREA_POWER = Double.parseDouble(System.getProperty("power", "0.5"));

  /** Streams leave the border at this share of the wished height. */
  private static final double OUTLET = 0.6;

  private final Raster wished;
  private final Courses courses;
  private final double scale;
  private final Dice dice;

  /**
   * @param wished metres above the lowest outlet, positive on land
   * @param scale in cells: what is broader than this stays as wished
   */
  ValleyCutter(Raster wished, Courses courses, double scale, Dice dice) {
    this.wished = wished;
    this.courses = courses;
    this.scale = scale;
    this.dice = dice;
  }

  Raster cut() {
    int width = wished.width();
    // Uneven rock and an uneven start keep valleys on a plain slope from running side by side.
    Warp unevenness = new Warp(dice.fork("rock"), 3 * scale, 1);
    Raster softness =
        Raster.of(
            width, wished.height(), (x, y) -> WEAR * Math.exp(0.7 * unevenness.offset(0, x, y)));
    Raster height =
        Raster.of(
            width,
            wished.height(),
            (x, y) -> wished.get(x, y) * Math.exp(0.3 * unevenness.offset(1, x, y)));
    Raster broad = Filters.blur(wished, scale);
    Raster lift = wished.map(h -> 0.03 * h);
    for (int step = 0; step < STEPS; step++) {
      wear(height, lift, softness, Drainage.of(height, courses, dice.fork(step)));
      Raster shortfall =
          broad.combine(
              Filters.blur(height, scale),
              (want, have) -> Math.max(0.5, Math.min(2, (want + 0.1) / (have + 0.1))));
      height = height.combine(shortfall, (h, ratio) -> h * Math.sqrt(ratio));
      lift = lift.combine(shortfall, (rate, ratio) -> rate * Math.pow(ratio, 0.4));
    }
    return height;
  }

  /** One implicit step, from the outlets upstream. */
  private void wear(Raster height, Raster lift, Raster softness, Drainage drainage) {
    float[] metres = height.values();
    for (int cell : drainage.order()) {
      int below = drainage.receiver()[cell];
      if (below == cell) {
        metres[cell] = (float) (OUTLET * wished.values()[cell]);
        continue;
      }
      int step = Math.abs(below - cell);
      double length = step == 1 || step == height.width() ? 1 : Math.sqrt(2);
      double power =
          softness.values()[cell] * Math.pow(drainage.area().values()[cell], AREA_POWER) / length;
      metres[cell] =
          (float) ((metres[cell] + lift.values()[cell] + power * metres[below]) / (1 + power));
    }
  }
}
