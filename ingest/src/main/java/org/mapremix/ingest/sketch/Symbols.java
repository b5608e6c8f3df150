package org.mapremix.ingest.sketch;

import java.util.Arrays;

/**
 * Ink of one colour, sorted into what a hand draws on a map. No pixel is in two parts.
 *
 * @param mountains carets, triangles and humps
 * @param lines all the rest: coasts, rivers, ridges
 */
record Symbols(
    Mask lettering,
    Mask waves,
    Mask trees,
    Mask houses,
    Mask mountains,
    Dashes dashes,
    Mask lines) {
  // Shares of the longer side.
  private static final double SHORTEST_WAVE = 0.015;
  private static final double LONGEST_WAVE = 0.11;
  private static final double TALLEST_WAVE = 0.025;
  private static final double LARGEST_HUMP = 0.09;

  /** A zigzag that is lower than this share of the longer side is a wave, however sharp. */
  private static final double LOW_WAVE = 0.02;

  /** A wave is at least this many times as long as it is tall. */
  private static final double FLAT = 2;

  /** More separate marks than this are a texture or a photograph, with no symbols to find. */
  static final int MOST_MARKS = 4000;

  static Symbols in(Mask ink) {
    Mask none = ink.blank();
    if (ink.isEmpty() || ink.patches().size() > MOST_MARKS) {
      return new Symbols(none, none, none, none, none, new Dashes(none, none), ink);
    }
    int side = ink.longerSide();
    double pen = pen(ink);
    Mask carets = Carets.in(ink, pen);
    Mask waves =
        ink.keepBlots(
            blot ->
                isWave(blot, side)
                    && (blot.height() < LOW_WAVE * side || carets.shareOf(blot.pixels()) < 0.5));
    Mask lettering = Lettering.in(ink.minus(waves), carets);
    Mask rest = ink.minus(waves).minus(lettering);
    Dashes dashes = Dashes.in(rest);
    rest = rest.minus(dashes.marks());
    Figures figures = Figures.in(rest, pen);
    rest = rest.minus(figures.all());
    Mask mountains =
        rest.and(carets)
            .or(
                rest.keepBlots(
                    blot -> carets.shareOf(blot.pixels()) > 0.6 || isHump(blot, side, pen)));
    return new Symbols(
        lettering,
        waves,
        figures.trees(),
        figures.houses(),
        mountains.or(figures.peaks()),
        dashes,
        rest.minus(mountains));
  }

  /** The usual width of the strokes, in pixels. */
  static double pen(Mask ink) {
    Mask thin = Skeleton.of(ink);
    double[] widths =
        ink.patches().stream()
            .mapToDouble(patch -> 1 / Math.max(thin.shareOf(patch), 1.0 / patch.length))
            .toArray();
    double overall = ink.count() / Math.max(1.0, thin.count());
    // A skeleton has about 0.9 pixels for each pixel of length.
    return Math.max(1, 0.9 * Math.min(overall, Pictures.quantile(Arrays.stream(widths), 0.5)));
  }

  /** How many separate marks show that this is a map drawn in symbols. */
  int count() {
    return mountains.patches().size()
        + waves.patches().size()
        + trees.patches().size()
        + houses.patches().size();
  }

  /** A short, flat line that rises and falls more than once. */
  private static boolean isWave(Blot blot, int side) {
    if (blot.width() < Math.max(SHORTEST_WAVE * side, FLAT * blot.height())
        || blot.width() > LONGEST_WAVE * side
        || blot.height() > TALLEST_WAVE * side
        || blot.foldedColumns() > blot.width() / 5) {
      return false;
    }
    double[] middles = middles(blot);
    double swing = Math.max(0.9, blot.height() / 5.0);
    int turns = 0;
    int way = 0;
    double extreme = middles[0];
    for (double middle : middles) {
      if (way * (middle - extreme) > 0) {
        extreme = middle;
      } else if (Math.abs(middle - extreme) > swing) {
        turns += way == 0 ? 0 : 1;
        way = middle > extreme ? 1 : -1;
        extreme = middle;
      }
    }
    return turns >= 2;
  }

  /** An arch, or a caret that is too small or too round to be found by its legs. */
  private static boolean isHump(Blot blot, int side, double pen) {
    if (blot.extent() > LARGEST_HUMP * side
        || blot.width() < SHORTEST_WAVE * side
        || blot.height() < Math.max(2.5 * pen, blot.width() / 3.5)) {
      return false;
    }
    double[] middles = middles(blot);
    double top = Arrays.stream(middles).min().orElseThrow();
    return Math.min(middles[0], middles[middles.length - 1]) - top > 0.4 * blot.height()
        && blot.foldedColumns() < blot.width() / 2;
  }

  /** For each column, the mean row of its ink. */
  private static double[] middles(Blot blot) {
    double[] sums = new double[blot.width()];
    int[] counts = new int[blot.width()];
    for (int pixel : blot.pixels()) {
      sums[pixel % blot.stride() - blot.left()] += Math.floorDiv(pixel, blot.stride());
      counts[pixel % blot.stride() - blot.left()]++;
    }
    Arrays.setAll(sums, x -> sums[x] / counts[x]);
    return sums;
  }
}
