package org.mapremix.rasterize.preview;

/**
 * Lights the ground from the north-west, with weaker lights to either side so that no ridge is lost
 * by running toward the sun. Gentle country is exaggerated; shadows are cool and never black.
 */
final class Shading {
  private static final int SHADOW = 0x4c5878;
  private static final int SUNLIGHT = 0xfffdf0;

  /** Slopes are stretched most of the way toward this rise over run. */
  private static final double TELLING_SLOPE = 0.7;

  private static final double MOST_EXAGGERATION = 9;

  private final double exaggeration;

  Shading(Landscape land) {
    exaggeration =
        Math.min(MOST_EXAGGERATION, Math.pow(TELLING_SLOPE / Math.max(1e-3, land.steep()), 0.7));
  }

  /**
   * @param east rise over run toward the east
   * @param south rise over run toward the south
   * @param prominence height above the surroundings over their distance: negative in valleys
   */
  int lit(int colour, double east, double south, double prominence) {
    double light = light(east, south, prominence);
    return light < 0
        ? Rgb.mix(colour, Rgb.multiply(colour, SHADOW), -1.35 * light / (1 - 0.55 * light))
        : Rgb.mix(colour, SUNLIGHT, 1.05 * light);
  }

  /** More or less than level ground gets. */
  double light(double east, double south, double prominence) {
    double x = exaggeration * east;
    double y = exaggeration * south;
    double upright = 1 / Math.sqrt(1 + x * x + y * y);
    double light =
        0.56 * facing(0.707 * (x + y), upright)
            + 0.22 * facing(0.97 * x - 0.26 * y, upright)
            + 0.22 * facing(0.97 * y - 0.26 * x, upright);
    // True light levels off on sunny slopes; this keeps their form.
    light += 0.12 * Math.max(0, x + y) * upright;
    double hollow = exaggeration * prominence;
    return light + 0.22 * hollow / (1 + Math.abs(hollow));
  }

  /** Light from 45 degrees up, less what flat ground gets; {@code rise} is away from the light. */
  private static double facing(double rise, double upright) {
    return Math.max(0, (1 + rise) * upright) - 1;
  }
}
