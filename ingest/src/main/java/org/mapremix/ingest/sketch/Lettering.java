package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds what is written on a map and not drawn: names that run across the page, a north arrow. */
final class Lettering {
  // Shares of the longer side.
  private static final double LOWEST = 0.008;
  private static final double TALLEST = 0.085;
  private static final double WIDEST = 0.3;

  /** Letters of one name lie at most this many of their heights apart. */
  private static final double SPACE = 0.8;

  /** The tallest letter of a name is at most this many times as tall as the lowest. */
  private static final double UNEVEN = 2.6;

  /** A name is at least this many times as long as it is tall; one in a single stroke, more. */
  private static final double LONG = 1.4;

  private static final double LONG_JOINED = 2.2;

  /** In writing this share of the columns meet ink twice; in dashes, waves and carets few do. */
  private static final double FOLDED = 0.27;

  /** In a row of trees or houses more than this share of the marks enclose paper. */
  private static final double LOOPED = 0.8;

  /** The letters of a word lie within twice this share of the longer side of one another. */
  private static final double JOINED = 0.008;

  /** A word fills this share of its bar, and at least this many of its strokes cross its middle. */
  private static final double FULL = 0.66;

  private static final int LEAST_STROKES = 5;

  /** The steepest writing, as rise over run. */
  private static final double SLOPE = 0.22;

  /** An arrow stands within this share of the sides from a corner. */
  private static final double CORNER = 0.22;

  private static final double SHORTEST_ARROW = 0.04;
  private static final double LONGEST_ARROW = 0.2;

  private Lettering() {}

  /** {@code carets} is the ink that looks like mountains, as an A does too. */
  static Mask in(Mask ink, Mask carets) {
    int side = ink.longerSide();
    List<Blot> blots = ink.blots();
    Mask boxes = ink.blank();
    if (blots.isEmpty() || blots.size() > Symbols.MOST_MARKS) {
      return boxes;
    }
    for (List<Blot> row : rows(blots, side)) {
      if (isName(row, carets)) {
        row.forEach(letter -> addBox(boxes, letter, letter.height() / 2, letter.height() / 3));
      }
    }
    Mask small = ink.blank();
    blots.stream().filter(blot -> isSmall(blot, side)).forEach(blot -> small.add(blot.pixels()));
    for (Blot bar : small.closed(JOINED * side).blots()) {
      if (isWord(bar, small)) {
        addBox(boxes, bar, (int) (2 * bar.axis().breadth()), bar.height() / 3);
      }
    }
    for (Blot blot : blots) {
      if (isArrow(blot, ink)) {
        addBox(boxes, blot, blot.extent() / 2, (int) (0.8 * blot.extent()));
      }
    }
    Mask written = ink.blank();
    blots.stream()
        .filter(blot -> boxes.shareOf(blot.pixels()) > 0.8)
        .forEach(blot -> written.add(blot.pixels()));
    return written;
  }

  private static boolean isSmall(Blot blot, int side) {
    return blot.height() <= TALLEST * side && blot.width() <= WIDEST * side;
  }

  /**
   * Small writing runs together or falls apart into specks. With its gaps closed it is still a bar
   * that is crossed by many strokes.
   */
  private static boolean isWord(Blot bar, Mask ink) {
    Blot.Axis axis = bar.axis();
    if (axis.breadth() < 1.3 * LOWEST * ink.longerSide()
        || axis.length() < LONG_JOINED * axis.breadth()
        || Math.abs(axis.angle()) > 2 * SLOPE
        || bar.area() < FULL * axis.length() * axis.breadth()) {
      return false;
    }
    Blot inked = Blot.of(Arrays.stream(bar.pixels()).filter(ink::has).toArray(), bar.stride());
    List<Blot> parts = inked.cutOut().blots();
    int strokes = 0;
    boolean before = false;
    for (int x = bar.left(); x <= bar.right(); x++) {
      boolean here =
          ink.has(x, (int) (bar.centre().y + Math.tan(axis.angle()) * (x - bar.centre().x)));
      strokes += here && !before ? 1 : 0;
      before = here;
    }
    return strokes >= Math.max(LEAST_STROKES, axis.length() / axis.breadth())
        && (parts.size() > 2 || axis.length() > (LONG_JOINED + 1) * axis.breadth())
        && (parts.size() > 3 || inked.foldedColumns() > FOLDED * inked.width())
        && (parts.size() < 2
            || parts.stream().filter(Figures::isHollow).count() <= LOOPED * parts.size());
  }

  private static List<List<Blot>> rows(List<Blot> blots, int side) {
    List<List<Blot>> rows = new ArrayList<>();
    blots.stream()
        .filter(blot -> blot.height() >= LOWEST * side && isSmall(blot, side))
        .sorted(Comparator.comparingInt(Blot::left))
        .forEach(
            blot ->
                rows.stream()
                    .filter(row -> follows(row, blot))
                    .findFirst()
                    .ifPresentOrElse(
                        row -> row.add(blot), () -> rows.add(new ArrayList<>(List.of(blot)))));
    return rows;
  }

  private static boolean follows(List<Blot> row, Blot next) {
    Blot last = row.get(row.size() - 1);
    int taller = Math.max(last.height(), next.height());
    int lower = Math.min(last.height(), next.height());
    int overlap = Math.min(last.bottom(), next.bottom()) - Math.max(last.top(), next.top()) + 1;
    return next.left() - last.right() <= SPACE * taller
        && overlap >= 0.6 * lower
        && taller <= UNEVEN * lower;
  }

  private static boolean isName(List<Blot> row, Mask carets) {
    int[] pixels = row.stream().flatMapToInt(blot -> Arrays.stream(blot.pixels())).toArray();
    int tallest = row.stream().mapToInt(Blot::height).max().orElseThrow();
    int length = row.stream().mapToInt(Blot::right).max().orElseThrow() - row.get(0).left();
    double columns = row.stream().mapToInt(Blot::width).sum();
    double folded = row.stream().mapToInt(Blot::foldedColumns).sum() / columns;
    boolean narrow = columns < row.size() * tallest * 0.8;
    if ((carets.shareOf(pixels) > 0.5 && !narrow)
        || folded < (narrow && row.size() > 3 ? FOLDED / 3 : FOLDED)
        || length < LONG * tallest) {
      return false;
    }
    if (row.size() < 3) {
      return length > LONG_JOINED * tallest
          && row.stream().anyMatch(blot -> blot.width() > LONG * blot.height())
          && folded < LOOPED
          && strokes(row) > 1.5 * length / tallest;
    }
    return isSetInLine(row)
        && row.stream().filter(Figures::isHollow).count() <= LOOPED * row.size();
  }

  /** Most letters stand close together on one line, which may slope. Scattered trees do not. */
  private static boolean isSetInLine(List<Blot> row) {
    double height = Pictures.quantile(row.stream().mapToDouble(Blot::height), 0.5);
    int close = 0;
    for (int k = 1; k < row.size(); k++) {
      Blot a = row.get(k - 1);
      Blot b = row.get(k);
      double slack = 1 + SLOPE * (b.centre().x - a.centre().x);
      boolean level =
          Math.min(Math.abs(a.bottom() - b.bottom()), Math.abs(a.top() - b.top())) <= slack;
      close += level && b.left() - a.right() <= 1 + height / 2 ? 1 : 0;
    }
    return close >= 0.6 * (row.size() - 1);
  }

  /** How many strokes cross the line through the letters' middles. */
  private static int strokes(List<Blot> row) {
    int strokes = 0;
    for (Blot blot : row) {
      Mask mask = blot.cutOut();
      int y = (int) (0.6 * blot.height());
      for (int x = 0; x < blot.width(); x++) {
        strokes += mask.has(x, y) && !mask.has(x - 1, y) ? 1 : 0;
      }
    }
    return strokes;
  }

  /** An upright shaft through the middle, with a head or a cross, in a corner of the page. */
  private static boolean isArrow(Blot blot, Mask ink) {
    double x = blot.centre().x / ink.width();
    double y = blot.centre().y / ink.height();
    if (Math.min(x, 1 - x) > CORNER
        || Math.min(y, 1 - y) > CORNER
        || blot.height() < Math.max(SHORTEST_ARROW * ink.longerSide(), 0.8 * blot.width())
        || blot.height() > LONGEST_ARROW * ink.longerSide()) {
      return false;
    }
    Mask mask = blot.cutOut().grown(1 + blot.height() / 30.0);
    int shaft = 0;
    for (int row = 0; row < blot.height(); row++) {
      shaft += mask.has(blot.width() / 2, row) ? 1 : 0;
    }
    int[] spans = blot.spans();
    return shaft > 0.9 * blot.height()
        && Arrays.stream(spans).max().orElseThrow() > 2.5 * spans[(int) (0.88 * spans.length)]
        && blot.area() < 0.45 * blot.width() * blot.height()
        && !Figures.isHollow(blot);
  }

  private static void addBox(Mask boxes, Blot blot, int across, int down) {
    for (int y = blot.top() - down; y <= blot.bottom() + down; y++) {
      boxes.addLine(blot.left() - across, y, blot.right() + across, y);
    }
  }
}
