package org.mapremix.rasterize.export.scene;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.mapremix.core.Internal;

/**
 * An engine's coordinates. In all of them X is east, and the sea is at height 0.
 *
 * @param origin in map metres
 * @param scale the engine's units in a metre
 */
@Internal
public record Frame(Axes axes, Coordinate origin, double scale) {
  /** Where Y and Z point. */
  public enum Axes {
    UP_NORTH,
    UP_SOUTH,
    SOUTH_UP
  }

  double[] of(Coordinate point) {
    double east = scale * (point.x - origin.x);
    double south = scale * (point.y - origin.y);
    double up = scale * point.z;
    return switch (axes) {
      case UP_NORTH -> new double[] {east, up, -south};
      case UP_SOUTH -> new double[] {east, up, south};
      case SOUTH_UP -> new double[] {east, south, up};
    };
  }

  /** The degrees about the upward axis that turn X into a direction of the map. */
  double yaw(Vector2D direction) {
    double clockwise = Math.toDegrees(direction.angle());
    return axes == Axes.UP_SOUTH ? -clockwise : clockwise;
  }
}
