package org.mapremix.ingest.sketch;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * Mends strokes. From each free end it looks ahead for more of the stroke, for water or for the
 * border, under other paint or across a slip of the hand, and paints the missing piece.
 */
final class Gaps {
  // Shares of the longer side.
  private static final double LONGEST_HIDDEN = 0.16;
  private static final double LONGEST_BARE = 0.01;

  private static final int WIDEST_TURN_DEGREES = 50;

  /** A turn of this many degrees counts as much as twice the length. */
  private static final double COSTLY_TURN = 25;

  private static final double STEP = 0.5;

  private final Mask strokes;
  private final Mask over;
  private final Mask water;
  private final Mask mended;

  private Gaps(Mask strokes, Mask over, Mask water) {
    this.strokes = strokes;
    this.over = over;
    this.water = water;
    mended = Mask.empty(strokes.width(), strokes.height());
  }

  /** {@code over} is the paint that may hide a stroke. */
  static Mask closed(Mask strokes, Mask over, Mask water) {
    Gaps gaps = new Gaps(strokes, over, water);
    new CentreLines(strokes).freeEnds().forEach(gaps::close);
    return strokes.or(gaps.mended).minus(water);
  }

  private void close(CentreLines.End end) {
    if (isMended(end)) {
      return;
    }
    double least = Double.POSITIVE_INFINITY;
    Vector2D best = null;
    for (int turn = -WIDEST_TURN_DEGREES; turn <= WIDEST_TURN_DEGREES; turn++) {
      Vector2D heading = end.heading().rotate(Math.toRadians(turn));
      double length = reach(end, heading);
      double cost = length * (1 + Math.pow(turn / COSTLY_TURN, 2));
      if (cost < least) {
        least = cost;
        best = heading.multiply(length + end.radius());
      }
    }
    if (best != null) {
      paint(end, best);
    }
  }

  /** Whether a piece from the other side of the gap has already come here. */
  private boolean isMended(CentreLines.End end) {
    int reach = (int) Math.ceil(end.radius()) + 1;
    for (int south = -reach; south <= reach; south++) {
      for (int east = -reach; east <= reach; east++) {
        if (mended.has((int) end.point().x + east, (int) end.point().y + south)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The distance to something to join in this direction; infinite if there is nothing. */
  private double reach(CentreLines.End end, Vector2D heading) {
    double bare = 0;
    boolean left = false;
    for (double length = STEP; length < LONGEST_HIDDEN * strokes.longerSide(); length += STEP) {
      int x = (int) Math.floor(end.point().x + length * heading.getX());
      int y = (int) Math.floor(end.point().y + length * heading.getY());
      boolean stroke = strokes.has(x, y) || mended.has(x, y);
      if (!strokes.contains(x, y)
          || water.has(x, y)
          || (stroke && left && length > end.radius() + 1)) {
        return length;
      }
      left |= !stroke;
      bare += stroke || over.has(x, y) ? 0 : STEP;
      if (bare > LONGEST_BARE * strokes.longerSide()) {
        break;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void paint(CentreLines.End end, Vector2D way) {
    double radius = Math.max(0.5, end.radius() - 0.5);
    int reach = (int) radius;
    int steps = (int) Math.ceil(way.length() / STEP);
    for (int step = 0; step <= steps; step++) {
      Coordinate centre = way.multiply(step / (double) steps).translate(end.point());
      for (int south = -reach; south <= reach; south++) {
        for (int east = -reach; east <= reach; east++) {
          int x = (int) Math.floor(centre.x) + east;
          int y = (int) Math.floor(centre.y) + south;
          if (mended.contains(x, y) && east * east + south * south <= radius * radius) {
            mended.pixels()[y * mended.width() + x] = true;
          }
        }
      }
    }
  }
}
