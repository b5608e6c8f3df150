package org.mapremix.ingest.sketch;

import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Finds mountains drawn as carets, also where they overlap or touch a line. */
final class Carets {
  // Degrees below the horizontal at which a caret's legs fall.
  private static final int FLATTEST = 32;
  private static final int STEEPEST = 76;
  private static final int TURN = 4;

  // The length of a leg, as shares of the longer side.
  private static final double SHORTEST = 0.017;
  private static final double LONGEST = 0.14;

  /** A leg is at least this many times as long as the pen is wide. */
  private static final double SLENDER = 3.5;

  /** A stroke that runs this share of the longer side without a corner is a line. */
  private static final double LINE = 0.085;

  /** A corner turns by this many degrees within this share of the longer side. */
  private static final double CORNER_DEGREES = 50;

  private static final double CORNER_REACH = 0.008;

  /**
   * A pen under this share of the longer side strays from a straight line by more than its width.
   */
  private static final double FINE = 0.0035;

  /** The share of a leg's two sides that is bare paper. */
  private static final double CLEAR = 0.72;

  private record Leg(double east, double south, int length) {}

  private Carets() {}

  /** The ink of carets; {@code pen} is the width of its strokes in pixels. */
  static Mask in(Mask ink, double pen) {
    Mask near = pen < FINE * ink.longerSide() ? ink.grown(1) : ink;
    Mask lines = smoothLines(ink).grown(pen);
    int shortest = (int) Math.max(SHORTEST * ink.longerSide(), SLENDER * pen);
    Mask legs = ink.blank();
    for (int pixel : ink.stream().toArray()) {
      int x = pixel % ink.width();
      int y = pixel / ink.width();
      if (lines.has(pixel)
          || ink.has(x, y + (int) (0.6 * shortest))
          || ink.has(x, y + (int) (0.8 * shortest))) {
        continue;
      }
      Leg left = longestLeg(near, x, y, -1);
      Leg right = left.length < shortest ? left : longestLeg(near, x, y, 1);
      int shorter = Math.min(left.length, right.length);
      if (shorter >= shortest
          && shorter < LONGEST * ink.longerSide()
          && isClear(ink, x, y, left, pen)
          && isClear(ink, x, y, right, pen)) {
        for (Leg leg : new Leg[] {left, right}) {
          int length = Math.min(leg.length, 2 * shorter);
          legs.addLine(x, y, x + leg.east * length, y + leg.south * length);
        }
      }
    }
    return legs.grown(pen / 2 + 1.5).and(ink);
  }

  /** Whether a leg is a stroke with paper beside it, and not a way through a crowd of marks. */
  private static boolean isClear(Mask ink, int x, int y, Leg leg, double pen) {
    int clear = 0;
    for (int step = 0; step < leg.length; step++) {
      for (double aside : new double[] {-pen - 1, pen + 1}) {
        int east = (int) Math.round(step * leg.east + aside * leg.south);
        int south = (int) Math.round(step * leg.south - aside * leg.east);
        clear += ink.has(x + east, y + south) ? 0 : 1;
      }
    }
    return clear > CLEAR * 2 * leg.length;
  }

  private static Leg longestLeg(Mask ink, int x, int y, int side) {
    Leg best = new Leg(0, 0, 0);
    for (int degrees = FLATTEST; degrees <= STEEPEST; degrees += TURN) {
      double east = side * Math.cos(Math.toRadians(degrees));
      double south = Math.sin(Math.toRadians(degrees));
      int length = 0;
      while (ink.has(
          (int) Math.round(x + east * (length + 1)), (int) Math.round(y + south * (length + 1)))) {
        length++;
      }
      best = length > best.length ? new Leg(east, south, length) : best;
    }
    return best;
  }

  /** The middles of strokes that run a long way with no corner: coasts, rivers and roads. */
  static Mask smoothLines(Mask ink) {
    Mask lines = ink.blank();
    int reach = (int) Math.max(4, CORNER_REACH * ink.longerSide());
    for (LineString line : new CentreLines(ink).lines()) {
      Coordinate[] points = line.getCoordinates();
      int start = 0;
      for (int k = 0; k <= points.length; k++) {
        if (k == points.length || isCorner(points, k, reach)) {
          if (k - start >= LINE * ink.longerSide()) {
            for (int j = Math.max(0, start - reach); j < Math.min(points.length, k + reach); j++) {
              lines.addLine(points[j].x, points[j].y, points[j].x, points[j].y);
            }
          }
          start = k + 1;
        }
      }
    }
    return lines;
  }

  private static boolean isCorner(Coordinate[] points, int k, int reach) {
    return k >= reach
        && k + reach < points.length
        && Angle.toDegrees(Angle.angleBetween(points[k - reach], points[k], points[k + reach]))
            < 180 - CORNER_DEGREES;
  }
}
