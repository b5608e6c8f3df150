package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;

/**
 * A colour ramp of the plotting programs.
 *
 * @param shore the share of the ramp, from its low end, that is as blue as water
 * @param colours 0xRRGGBB from low to high
 */
record Ramp(String name, double shore, int[] colours) {
  private static final int STEPS_BETWEEN_STOPS = 8;
  private static final List<Ramp> ALL = load();
  private static final int SAMPLE_SIDE = 56;

  /** A colour this near to a ramp is on it, allowing for JPEG. */
  private static final double NEAR = 0.055;

  /** A colour this far from the ramp is a label or a line, and has no height. */
  private static final double FOREIGN = 0.25;

  /** The share of a picture that must lie on the ramp. */
  private static final double MOST = 0.93;

  /** Heights use at least this many of the ramp's sixteenths; a few flat paints use fewer. */
  private static final int LEAST_PARTS = 5;

  private static final int PARTS = 16;

  /** Each colour's lowest bits are dropped for the look-up. */
  private static final int COARSE = 0xfefefe;

  /** The ramp that has most of the picture's colours. */
  static Ramp nearest(Picture picture) {
    Map<Integer, Long> counts = sample(picture);
    return ALL.stream()
        .map(ramp -> Map.entry(ramp, ramp.misfit(counts)))
        .min(Comparator.comparingDouble(Map.Entry::getValue))
        .orElseThrow()
        .getKey();
  }

  /** Whether the picture was coloured with this ramp. */
  boolean fits(Picture picture) {
    Map<Integer, Long> counts = sample(picture);
    long[] parts = new long[PARTS];
    counts.forEach(
        (rgb, count) -> {
          int step = step(rgb);
          if (Pictures.distance(rgb, colours[step]) < NEAR) {
            parts[step * PARTS / colours.length] += count;
          }
        });
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    return Arrays.stream(parts).sum() > MOST * all
        && Arrays.stream(parts).filter(count -> count > all / 1000).count() >= LEAST_PARTS;
  }

  /** From 0 to 1 along the ramp. */
  Raster heights(Picture picture) {
    Map<Integer, Double> known = new ConcurrentHashMap<>();
    Function<Integer, Double> height =
        rgb -> {
          int step = step(rgb);
          return Pictures.distance(rgb, colours[step]) > FOREIGN
              ? Double.NaN
              : step / (colours.length - 1.0);
        };
    return Pictures.measure(
        picture,
        i ->
            picture.opaque(i)
                ? known.computeIfAbsent(Pictures.rgb(picture, i) & COARSE, height)
                : Double.NaN);
  }

  private double misfit(Map<Integer, Long> counts) {
    return counts.entrySet().stream()
        .mapToDouble(
            seen ->
                seen.getValue()
                    * Math.min(
                        FOREIGN, Pictures.distance(seen.getKey(), colours[step(seen.getKey())])))
        .sum();
  }

  /** The nearest stop, and then the nearest step round it. */
  private int step(int rgb) {
    int stop = nearest(rgb, 0, colours.length, STEPS_BETWEEN_STOPS);
    return nearest(
        rgb,
        Math.max(0, stop - STEPS_BETWEEN_STOPS),
        Math.min(colours.length, stop + STEPS_BETWEEN_STOPS),
        1);
  }

  private int nearest(int rgb, int from, int to, int stride) {
    int best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int step = from; step < to; step += stride) {
      double distance = Pictures.distance(rgb, colours[step]);
      if (distance < least) {
        least = distance;
        best = step;
      }
    }
    return best;
  }

  private static Map<Integer, Long> sample(Picture picture) {
    int step = 1 + picture.width() * picture.height() / (SAMPLE_SIDE * SAMPLE_SIDE);
    int width = picture.width();
    // The blend at the edge of flat paint may happen to lie on a ramp, but is far steeper.
    return IntStream.iterate(
            width + 1, i -> i < width * (picture.height() - 1) - 1, i -> i + (step | 1))
        .filter(i -> picture.opaque(i) && isGentle(picture, i, 1) && isGentle(picture, i, width))
        .mapToObj(i -> Pictures.rgb(picture, i))
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  private static boolean isGentle(Picture picture, int pixel, int step) {
    return Pictures.distance(
            Pictures.rgb(picture, pixel - step), Pictures.rgb(picture, pixel + step))
        < FOREIGN;
  }

  private static List<Ramp> load() {
    try (InputStream in = Objects.requireNonNull(Ramp.class.getResourceAsStream("ramps.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> parse(line.split(" ", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Ramp parse(String[] words) {
    int[] stops = Arrays.stream(words).skip(2).mapToInt(hex -> Integer.parseInt(hex, 16)).toArray();
    int[] colours =
        IntStream.rangeClosed(0, (stops.length - 1) * STEPS_BETWEEN_STOPS)
            .map(
                step -> {
                  int stop = step / STEPS_BETWEEN_STOPS;
                  float share = step % STEPS_BETWEEN_STOPS / (float) STEPS_BETWEEN_STOPS;
                  return mix(stops[stop], stops[Math.min(stops.length - 1, stop + 1)], share);
                })
            .toArray();
    return new Ramp(words[0], Double.parseDouble(words[1]), colours);
  }

  private static int mix(int from, int to, float share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += Byte.SIZE) {
      mixed |=
          Math.round((1 - share) * (from >> shift & 0xff) + share * (to >> shift & 0xff)) << shift;
    }
    return mixed;
  }
}
