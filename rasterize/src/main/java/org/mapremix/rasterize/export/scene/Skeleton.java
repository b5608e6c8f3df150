package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/**
 * The straight skeleton of a polygon, which may have holes: the faces of a roof that rises at 45°
 * from every edge. The edges move inward together, and the events at which one vanishes or is split
 * are played in order. The time grows with the cube of the corners, so it is for houses.
 */
final class Skeleton {
  /** In metres. Corners are moved by up to this much, so that no two events happen at once. */
  private static final double JITTER = 0.005;

  private static final int TRIES = 3;
  private static final double SLACK = 1e-7;

  /** An edge, with the arcs round its face: from each point to the next. */
  private static final class Edge {
    final Coordinate start;
    final Coordinate end;
    final Vector2D along;
    final Vector2D inward;
    final IdentityHashMap<Coordinate, Coordinate> arcs = new IdentityHashMap<>();

    Edge(Coordinate start, Coordinate end) {
      this.start = start;
      this.end = end;
      along = Vector2D.create(start, end).normalize();
      inward = along.rotateByQuarterCircle(-1);
    }
  }

  /** A corner of the shrinking outline. The z of a point is its time. */
  private static final class Corner {
    final Coordinate born;
    final Edge in;
    final Edge out;
    final Vector2D speed;
    Corner previous;
    Corner next;

    Corner(Coordinate born, Edge in, Edge out) {
      this.born = born;
      this.in = in;
      this.out = out;
      speed = in.inward.add(out.inward).divide(1 + in.inward.dot(out.inward));
    }

    Coordinate at(double time) {
      return Mesh.at(speed.multiply(time - born.z).translate(born), time);
    }

    boolean isReflex() {
      return in.inward.dot(out.along) < 0;
    }
  }

  private final List<Edge> edges = new ArrayList<>();
  private final List<Corner> corners = new ArrayList<>();
  private double now;

  private Skeleton(Polygon shape, SplittableRandom random) {
    for (Coordinate[] ring : Polygons.rings(shape.norm())) {
      int count = ring.length - 1;
      List<Coordinate> points = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        points.add(
            new Coordinate(
                ring[i].x + random.nextDouble(-JITTER, JITTER),
                ring[i].y + random.nextDouble(-JITTER, JITTER),
                0));
      }
      int first = edges.size();
      for (int i = 0; i < count; i++) {
        edges.add(new Edge(points.get(i), points.get((i + 1) % count)));
      }
      for (int i = 0; i < count; i++) {
        Edge in = edges.get(first + (i + count - 1) % count);
        corners.add(new Corner(points.get(i), in, edges.get(first + i)));
      }
      for (int i = 0; i < count; i++) {
        join(corners.get(first + i), corners.get(first + (i + 1) % count));
      }
    }
  }

  /**
   * Each face starts with the two ends of its edge, and z is the distance from that. There are none
   * if rounding has spoiled them, so that they do not add up to the polygon.
   */
  static Optional<List<List<Coordinate>>> faces(Polygon shape) {
    SplittableRandom random = new SplittableRandom(0);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      List<List<Coordinate>> faces = new Skeleton(shape, random).shrink();
      double area = faces.stream().mapToDouble(Skeleton::area).sum();
      if (Math.abs(area - shape.getArea()) < 2 * JITTER * shape.getLength()) {
        return Optional.of(faces);
      }
    }
    return Optional.empty();
  }

  private static double area(List<Coordinate> face) {
    List<Coordinate> ring = new ArrayList<>(face);
    ring.add(face.get(0));
    return Area.ofRing(ring.toArray(Coordinate[]::new));
  }

  private List<List<Coordinate>> shrink() {
    for (int events = 0; !corners.isEmpty(); events++) {
      if (events > 3 * edges.size() || !playNextEvent()) {
        return List.of();
      }
    }
    List<List<Coordinate>> faces = new ArrayList<>();
    for (Edge edge : edges) {
      List<Coordinate> face = new ArrayList<>(List.of(edge.start));
      for (Coordinate at = edge.end; !edge.start.equals3D(at); ) {
        face.add(at);
        at = edge.arcs.remove(at);
        if (at == null) {
          return List.of();
        }
      }
      faces.add(face);
    }
    return faces;
  }

  private boolean playNextEvent() {
    double soonest = Double.POSITIVE_INFINITY;
    Runnable event = null;
    for (Corner corner : corners) {
      double vanishes = whenEdgeVanishes(corner);
      if (vanishes < soonest) {
        soonest = vanishes;
        event = () -> merge(corner);
      }
      for (Corner other : corner.isReflex() ? corners : List.<Corner>of()) {
        double hits = whenCornerHits(corner, other);
        if (hits < soonest) {
          soonest = hits;
          event = () -> split(corner, other);
        }
      }
    }
    if (event != null) {
      now = soonest;
      event.run();
    }
    return event != null;
  }

  private double whenEdgeVanishes(Corner start) {
    Vector2D along = start.out.along;
    double closing = along.dot(start.speed.subtract(start.next.speed));
    double length = along.dot(Vector2D.create(start.at(now), start.next.at(now)));
    return closing > 0 ? now + length / closing : Double.POSITIVE_INFINITY;
  }

  /** The edge is the one that leaves {@code start}. */
  private double whenCornerHits(Corner corner, Corner start) {
    Edge edge = start.out;
    double closing = 1 - edge.inward.dot(corner.speed);
    double gap = edge.inward.dot(Vector2D.create(edge.start, corner.at(now))) - now;
    List<Corner> neighbours =
        List.of(corner, corner.next, corner.previous, corner.previous.previous);
    if (closing <= 0 || gap < -SLACK || neighbours.contains(start)) {
      return Double.POSITIVE_INFINITY;
    }
    double time = now + gap / closing;
    Coordinate point = corner.at(time);
    return edge.along.dot(Vector2D.create(start.at(time), point)) > 0
            && edge.along.dot(Vector2D.create(point, start.next.at(time))) > 0
        ? time
        : Double.POSITIVE_INFINITY;
  }

  private void merge(Corner start) {
    Corner end = start.next;
    Coordinate point = (start.speed.length() < end.speed.length() ? start : end).at(now);
    stop(start, point);
    stop(end, point);
    if (start.previous.equals(end.next)) {
      stop(end.next, point);
    } else {
      add(start.previous, new Corner(point, start.in, end.out), end.next);
    }
  }

  private void split(Corner corner, Corner start) {
    Coordinate point = corner.at(now);
    Corner end = start.next;
    stop(corner, point);
    add(corner.previous, new Corner(point, corner.in, start.out), end);
    add(start, new Corner(point, start.out, corner.out), corner.next);
  }

  private void stop(Corner corner, Coordinate point) {
    corner.in.arcs.put(corner.born, point);
    corner.out.arcs.put(point, corner.born);
    corners.remove(corner);
  }

  private void add(Corner before, Corner corner, Corner after) {
    corners.add(corner);
    join(before, corner);
    join(corner, after);
  }

  private static void join(Corner before, Corner after) {
    before.next = after;
    after.previous = before;
  }
}
