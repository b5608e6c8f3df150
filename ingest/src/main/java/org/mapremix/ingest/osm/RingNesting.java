package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Shapes;

/**
 * Sorts rings into shells and holes by which lies in which. That is far quicker than an overlay,
 * but the result is valid only if no two rings cross or share an edge.
 */
final class RingNesting {
  private static final int LEAST_POINTS = 4;

  private record Nested(
      LinearRing ring, boolean shell, IndexedPointInAreaLocator locator, List<LinearRing> holes) {
    boolean holds(LinearRing other) {
      if (!ring.getEnvelopeInternal().covers(other.getEnvelopeInternal())) {
        return false;
      }
      int place = Location.BOUNDARY;
      for (int i = 0; place == Location.BOUNDARY && i < other.getNumPoints(); i++) {
        place = locator.locate(other.getCoordinateN(i));
      }
      return place != Location.EXTERIOR;
    }

    Polygon polygon() {
      return Shapes.FACTORY.createPolygon(ring, holes.toArray(LinearRing[]::new));
    }
  }

  private RingNesting() {}

  /** Empty unless there are lines and each is a ring. */
  static Optional<Geometry> of(List<LineString> lines) {
    if (lines.isEmpty()
        || !lines.stream()
            .allMatch(line -> line.isClosed() && line.getNumPoints() >= LEAST_POINTS)) {
      return Optional.empty();
    }
    List<LinearRing> largestFirst =
        lines.stream()
            .map(line -> Shapes.FACTORY.createLinearRing(line.getCoordinates()))
            .sorted(Comparator.comparingDouble(ring -> -ring.getEnvelopeInternal().getArea()))
            .toList();
    List<Nested> nested = new ArrayList<>();
    for (LinearRing ring : largestFirst) {
      int around = nested.size() - 1;
      while (around >= 0 && !nested.get(around).holds(ring)) {
        around--;
      }
      boolean hole = around >= 0 && nested.get(around).shell;
      if (hole) {
        nested.get(around).holes.add(ring);
      }
      nested.add(new Nested(ring, !hole, new IndexedPointInAreaLocator(ring), new ArrayList<>()));
    }
    return Optional.of(
        Shapes.FACTORY.buildGeometry(
            nested.stream().filter(Nested::shell).map(Nested::polygon).toList()));
  }
}
