package org.mapremix.generator.buildings;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;

/** One side of a road, measured in metres along it. */
final class Frontage {
  /**
   * A road's direction is measured this many metres to either side, so that houses turn gradually
   * at a corner.
   */
  private static final int TANGENT_REACH = 5;

  private final List<Vec> points;
  private final double[] along;
  private final double kerb;
  private final int side;
  private final boolean street;

  /**
   * @param side 1 for the right and -1 for the left
   */
  Frontage(Road road, int side) {
    this.side = side;
    street = road.roadClass() == RoadClass.RESIDENTIAL;
    kerb = road.width() / 2;
    points = Lines.points(road.line());
    along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
  }

  /** Whether this is a side street, not a road that leads somewhere else. */
  boolean isStreet() {
    return street;
  }

  double length() {
    return along[along.length - 1];
  }

  /** The point on the centre line; beyond its ends the line is continued straight. */
  Vec at(double metres) {
    int found = Arrays.binarySearch(along, metres);
    int i = Math.max(1, Math.min(along.length - 1, found < 0 ? -found - 1 : found));
    return points
        .get(i - 1)
        .plus(points.get(i).minus(points.get(i - 1)).unit(), metres - along[i - 1]);
  }

  /** The unit vector that points from the road to this side. */
  Vec away(double metres) {
    return at(metres + TANGENT_REACH).minus(at(metres - TANGENT_REACH)).unit().normal().times(side);
  }

  /** The point that lies {@code setback} metres from the road's edge. */
  Vec behind(double metres, double setback) {
    return at(metres).plus(away(metres), kerb + setback);
  }
}
