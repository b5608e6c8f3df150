package org.mapremix.generator.layout;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Shapes;

/**
 * A rectangle of land, such as the one that holds a building.
 *
 * @param away unit vector from the street towards the back
 * @param front metres along the street
 * @param depth metres along {@code away}
 */
@Internal
public record Plot(Vec middle, Vec away, double front, double depth) {
  private static final List<Integer> RECTANGLE = List.of(0, 0, 100, 0, 100, 100, 0, 100);

  public Vec along() {
    return away.normal();
  }

  /** The distance from the middle to a corner. */
  public double radius() {
    return Math.sqrt(front * front + depth * depth) / 2;
  }

  /** The place at these shares, 0 to 1, of the front and the depth. */
  public Vec at(double across, double back) {
    return middle.plus(along(), (across - 0.5) * front).plus(away, (back - 0.5) * depth);
  }

  /** Whether the rectangles are nearer than {@code gap} on every axis that could part them. */
  public boolean meets(Plot other, double gap) {
    return overlapsOn(away, other, gap)
        && overlapsOn(along(), other, gap)
        && overlapsOn(other.away, other, gap)
        && overlapsOn(other.along(), other, gap);
  }

  /** Whether the rectangle comes within {@code gap} of a line segment, reckoned likewise. */
  public boolean meets(Vec from, Vec to, double gap) {
    Vec line = to.minus(from);
    return meets(new Plot(from.towards(to, 0.5), line.unit(), 0, line.length()), gap);
  }

  /** Whether it comes within {@code margin} of the edge of any of the strips. */
  public boolean meetsAny(Segments strips, double margin) {
    double reach = radius() + margin;
    return strips.anyAround(
        middle,
        reach,
        s ->
            strips.closest(s, middle).distance(middle) < reach + strips.width(s) / 2
                && meets(strips.from(s), strips.to(s), strips.width(s) / 2 + margin));
  }

  /** Whether a place lies more than {@code margin} inside. */
  public boolean holds(Vec place, double margin) {
    Vec offset = place.minus(middle);
    return Math.abs(offset.dot(away)) < depth / 2 - margin
        && Math.abs(offset.cross(away)) < front / 2 - margin;
  }

  /** A house's outline stretched over the rectangle, or its mirror image. */
  public Polygon footprint(List<Integer> outline, boolean mirrored) {
    List<Integer> corners = outline.isEmpty() ? RECTANGLE : outline;
    Coordinate[] ring = new Coordinate[corners.size() / 2 + 1];
    for (int i = 0; i < ring.length - 1; i++) {
      double across = corners.get(2 * i) / 100.0;
      ring[i] = at(mirrored ? 1 - across : across, corners.get(2 * i + 1) / 100.0).coordinate();
    }
    ring[ring.length - 1] = ring[0].copy();
    return Shapes.FACTORY.createPolygon(ring);
  }

  private boolean overlapsOn(Vec axis, Plot other, double gap) {
    return Math.abs(other.middle.minus(middle).dot(axis)) < reach(axis) + other.reach(axis) + gap;
  }

  private double reach(Vec axis) {
    return (front * Math.abs(away.cross(axis)) + depth * Math.abs(away.dot(axis))) / 2;
  }
}
