package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.mapremix.core.feature.Shapes;

/**
 * Builds a valid area from ways in any order and direction. Where they all close, a point is inside
 * if a ray from it crosses them an odd number of times, whatever their roles. Where some are
 * absent, the rings that do close are used by role, so that an island is never taken for its lake.
 */
final class RingAssembly {
  private RingAssembly() {}

  /** A polygon or multipolygon, the same for the same ways; empty if nothing closes. */
  static Geometry area(List<Coordinate[]> outer, List<Coordinate[]> inner) {
    List<Coordinate[]> all = Stream.concat(outer.stream(), inner.stream()).toList();
    if (outer.isEmpty()) {
      return Shapes.FACTORY.createPolygon();
    }
    if (closes(all)) {
      return evenOdd(all);
    }
    return Shapes.polygonal(
        OverlayNGRobust.overlay(
            evenOdd(closable(outer)), evenOdd(closable(inner)), OverlayNG.DIFFERENCE));
  }

  /** Whether every end of a way meets another. */
  static boolean closes(List<Coordinate[]> ways) {
    return looseEnds(ways).isEmpty();
  }

  static Set<Coordinate> looseEnds(List<Coordinate[]> ways) {
    Set<Coordinate> looseEnds = new HashSet<>();
    for (Coordinate[] way : ways) {
      toggle(looseEnds, way[0]);
      toggle(looseEnds, way[way.length - 1]);
    }
    return looseEnds;
  }

  private static List<Coordinate[]> closable(List<Coordinate[]> ways) {
    if (closes(ways)) {
      return ways;
    }
    return merge(ways.stream().map(Shapes.FACTORY::createLineString).toList()).stream()
        .filter(LineString::isClosed)
        .map(LineString::getCoordinates)
        .toList();
  }

  private static Geometry evenOdd(List<Coordinate[]> ways) {
    if (ways.size() == 1 && ways.get(0).length > 3) {
      Polygon simple = Shapes.FACTORY.createPolygon(ways.get(0));
      if (simple.isValid()) {
        return simple;
      }
    }
    Set<LineSegment> edges = unsharedEdges(ways);
    if (edges.isEmpty()) {
      return Shapes.FACTORY.createPolygon();
    }
    Polygonizer faces = new Polygonizer();
    faces.add(
        OverlayNGRobust.union(
            Shapes.FACTORY.buildGeometry(
                merge(edges.stream().map(edge -> edge.toGeometry(Shapes.FACTORY)).toList()))));
    List<Geometry> inside = new ArrayList<>(Shapes.polygons(faces.getGeometry()));
    inside.removeIf(face -> !encloses(edges, face.getInteriorPoint().getCoordinate()));
    return inside.isEmpty()
        ? Shapes.FACTORY.createPolygon()
        : Shapes.polygonal(OverlayNGRobust.union(inside)).norm();
  }

  /** An edge that two rings share bounds neither. */
  private static Set<LineSegment> unsharedEdges(List<Coordinate[]> ways) {
    Set<LineSegment> edges = new LinkedHashSet<>();
    for (Coordinate[] way : ways) {
      for (int i = 1; i < way.length; i++) {
        LineSegment edge = new LineSegment(way[i - 1], way[i]);
        edge.normalize();
        toggle(edges, edge);
      }
    }
    return edges;
  }

  private static boolean encloses(Set<LineSegment> edges, Coordinate point) {
    RayCrossingCounter ray = new RayCrossingCounter(point);
    edges.forEach(edge -> ray.countSegment(edge.p0, edge.p1));
    return ray.getLocation() == Location.INTERIOR;
  }

  private static List<LineString> merge(List<LineString> lines) {
    LineMerger merger = new LineMerger();
    merger.add(lines);
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.stream().map(LineString.class::cast).toList();
  }

  private static <T> void toggle(Set<T> set, T item) {
    if (!set.add(item)) {
      set.remove(item);
    }
  }
}
