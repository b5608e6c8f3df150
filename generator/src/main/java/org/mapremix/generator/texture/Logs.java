package org.mapremix.generator.texture;

import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;

/**
 * Colours as the logarithms of red, green and blue, in which a pattern that is added looks alike on
 * light ground and on dark.
 */
final class Logs {
  /** Added to each level of 0 to 1, so that black has a logarithm. */
  private static final double FLOOR = 0.1;

  private static final float[] OF_BYTE = new float[256];

  static {
    for (int level = 0; level < OF_BYTE.length; level++) {
      OF_BYTE[level] = (float) of(level / 255.0);
    }
  }

  private Logs() {}

  /** Of a level of 0 to 1. */
  static double of(double level) {
    return Math.log(level + FLOOR);
  }

  /** Of one band of a packed colour. */
  static float of(int colour, int band) {
    return OF_BYTE[Colours.part(colour, band)];
  }

  /** The levels by which one of 0 to 255 rises for each unit of its logarithm. */
  static double slope(double level) {
    return level + 255 * FLOOR;
  }

  static List<Raster> of(Colours picture) {
    return IntStream.range(0, 3)
        .mapToObj(
            band ->
                Raster.of(picture.width(), picture.height(), (x, y) -> of(picture.get(x, y), band)))
        .toList();
  }

  static int pack(double red, double green, double blue) {
    return Colours.pack(
        255 * (Math.exp(red) - FLOOR),
        255 * (Math.exp(green) - FLOOR),
        255 * (Math.exp(blue) - FLOOR));
  }
}
