package org.mapremix.rasterize.preview;

import org.mapremix.core.Internal;

/** Arithmetic on colours packed as 0xRRGGBB. */
@Internal
public final class Rgb {
  private Rgb() {}

  /** {@code share} of the way from one colour to another, held to 0 to 1. */
  public static int mix(int from, int to, double share) {
    int part = Math.max(0, Math.min(256, (int) (share * 256)));
    int redAndBlue = ((from & 0xff00ff) * (256 - part) + (to & 0xff00ff) * part + 0x800080) >>> 8;
    int green = ((from & 0xff00) * (256 - part) + (to & 0xff00) * part + 0x8000) >>> 8;
    return (redAndBlue & 0xff00ff) | (green & 0xff00);
  }

  /** One colour seen through another. */
  static int multiply(int colour, int filter) {
    return of(
        channel(colour, 0) * channel(filter, 0) / 255f,
        channel(colour, 1) * channel(filter, 1) / 255f,
        channel(colour, 2) * channel(filter, 2) / 255f);
  }

  /** Red is channel 0 and blue is 2. */
  static int channel(int colour, int channel) {
    return (colour >> (16 - 8 * channel)) & 0xff;
  }

  static int of(float red, float green, float blue) {
    return (level(red) << 16) | (level(green) << 8) | level(blue);
  }

  private static int level(float value) {
    return Math.max(0, Math.min(255, (int) (value + 0.5f)));
  }
}
