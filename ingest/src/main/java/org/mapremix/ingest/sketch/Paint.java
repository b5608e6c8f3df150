package org.mapremix.ingest.sketch;

/** What a colour means. */
enum Paint {
  RED,
  YELLOW,
  GREEN,
  BLUE,
  /** Purple and brown, which mean nothing. */
  OTHER;

  // Hues in degrees at which each colour begins.
  private static final double ORANGE_FROM = 17;
  private static final double GREEN_FROM = 70;
  private static final double BLUE_FROM = 170;
  private static final double PURPLE_FROM = 268;
  private static final double RED_FROM = 325;

  /** Orange that is darker than this is brown. */
  private static final double DARKEST_ORANGE = 0.6;

  /** {@code brightness} is the greatest of red, green and blue. */
  static Paint of(double hue, double brightness) {
    if (hue < ORANGE_FROM || hue >= RED_FROM) {
      return RED;
    }
    if (hue < GREEN_FROM) {
      return brightness < DARKEST_ORANGE ? OTHER : YELLOW;
    }
    return hue < BLUE_FROM ? GREEN : hue < PURPLE_FROM ? BLUE : OTHER;
  }
}
