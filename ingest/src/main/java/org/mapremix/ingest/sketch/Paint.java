package org.mapremix.ingest.sketch;

/** What a colour means. */
enum Paint {
  RED,
  YELLOW,
  GREEN,
  BLUE,
  /** Mountains in a drawing, and nothing over painted heights. */
  BROWN,
  /** Purple, which means nothing. */
  OTHER;

  /** A pixel with less chroma than this is grey. */
  static final double FAINT = 0.11;

  /** Among other pale tints, a blue with this much chroma is still water. */
  private static final double PALEST_WATER = 0.07;

  /** Degrees by which water's hue keeps clear of green. */
  private static final double TEAL = 6;

  // Hues in degrees at which each colour begins.
  private static final double ORANGE_FROM = 17;
  private static final double GREEN_FROM = 70;
  private static final double BLUE_FROM = 170;
  static final double PURPLE_FROM = 268;
  private static final double RED_FROM = 325;

  /** Orange that is darker than this is brown. */
  private static final double DARKEST_ORANGE = 0.6;

  /** The paint of a pixel that is not grey. */
  static Paint at(Picture picture, int pixel) {
    return of(picture.hue(pixel), picture.brightest(pixel));
  }

  /** Whether a pixel of a picture that is coloured all over is water. */
  static boolean isWatery(Picture picture, int pixel) {
    return picture.opaque(pixel)
        && picture.chroma(pixel) > PALEST_WATER
        && picture.hue(pixel) > BLUE_FROM + TEAL
        && picture.hue(pixel) < PURPLE_FROM;
  }

  /** {@code brightness} is the greatest of red, green and blue. */
  static Paint of(double hue, double brightness) {
    if (hue < ORANGE_FROM || hue >= RED_FROM) {
      return RED;
    }
    if (hue < GREEN_FROM) {
      return brightness < DARKEST_ORANGE ? BROWN : YELLOW;
    }
    return hue < BLUE_FROM ? GREEN : hue < PURPLE_FROM ? BLUE : OTHER;
  }
}
