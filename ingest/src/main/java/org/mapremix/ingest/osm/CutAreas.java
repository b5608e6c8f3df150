package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.feature.Shapes;

/**
 * Closes an outline whose absent parts lie beyond the extract's box, along the edge of that box.
 * The ways that are there divide the box in two, but their direction does not say which part is the
 * area: it is the one that takes little of the edge or, for water, the one that is not settled.
 */
final class CutAreas {
  /** Metres inside the edge at which a way may stop because its next node is outside. */
  private static final double LEAST_REACH = 150;

  /** A way may stop farther inside by its longest segment, up to this many metres in all. */
  private static final double GREATEST_REACH = 500;

  /** A part with no more than this share of the edge is the area. Nearer a half, either may be. */
  private static final double MOST_OF_THE_EDGE = 0.35;

  /** The settled part has at least this many nodes of roads and buildings. */
  private static final int LEAST_SETTLED = 10;

  /** And this many times those of the other part, which has bridges and boathouses. */
  private static final int SETTLED_RATIO = 4;

  /** Degrees by which rounding moves a point off the edge. */
  private static final double ROUNDING = 1e-9;

  private final OsmObjects objects;
  private final Envelope frame;
  private final Geometry edge;
  private List<Coordinate> settled;

  /**
   * @param box the part of the grid that the extract covers
   */
  CutAreas(OsmObjects objects, Bounds box) {
    this.objects = objects;
    frame = box.envelope();
    edge = Shapes.FACTORY.toGeometry(frame).getBoundary();
  }

  /** What lies within the box; empty if the outline breaks off inside it, or leaves doubt. */
  Optional<Geometry> close(List<Coordinate[]> outer, List<Coordinate[]> inner, boolean water) {
    Geometry holes = enclosed(inner, false).orElseGet(() -> RingAssembly.area(inner, List.of()));
    return enclosed(outer, water)
        .map(
            area ->
                OverlayNGRobust.overlay(
                    Shapes.polygonal(area), Shapes.polygonal(holes), OverlayNG.DIFFERENCE))
        .map(area -> Shapes.polygonal(area).norm())
        .filter(area -> area.getArea() > 0);
  }

  private Optional<Geometry> enclosed(List<Coordinate[]> ways, boolean water) {
    Set<Coordinate> ends = RingAssembly.looseEnds(ways);
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    List<Coordinate[]> lines = new ArrayList<>(ways);
    for (Coordinate[] way : ways) {
      for (Coordinate end : List.of(way[0], way[way.length - 1])) {
        if (ends.remove(end) && frame.contains(end)) {
          Coordinate out = nearestOnEdge(end);
          if (metres(end, out) > reach(way)) {
            return Optional.empty();
          }
          lines.add(new Coordinate[] {end, beyond(out)});
        }
      }
    }
    List<Polygon> faces = faces(lines);
    List<Geometry> even = new ArrayList<>();
    List<Geometry> odd = new ArrayList<>();
    for (Polygon face : faces) {
      (crossOddly(lines, inside(faces.get(0)), inside(face)) ? odd : even).add(face);
    }
    return odd.isEmpty()
        ? Optional.empty()
        : choose(OverlayNGRobust.union(even), OverlayNGRobust.union(odd), water);
  }

  private Optional<Geometry> choose(Geometry one, Geometry other, boolean water) {
    if (water && isSettledBeside(one, other)) {
      return Optional.of(other);
    }
    if (water && isSettledBeside(other, one)) {
      return Optional.of(one);
    }
    return Stream.of(one, other).filter(part -> shareOfEdge(part) <= MOST_OF_THE_EDGE).findFirst();
  }

  private boolean isSettledBeside(Geometry part, Geometry rest) {
    long here = settledNodes(part);
    return here >= LEAST_SETTLED
        && here > SETTLED_RATIO * settledNodes(rest) * Math.max(1, part.getArea() / rest.getArea());
  }

  private long settledNodes(Geometry part) {
    if (settled == null) {
      settled =
          objects.ways().stream()
              .filter(way -> way.tags().has("highway") || way.tags().has("building"))
              .flatMap(way -> objects.locations().stretches(way.nodes()).stream())
              .flatMap(Arrays::stream)
              .filter(frame::contains)
              .toList();
    }
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(part);
    return settled.stream().filter(node -> locator.locate(node) == Location.INTERIOR).count();
  }

  private double shareOfEdge(Geometry part) {
    double length = 0;
    for (Polygon polygon : Shapes.polygons(part)) {
      Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
      for (int i = 1; i < ring.length; i++) {
        Coordinate middle =
            new Coordinate((ring[i - 1].x + ring[i].x) / 2, (ring[i - 1].y + ring[i].y) / 2);
        boolean onEdge = middle.distance(nearestOnEdge(middle)) < ROUNDING;
        length += onEdge ? metres(ring[i - 1], ring[i]) : 0;
      }
    }
    Bounds box = Bounds.of(frame);
    return length / (2 * (box.widthMetres() + box.heightMetres()));
  }

  private List<Polygon> faces(List<Coordinate[]> lines) {
    List<Geometry> all = new ArrayList<>(List.of(edge));
    lines.forEach(line -> all.add(Shapes.FACTORY.createLineString(line)));
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(Shapes.FACTORY.buildGeometry(all)));
    return Shapes.polygons(faces.getGeometry()).stream()
        .filter(face -> frame.contains(inside(face)))
        .toList();
  }

  /** Whether the way from one point to another crosses the lines an odd number of times. */
  private static boolean crossOddly(List<Coordinate[]> lines, Coordinate from, Coordinate to) {
    boolean odd = false;
    for (Coordinate[] line : lines) {
      for (int i = 1; i < line.length; i++) {
        odd ^=
            isLeft(from, to, line[i - 1]) != isLeft(from, to, line[i])
                && isLeft(line[i - 1], line[i], from) != isLeft(line[i - 1], line[i], to);
      }
    }
    return odd;
  }

  private static boolean isLeft(Coordinate from, Coordinate to, Coordinate point) {
    return Orientation.index(from, to, point) == Orientation.LEFT;
  }

  private static Coordinate inside(Polygon face) {
    return face.getInteriorPoint().getCoordinate();
  }

  private Coordinate nearestOnEdge(Coordinate point) {
    return Stream.of(
            new Coordinate(frame.getMinX(), point.y),
            new Coordinate(frame.getMaxX(), point.y),
            new Coordinate(point.x, frame.getMinY()),
            new Coordinate(point.x, frame.getMaxY()))
        .min(Comparator.comparingDouble(onEdge -> metres(point, onEdge)))
        .orElseThrow();
  }

  /** Straight out from a point on the edge, so that a line to it surely crosses. */
  private Coordinate beyond(Coordinate onEdge) {
    boolean westOrEast = onEdge.x == frame.getMinX() || onEdge.x == frame.getMaxX();
    return westOrEast
        ? new Coordinate(2 * onEdge.x - frame.centre().x, onEdge.y)
        : new Coordinate(onEdge.x, 2 * onEdge.y - frame.centre().y);
  }

  private static double reach(Coordinate[] way) {
    double longest = 0;
    for (int i = 1; i < way.length; i++) {
      longest = Math.max(longest, metres(way[i - 1], way[i]));
    }
    return Math.min(GREATEST_REACH, LEAST_REACH + longest);
  }

  private static double metres(Coordinate a, Coordinate b) {
    Bounds span = Bounds.of(new Envelope(a, b));
    return Math.hypot(span.widthMetres(), span.heightMetres());
  }
}
