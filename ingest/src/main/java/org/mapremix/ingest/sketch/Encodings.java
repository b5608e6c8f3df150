package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.ReadAs;

/** Pictures that hold numbers and are not meant to be looked at. */
final class Encodings {
  private static final int WHITE_16 = 0xffff;
  private static final int SAMPLE_SIDE = 128;

  /** Metres that no ground on Earth exceeds. */
  static final int HIGHEST = 9000;

  static final int DEEPEST = -12_000;

  /** Terrain has at least this many different values, and paint has fewer. */
  private static final int LEAST_LEVELS = 12;

  /** Terrarium's red from the deepest sea to the highest peak, and at 0 m. */
  private static final int LEAST_RED = 84;

  private static final int MOST_RED = 163;
  private static final int ZERO_RED = 128;

  /** An unused channel stays under this, JPEG's noise included. */
  private static final double UNUSED = 0.06;

  private static final double NEARLY_ALL = 0.98;

  private Encodings() {}

  static Optional<ReadAs> guess(Picture picture) {
    Picture sample = Pictures.sampled(picture, SAMPLE_SIDE);
    int[] seen = sample.where(sample::opaque).stream().toArray();
    int[] colours = Arrays.stream(seen).map(i -> Pictures.rgb(sample, i)).toArray();
    if (Arrays.stream(seen).allMatch(i -> sample.chroma(i) == 0)) {
      return isMetres(sample, seen) ? Optional.of(ReadAs.METRES) : Optional.empty();
    }
    if (Arrays.stream(colours).distinct().limit(LEAST_LEVELS).count() < LEAST_LEVELS) {
      return Optional.empty();
    }
    if (isTerrainRgb(colours)) {
      return Optional.of(ReadAs.TERRAIN_RGB);
    }
    if (isTerrarium(picture, colours)) {
      return Optional.of(ReadAs.TERRARIUM);
    }
    return isOneChannel(sample, seen) ? Optional.of(ReadAs.CHANNEL) : Optional.empty();
  }

  /** Metres, or for {@link ReadAs#CHANNEL} shares of white; NaN where transparent. */
  static Raster heights(Picture picture, ReadAs encoding) {
    float[] channel = strongest(picture).values();
    return Pictures.measure(
        picture,
        i -> {
          double red = steps(picture.red(), i);
          double green = steps(picture.green(), i);
          double blue = steps(picture.blue(), i);
          return !picture.opaque(i)
              ? Double.NaN
              : switch (encoding) {
                case TERRAIN_RGB -> (65536 * red + 256 * green + blue - 100_000) / 10;
                case TERRARIUM -> 256 * red + green + blue / 256 - 32768;
                case METRES -> Math.round(picture.grey(i) * WHITE_16);
                default -> channel[i];
              };
        });
  }

  /** From 0 to 255, in sixteenths: shrinking leaves fractions, and rounding errors must go. */
  private static double steps(Raster channel, int pixel) {
    return Math.rint(channel.values()[pixel] * 255.0 * 16) / 16;
  }

  private static Raster strongest(Picture picture) {
    Raster best = picture.red().mean() > picture.green().mean() ? picture.red() : picture.green();
    return best.mean() > picture.blue().mean() ? best : picture.blue();
  }

  /** Eight bits give only multiples of 257. */
  private static boolean isMetres(Picture sample, int[] seen) {
    int[] values =
        Arrays.stream(seen).map(i -> Math.round(sample.grey(i) * WHITE_16)).distinct().toArray();
    return Arrays.stream(values).allMatch(value -> value <= HIGHEST)
        && Arrays.stream(values).filter(value -> value % 257 != 0).count() >= LEAST_LEVELS;
  }

  /** Red is 1 from 3,446 m under the sea to 3,107 m above it, and 2 from there up. */
  private static boolean isTerrainRgb(int[] colours) {
    return Arrays.stream(colours).allMatch(rgb -> rgb >> 16 <= 2)
        && Arrays.stream(colours).filter(rgb -> rgb >> 16 > 0).count() > colours.length / 2;
  }

  /** Wherever red steps up, green starts again from the bottom. */
  private static boolean isTerrarium(Picture picture, int[] colours) {
    if (Arrays.stream(colours)
            .filter(rgb -> rgb >> 16 >= LEAST_RED && rgb >> 16 <= MOST_RED)
            .count()
        < NEARLY_ALL * colours.length) {
      return false;
    }
    int steps = 0;
    int carries = 0;
    for (int i = 1; i < picture.width() * picture.height(); i++) {
      double red = steps(picture.red(), i) - steps(picture.red(), i - 1);
      double green = steps(picture.green(), i) - steps(picture.green(), i - 1);
      if (red != 0 && i % picture.width() > 0) {
        steps++;
        carries += Math.abs(red) <= 2 && Math.signum(red) * green < -ZERO_RED / 2.0 ? 1 : 0;
      }
    }
    return steps == 0 ? colours[0] >> 16 == ZERO_RED : carries > steps / 2;
  }

  /** Pure paint on black also leaves two channels empty, but is mostly of one strength. */
  private static boolean isOneChannel(Picture sample, int[] seen) {
    float[] used = strongest(sample).values();
    long pure =
        Arrays.stream(seen)
            .filter(
                i -> {
                  float all =
                      sample.red().values()[i]
                          + sample.green().values()[i]
                          + sample.blue().values()[i];
                  return all - used[i] < UNUSED;
                })
            .count();
    int[] counts = new int[256];
    Arrays.stream(seen).forEach(i -> counts[Math.round(255 * used[i])]++);
    int lit = IntStream.of(counts).skip(1).sum();
    return pure >= NEARLY_ALL * seen.length
        && sample.where(i -> sample.chroma(i) > Paint.FAINT).share() > 1 - NEARLY_ALL
        && lit > seen.length / 20
        && IntStream.of(counts).skip(1).filter(count -> count > lit / 200).count() >= LEAST_LEVELS
        && counts[255] < lit / 4;
  }
}
