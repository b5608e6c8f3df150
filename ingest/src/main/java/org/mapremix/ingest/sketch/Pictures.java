package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/** Copies of a picture in another size, or on another background. */
final class Pictures {
  /** A pixel with this chroma is paint, which a halving must not thin away. */
  private static final float STRONG_CHROMA = 0.4f;

  /** A block with less than this share of its strongest pixel's chroma holds a hairline. */
  private static final float DILUTED = 0.6f;

  private Pictures() {}

  static Picture map(Picture picture, UnaryOperator<Raster> change) {
    return new Picture(
        change.apply(picture.red()),
        change.apply(picture.green()),
        change.apply(picture.blue()),
        change.apply(picture.alpha()));
  }

  /** A value for each pixel of the picture. */
  static Raster measure(Picture picture, IntToDoubleFunction value) {
    int width = picture.width();
    return Raster.of(width, picture.height(), (x, y) -> value.applyAsDouble(y * width + x));
  }

  /** Evenly spaced pixels, at most {@code side} a side. Unlike a mean, it has no new colours. */
  static Picture sampled(Picture picture, int side) {
    int step = (picture.longerSide() + side - 1) / side;
    return map(
        picture,
        channel ->
            Raster.of(
                (channel.width() + step - 1) / step,
                (channel.height() + step - 1) / step,
                (x, y) -> channel.get(x * step, y * step)));
  }

  /** Means of blocks, at most {@code side} a side. */
  static Picture averaged(Picture picture, int side) {
    int step = (picture.longerSide() + side - 1) / side;
    return step == 1 ? picture : map(picture, channel -> Resampling.shrink(channel, step));
  }

  /** At half the size. Coloured hairlines keep their colour. */
  static Picture halved(Picture picture) {
    int width = (picture.width() + 1) / 2;
    int height = (picture.height() + 1) / 2;
    Picture half = map(picture, channel -> Raster.zeros(width, height));
    Raster.forRows(width, height, y -> halveRow(picture, half, y));
    return half;
  }

  private static void halveRow(Picture picture, Picture half, int y) {
    float[][] from = channels(picture);
    float[][] to = channels(half);
    float[] alpha = from[Picture.ALPHA];
    int down = 2 * y + 1 < picture.height() ? picture.width() : 0;
    for (int x = 0; x < half.width(); x++) {
      int a = 2 * (y * picture.width() + x);
      int b = 2 * x + 1 < picture.width() ? a + 1 : a;
      int c = a + down;
      int d = b + down;
      int at = y * half.width() + x;
      float weight = alpha[a] + alpha[b] + alpha[c] + alpha[d];
      to[Picture.ALPHA][at] = weight / 4;
      boolean even = alpha[a] == alpha[d] && alpha[b] == alpha[c];
      for (int k = 0; k < Picture.ALPHA; k++) {
        float[] in = from[k];
        float sum = alpha[a] * in[a] + alpha[b] * in[b] + alpha[c] * in[c] + alpha[d] * in[d];
        to[k][at] = weight > 0 ? sum / weight : 1;
        even &= in[a] == in[b] && in[a] == in[c] && in[a] == in[d];
      }
      if (!even) {
        int strongest = stronger(picture, stronger(picture, a, b), stronger(picture, c, d));
        float peak = strength(picture, strongest);
        if (peak > STRONG_CHROMA && strength(half, at) < DILUTED * peak) {
          for (int k = 0; k < Picture.CHANNELS; k++) {
            to[k][at] = from[k][strongest];
          }
        }
      }
    }
  }

  private static int stronger(Picture picture, int a, int b) {
    return strength(picture, a) >= strength(picture, b) ? a : b;
  }

  private static float strength(Picture picture, int pixel) {
    return picture.alpha().values()[pixel] * picture.chroma(pixel);
  }

  /** The values of red, green, blue and alpha. */
  static float[][] channels(Picture picture) {
    return new float[][] {
      picture.red().values(),
      picture.green().values(),
      picture.blue().values(),
      picture.alpha().values()
    };
  }

  /** As it looks on white paper. */
  static Picture onWhite(Picture picture) {
    if (picture.alpha().min() >= 1) {
      return picture;
    }
    UnaryOperator<Raster> laid =
        channel -> channel.combine(picture.alpha(), (value, alpha) -> 1 - alpha * (1 - value));
    return new Picture(
        laid.apply(picture.red()),
        laid.apply(picture.green()),
        laid.apply(picture.blue()),
        Raster.filled(picture.width(), picture.height(), 1));
  }

  /** The colour of a pixel as 0xRRGGBB. */
  static int rgb(Picture picture, int pixel) {
    return Math.round(255 * picture.red().values()[pixel]) << 16
        | Math.round(255 * picture.green().values()[pixel]) << 8
        | Math.round(255 * picture.blue().values()[pixel]);
  }

  /** The straight distance between two colours, where black to pure red is 1. */
  static double distance(int rgb, int other) {
    int red = (rgb >> 16) - (other >> 16);
    int green = (rgb >> 8 & 0xff) - (other >> 8 & 0xff);
    int blue = (rgb & 0xff) - (other & 0xff);
    return Math.sqrt(red * red + green * green + blue * blue) / 255;
  }

  /** The value that {@code share} of the values lie under; 0 if there are none. */
  static double quantile(DoubleStream values, double share) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
  }
}
