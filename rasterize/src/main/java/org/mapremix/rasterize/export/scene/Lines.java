package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;

/** Steps along lines, and to their sides. */
final class Lines {
  /** Keeps the mitre of a sharp bend from reaching out by more than twice the width. */
  private static final double SHARPEST_MITRE = -0.5;

  private static final double STRAIGHT = 0.01;

  private Lines() {}

  /** New points, no two alike in a row, and at most {@code step} metres apart. */
  static Coordinate[] stations(LineString line, double step) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(line.getCoordinates());
    return CoordinateArrays.copyDeep(
        points.length < 2 ? points : Densifier.densify(line, step).getCoordinates());
  }

  /**
   * From a point of a line to the edge of a ribbon two units wide. It points out of a normalised
   * polygon's ring.
   */
  static Vector2D aside(Coordinate[] points, int i) {
    Vector2D before = direction(points, Math.max(1, i));
    Vector2D after = direction(points, Math.min(points.length - 1, i + 1));
    return before
        .add(after)
        .divide(1 + Math.max(SHARPEST_MITRE, before.dot(after)))
        .rotateByQuarterCircle(1);
  }

  /**
   * Adds the points after {@code from}, up to {@code to}, that keep a straight edge within {@code
   * sag} metres of the ground, which is looked at every {@code step} metres.
   */
  static void follow(
      Coordinate from,
      Coordinate to,
      Heights ground,
      double step,
      double sag,
      List<Coordinate> points) {
    LineSegment edge = new LineSegment(from, to);
    int parts = (int) Math.ceil(edge.getLength() / step);
    double start = ground.at(from);
    double rise = ground.at(to) - start;
    double most = sag;
    Coordinate farthest = null;
    for (int i = 1; i < parts; i++) {
      double share = i / (double) parts;
      Coordinate point = edge.pointAlong(share);
      double miss = Math.abs(ground.at(point) - start - share * rise);
      if (miss > most) {
        most = miss;
        farthest = point;
      }
    }
    if (farthest == null) {
      points.add(to);
    } else {
      follow(from, farthest, ground, step, sag, points);
      follow(farthest, to, ground, step, sag, points);
    }
  }

  /** Without the points that lie within a centimetre of a straight line, heights included. */
  static Coordinate[] straightened(Coordinate[] points) {
    List<Coordinate> kept = new ArrayList<>();
    if (points.length > 0) {
      kept.add(points[0]);
      straighten(points, 0, points.length - 1, kept);
    }
    return kept.toArray(Coordinate[]::new);
  }

  private static void straighten(Coordinate[] points, int from, int to, List<Coordinate> kept) {
    double most = STRAIGHT;
    int farthest = from;
    for (int i = from + 1; i < to; i++) {
      double off =
          points[from].equals2D(points[to])
              ? points[i].distance(points[to])
              : CGAlgorithms3D.distancePointSegment(points[i], points[from], points[to]);
      if (off > most) {
        most = off;
        farthest = i;
      }
    }
    if (farthest == from) {
      kept.add(points[to]);
    } else {
      straighten(points, from, farthest, kept);
      straighten(points, farthest, to, kept);
    }
  }

  private static Vector2D direction(Coordinate[] points, int i) {
    return Vector2D.create(points[i - 1], points[i]).normalize();
  }
}
