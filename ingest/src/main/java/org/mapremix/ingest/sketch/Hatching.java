package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.List;

/** Fills areas that a hand hatched, scribbled or rubbed in with a crayon. */
final class Hatching {
  /** Half the widest gap between the strokes of one area, as a share of the longer side. */
  private static final double WIDEST_GAP = 0.022;

  /** Paint that is deeper than this share of the longer side is solid, and needs no filling. */
  private static final double SOLID = 0.016;

  /** An area has at least this many gaps. Rivers that meet or bend leave fewer. */
  private static final int LEAST_GAPS = 7;

  /** Paper shows through at least this share of a hatched area. */
  private static final double LEAST_BARE = 0.005;

  /** Wax leaves at least this many pinholes in a picture. */
  private static final int GRAINY = 60;

  /** A place that the hand missed is at most this many times as wide as the widest gap. */
  private static final double WIDEST_MISS = 3;

  /** This share of an island is clear of narrow corners. */
  private static final double ROUNDED = 0.93;

  /** A strip's area is over this many times the square of its depth. */
  private static final double LONG = 14;

  private Hatching() {}

  /** Whether paper shows through the paint in many tiny places. */
  static boolean isGrainy(Mask paint, Mask paper) {
    double pinhole = 4 * Paints.speck(paint.longerSide());
    return paint.gaps().stream()
            .filter(gap -> gap.length < pinhole && paper.shareOf(gap) > 0.5)
            .count()
        > GRAINY;
  }

  /** The paint with its hatched areas made solid. Single strokes stay as they are. */
  static Mask filled(Mask paint) {
    double radius = WIDEST_GAP * paint.longerSide();
    Mask closed = paint.closed(radius);
    Mask added = closed.minus(paint);
    List<int[]> gaps = paint.isEmpty() ? List.of() : added.inverse().gaps();
    if (gaps.size() < LEAST_GAPS) {
      return paint;
    }
    Mask firsts = paint.blank();
    gaps.forEach(gap -> firsts.pixels()[gap[gap.length / 2]] = true);
    Mask solid = paint.opened(SOLID * paint.longerSide());
    Mask areas =
        closed
            .opened(radius * 0.8)
            .keep(
                area ->
                    firsts.shareOf(area) * area.length >= LEAST_GAPS
                        && added.shareOf(area) > LEAST_BARE
                        && (solid.shareOf(area) < 0.6
                            || firsts.shareOf(area) * area.length >= GRAINY / 2.0))
            .grown(radius / 2);
    // Within a drawn outline the gaps are closed all round, and narrow capes need not drown.
    Mask enclosed = paint.blank();
    paint.gaps().stream()
        .filter(gap -> Arrays.stream(gap).allMatch(closed::has) && areas.shareOf(gap) > 0)
        .forEach(enclosed::add);
    Mask open = added.and(areas);
    Mask filled = paint.or(enclosed.count() > 0.8 * open.count() ? enclosed : open.or(enclosed));
    return filled.or(missed(paint, areas, radius));
  }

  /** Wider gaps that the hand left. They are ragged or long, where an island is rounded. */
  private static Mask missed(Mask paint, Mask areas, double radius) {
    Mask missed = paint.blank();
    if (areas.isEmpty()) {
      return missed;
    }
    float[] depths = paint.distances();
    Mask rounded = paint.inverse().opened(radius / 2);
    for (int[] gap : paint.gaps()) {
      double depth = Mask.peak(gap, depths);
      if (depth < WIDEST_MISS * radius
          && areas.shareOf(gap) > 0
          && (rounded.shareOf(gap) < ROUNDED || gap.length > LONG * depth * depth)) {
        missed.add(gap);
      }
    }
    return missed;
  }
}
