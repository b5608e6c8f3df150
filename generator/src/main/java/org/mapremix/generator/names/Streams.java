package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Course;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.map.GeoMap;

/** Finds a map's rivers, which are ranked by length. */
final class Streams {
  /** Cells of the shortest river that has a name. */
  private static final int LEAST_CELLS = 40;

  /** Cells beside a river that belong to it. */
  private static final int REACH = 3;

  /** Where along a river its name is tried, until a place is neither in a lake nor in the sea. */
  private static final double[] ALONG = {0.6, 0.45, 0.75, 0.3, 0.9, 0.15};

  private Streams() {}

  static List<Landmark> of(GeoMap map) {
    double cell = map.grid().cell();
    List<Landmark> found = new ArrayList<>();
    for (Course course : Course.join(map.features().rivers())) {
      LineString whole = course.line();
      double length = whole.getLength();
      if (length >= LEAST_CELLS * cell) {
        Coordinate[] points = whole.getCoordinates();
        Arrays.stream(ALONG)
            .mapToObj(share -> between(points, (int) (share * (points.length - 1))))
            .filter(
                at -> map.water().clamped((int) (at.x / cell), (int) (at.y / cell)) == Water.LAND)
            .findFirst()
            .map(
                at ->
                    Landmark.of(
                        map,
                        PlaceKind.RIVER,
                        at,
                        length,
                        point -> Distance.pointToSegmentString(point, points) <= REACH * cell))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private static Coordinate between(Coordinate[] points, int first) {
    return LineSegment.midPoint(points[first], points[first + 1]);
  }
}
