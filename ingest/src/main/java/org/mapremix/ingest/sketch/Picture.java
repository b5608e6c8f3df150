package org.mapremix.ingest.sketch;

import java.util.function.IntPredicate;
import org.mapremix.core.grid.Raster;

/** Colours as they are stored, with no gamma applied, from 0 to 1; alpha is not multiplied in. */
record Picture(Raster red, Raster green, Raster blue, Raster alpha) {
  static final int CHANNELS = 4;
  static final int ALPHA = 3;

  int width() {
    return red.width();
  }

  int height() {
    return red.height();
  }

  int longerSide() {
    return Math.max(width(), height());
  }

  boolean opaque(int pixel) {
    return alpha.values()[pixel] >= 0.5;
  }

  float brightest(int pixel) {
    return Math.max(red.values()[pixel], Math.max(green.values()[pixel], blue.values()[pixel]));
  }

  float darkest(int pixel) {
    return Math.min(red.values()[pixel], Math.min(green.values()[pixel], blue.values()[pixel]));
  }

  /** 0 for a grey, 1 for a pure colour. */
  float chroma(int pixel) {
    return brightest(pixel) - darkest(pixel);
  }

  /** Luma, which JPEG stores more finely than colour. */
  float grey(int pixel) {
    float middle = green.values()[pixel];
    return middle
        + 0.299f * (red.values()[pixel] - middle)
        + 0.114f * (blue.values()[pixel] - middle);
  }

  /** Degrees from red, through yellow at 60 and blue at 240; NaN for a grey. */
  float hue(int pixel) {
    float r = red.values()[pixel];
    float g = green.values()[pixel];
    float b = blue.values()[pixel];
    float chroma = chroma(pixel);
    float sixths =
        r >= g && r >= b ? (g - b) / chroma : g >= b ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
    return 60 * (sixths < 0 ? sixths + 6 : sixths);
  }

  Mask where(IntPredicate test) {
    return Mask.of(width(), height(), test);
  }

  /** The greys, with NaN where the picture is transparent or {@code hidden}. */
  Raster greys(IntPredicate hidden) {
    return Raster.of(
        width(),
        height(),
        (x, y) -> {
          int i = y * width() + x;
          return opaque(i) && !hidden.test(i) ? grey(i) : Double.NaN;
        });
  }
}
