package org.mapremix.rasterize.sheet;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/** A line on the page as points at even steps, so that it can be smoothed and walked along. */
record Curve(Raster xs, Raster ys) {
  static final double STEP = 0.4;

  static Curve of(List<Coordinate> points) {
    DoubleStream.Builder xs = DoubleStream.builder().add(points.get(0).x);
    DoubleStream.Builder ys = DoubleStream.builder().add(points.get(0).y);
    double next = STEP;
    for (int i = 1; i < points.size(); i++) {
      Coordinate from = points.get(i - 1);
      Coordinate to = points.get(i);
      double length = from.distance(to);
      for (; next <= length; next += STEP) {
        xs.add(from.x + (to.x - from.x) * next / length);
        ys.add(from.y + (to.y - from.y) * next / length);
      }
      next -= length;
    }
    return new Curve(row(xs.build().toArray()), row(ys.build().toArray()));
  }

  double length() {
    return (xs.width() - 1) * STEP;
  }

  /** The point at a distance from the start, or the nearer end. */
  Point2D at(double distance) {
    return new Point2D.Double(
        xs.sample(distance / STEP + 0.5, 0.5), ys.sample(distance / STEP + 0.5, 0.5));
  }

  /** Radians clockwise from east, over {@code reach} to either side. */
  double heading(double distance, double reach) {
    Point2D before = at(distance - reach);
    Point2D after = at(distance + reach);
    return Math.atan2(after.getY() - before.getY(), after.getX() - before.getX());
  }

  /** Each point moves and keeps its number, so distances are those of the line as it was. */
  Curve smoothed(double units) {
    return new Curve(Filters.blur(xs, units / STEP), Filters.blur(ys, units / STEP));
  }

  private static Raster row(double[] values) {
    return Raster.of(values.length, 1, (x, y) -> values[x]);
  }
}
