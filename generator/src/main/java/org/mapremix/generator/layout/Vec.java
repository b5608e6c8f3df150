package org.mapremix.generator.layout;

import org.locationtech.jts.geom.Coordinate;

/** A place or a direction in map metres. */
public record Vec(double x, double y) {
  public static Vec of(Coordinate point) {
    return new Vec(point.x, point.y);
  }

  /** The unit vector at an angle in radians from east towards south. */
  public static Vec heading(double angle) {
    return new Vec(Math.cos(angle), Math.sin(angle));
  }

  public Coordinate coordinate() {
    return new Coordinate(x, y);
  }

  public Vec plus(Vec direction, double times) {
    return new Vec(x + direction.x * times, y + direction.y * times);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  /** The point that lies {@code share} of the way to {@code other}. */
  public Vec towards(Vec other, double share) {
    return new Vec(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Vec other) {
    double east = x - other.x;
    double south = y - other.y;
    return Math.sqrt(east * east + south * south);
  }

  /** The same direction with length 1; east for the zero vector. */
  public Vec unit() {
    double length = length();
    return length == 0 ? new Vec(1, 0) : times(1 / length);
  }

  /** A quarter turn from east towards south. */
  public Vec normal() {
    return new Vec(-y, x);
  }

  public Vec turned(double angle) {
    return times(Math.cos(angle)).plus(normal(), Math.sin(angle));
  }

  /** The least turn, within ±45°, that makes this parallel or square to {@code other}. */
  public double turnToSquare(Vec other) {
    return Math.IEEEremainder(Math.atan2(cross(other), dot(other)), Math.PI / 2);
  }
}
