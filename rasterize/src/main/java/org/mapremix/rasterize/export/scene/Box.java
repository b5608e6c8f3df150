package org.mapremix.rasterize.export.scene;

import java.util.List;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/**
 * A rectangle on the map, at any angle.
 *
 * @param axis a unit vector along its length
 */
record Box(Coordinate centre, Vector2D axis, double length, double width) {
  /** The smallest round a polygon that has an area. Its length is the longer side. */
  static Box round(Polygon shape) {
    Coordinate[] corners = MinimumAreaRectangle.getMinimumRectangle(shape).getCoordinates();
    Vector2D one = Vector2D.create(corners[0], corners[1]);
    Vector2D other = Vector2D.create(corners[1], corners[2]);
    Vector2D longer = one.length() >= other.length() ? one : other;
    return new Box(
        one.add(other).divide(2).translate(corners[0]),
        longer.normalize(),
        longer.length(),
        Math.min(one.length(), other.length()));
  }

  /** The point that is so many metres along and across from the centre. */
  Coordinate point(double along, double across) {
    return axis.multiply(along)
        .add(axis.rotateByQuarterCircle(1).multiply(across))
        .translate(centre);
  }

  /** Metres from the middle line, with a sign. */
  double across(Coordinate point) {
    return Vector2D.create(centre, point).dot(axis.rotateByQuarterCircle(1));
  }

  /** In the order of a normalised polygon's. */
  List<Coordinate> corners() {
    return List.of(
        point(-length / 2, width / 2),
        point(length / 2, width / 2),
        point(length / 2, -width / 2),
        point(-length / 2, -width / 2));
  }
}
