package org.mapremix.rasterize.sheet;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.feature.Place;

/**
 * Where the map lies on the page.
 *
 * @param scale units of the page for a metre of the map
 */
record Frame(Rectangle2D box, double scale) {
  /** No printer shows a bend of this many units. */
  static final double FINEST = 0.03;

  double x(double metres) {
    return box.getX() + scale * metres;
  }

  double y(double metres) {
    return box.getY() + scale * metres;
  }

  Point2D at(Place place) {
    return new Point2D.Double(x(place.x()), y(place.y()));
  }

  /** The box, larger all round. */
  Rectangle2D grown(double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }

  Path2D lines(Stream<LineString> lines) {
    Path2D path = new Path2D.Float();
    lines.forEach(line -> trace(simplified(line), path));
    return path;
  }

  /** Rings are wound so that polygons which overlap do not cancel each other. */
  Path2D areas(Stream<Polygon> polygons) {
    Path2D path = new Path2D.Float();
    polygons.forEach(
        polygon -> {
          Polygon wound = (Polygon) polygon.norm();
          for (int i = -1; i < wound.getNumInteriorRing() && !wound.isEmpty(); i++) {
            trace(simplified(i < 0 ? wound.getExteriorRing() : wound.getInteriorRingN(i)), path);
            path.closePath();
          }
        });
    return path;
  }

  private Coordinate[] simplified(LineString line) {
    return line.getNumPoints() <= 5
        ? line.getCoordinates()
        : DouglasPeuckerSimplifier.simplify(line, FINEST / scale).getCoordinates();
  }

  private void trace(Coordinate[] points, Path2D path) {
    for (int i = 0; i < points.length; i++) {
      if (i == 0) {
        path.moveTo(x(points[i].x), y(points[i].y));
      } else {
        path.lineTo(x(points[i].x), y(points[i].y));
      }
    }
  }
}
