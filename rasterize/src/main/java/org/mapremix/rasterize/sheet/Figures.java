package org.mapremix.rasterize.sheet;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;

/** Plain shapes. */
final class Figures {
  private Figures() {}

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** A box round its middle. */
  static Rectangle2D box(double x, double y, double width, double height) {
    return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
  }

  /** A line through x0, y0, x1, y1 and so on. */
  static Path2D line(double... xy) {
    Path2D path = new Path2D.Float();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    return path;
  }

  static Path2D polygon(double... xy) {
    Path2D path = line(xy);
    path.closePath();
    return path;
  }

  static Path2D line(List<Coordinate> points) {
    return line(points.stream().flatMapToDouble(p -> DoubleStream.of(p.x, p.y)).toArray());
  }

  static boolean isEmpty(Shape shape) {
    return shape.getPathIterator(null).isDone();
  }
}
