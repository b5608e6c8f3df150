package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Little closed or solid figures, told apart by their outlines: a tree has a trunk, a house a flat
 * base, and a peak is a triangle. Neighbours vote, since a stand of trees overlaps in places.
 *
 * @param trees their ink, as for the others
 */
record Figures(Mask trees, Mask houses, Mask peaks) {
  // Shares of the longer side.
  private static final double SMALLEST = 0.009;
  private static final double LARGEST = 0.075;
  private static final double LARGEST_HEAP = 0.3;
  private static final double WIDEST_HOLLOW = 0.04;

  /** Figures stand together if they are within twice this share of the longer side. */
  static final double NEIGHBOURS = 0.025;

  /**
   * A ring that is broader than this share of the longer side, and alone, is a pond or an islet.
   */
  private static final double WIDEST_DOT = 0.022;

  /** A figure is hollow if it encloses this share of its box. */
  private static final double HOLLOW = 0.07;

  /** A triangle fills less than this share of its box, and a house or a circle more. */
  private static final double TRIANGLE = 0.64;

  /** With this share of trunks among them, or this many rings, figures are a wood. */
  private static final double TRUNKS = 0.4;

  private static final int LEAST_RINGS = 6;

  private enum Shape {
    TREE,
    HOUSE,
    PEAK,
    RING
  }

  /** {@code pen} is the width of the ink's strokes in pixels. */
  static Figures in(Mask ink, double pen) {
    int side = ink.longerSide();
    Mask aroundHollows =
        ink.holes(Math.pow(WIDEST_HOLLOW * side, 2))
            .keep(hole -> !ink.touchesBorder(hole))
            .grown(2 * pen);
    Mask solid = ink.opened(Math.max(1.5, Math.min(pen, SMALLEST * side / 2)));
    Mask figures = ink.keepBlots(blot -> isFigure(blot, side, aroundHollows, solid));
    Figures found = new Figures(ink.blank(), ink.blank(), ink.blank());
    Map<Integer, Blot> blots = new HashMap<>();
    figures.blots().forEach(blot -> blots.put(blot.pixels()[0], blot));
    for (int[] group : figures.grown(NEIGHBOURS * side / 2).patches()) {
      found.add(
          Arrays.stream(group)
              .filter(figures::has)
              .mapToObj(blots::get)
              .filter(Objects::nonNull)
              .toList(),
          pen,
          side);
    }
    return found.withStrays(ink);
  }

  /** Figures that overlap or are not quite closed belong with those that they stand among. */
  private Figures withStrays(Mask ink) {
    Mask wood = withStrays(trees, ink.minus(houses));
    Mask town = withStrays(houses, ink.minus(wood));
    return new Figures(wood, town, peaks.minus(wood).minus(town));
  }

  private static Mask withStrays(Mask kind, Mask ink) {
    List<Blot> known = kind.blots();
    if (known.size() < 2) {
      return kind;
    }
    double usual = Pictures.quantile(known.stream().mapToDouble(Blot::extent), 0.5);
    Mask all = kind;
    for (int round = 0; round < 2; round++) {
      Mask near = all.grown(NEIGHBOURS * ink.longerSide());
      all =
          all.or(
              ink.keepBlots(
                  blot ->
                      near.shareOf(blot.pixels()) > 0.25
                          && (blot.extent() < 1.3 * usual
                              || (blot.extent() < 3 * usual
                                  && blot.foldedColumns() > 0.45 * blot.width()))));
    }
    return all;
  }

  Mask all() {
    return trees.or(houses).or(peaks);
  }

  static boolean isHollow(Blot blot) {
    Mask mask = blot.cutOut();
    int enclosed =
        mask.gaps().stream()
            .filter(gap -> !mask.touchesBorder(gap))
            .mapToInt(gap -> gap.length)
            .sum();
    return enclosed >= HOLLOW * blot.width() * blot.height();
  }

  /** The ground that figures stand on. */
  static Mask ground(Mask figures) {
    int side = figures.longerSide();
    return figures
        .grown(2 * Paints.fringe(side))
        .closed(NEIGHBOURS * side)
        .filled(Math.pow(LARGEST * side, 2));
  }

  private static boolean isFigure(Blot blot, int side, Mask aroundHollows, Mask solid) {
    if (blot.extent() < SMALLEST * side || blot.extent() > LARGEST_HEAP * side) {
      return false;
    }
    boolean single = blot.extent() <= LARGEST * side;
    return aroundHollows.shareOf(blot.pixels()) > (single ? 0.5 : 0.65)
        || (single
            && solid.shareOf(blot.pixels()) > 0.5
            && blot.area() > 0.3 * blot.extent() * blot.extent());
  }

  private void add(List<Blot> group, double pen, int side) {
    List<Shape> shapes = group.stream().map(blot -> shape(blot, pen)).toList();
    long trunks = shapes.stream().filter(Shape.TREE::equals).count();
    long triangles = shapes.stream().filter(Shape.PEAK::equals).count();
    long rings = shapes.stream().filter(Shape.RING::equals).count();
    Mask kind = houses;
    if (trunks >= TRUNKS * group.size()) {
      kind = trees;
    } else if (2 * triangles > group.size()) {
      kind = peaks;
    } else if (rings >= LEAST_RINGS && rings > 0.7 * group.size()) {
      kind = trees;
    } else if (rings == group.size() && rings < 3 && group.get(0).extent() > WIDEST_DOT * side) {
      return;
    }
    for (Blot blot : group) {
      kind.add(blot.pixels());
    }
  }

  private static Shape shape(Blot blot, double pen) {
    int[] spans = blot.spans();
    int last = spans.length - 1;
    int low = Math.max(0, last - (int) Math.max(1, Math.min(pen, 0.12 * spans.length)));
    int widest = Arrays.stream(spans).max().orElseThrow();
    Mask mask = blot.cutOut();
    int inked = 0;
    for (int x = 0; x < blot.width(); x++) {
      inked += mask.has(x, Math.max(0, low - 1)) || mask.has(x, low) ? 1 : 0;
    }
    if (inked <= Math.min(0.42 * widest, 2 * pen + 1) && spans[low] < 0.5 * widest) {
      return Shape.TREE;
    }
    if (Arrays.stream(spans).sum() < TRIANGLE * widest * spans.length
        && spans[low] > 0.75 * widest) {
      return Shape.PEAK;
    }
    return spans[low] > 0.8 * spans[(int) (0.65 * last)] ? Shape.HOUSE : Shape.RING;
  }
}
