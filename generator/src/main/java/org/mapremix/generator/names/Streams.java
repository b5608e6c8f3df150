package org.mapremix.generator.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.map.GeoMap;

/**
 * Joins a map's stretches of watercourse into rivers, which are ranked by length. At a confluence
 * the branch with the farthest source goes on, and the others end.
 */
final class Streams {
  /** Cells of the shortest river that has a name. */
  private static final int LEAST_CELLS = 40;

  /** Cells beside a river that belong to it. */
  private static final int REACH = 3;

  /** Where along a river its name is tried, until a place is neither in a lake nor in the sea. */
  private static final double[] ALONG = {0.6, 0.45, 0.75, 0.3, 0.9, 0.15};

  /** A stretch, and the longest way from a source to its end. */
  private record Course(LineString line, Optional<Course> above, double length) {}

  private Streams() {}

  static List<Landmark> of(GeoMap map) {
    double cell = map.grid().cell();
    List<Landmark> found = new ArrayList<>();
    for (Course course : courses(map.features().rivers())) {
      if (course.length() >= LEAST_CELLS * cell) {
        Coordinate[] points = points(course);
        LengthIndexedLine line = new LengthIndexedLine(Shapes.FACTORY.createLineString(points));
        Arrays.stream(ALONG)
            .mapToObj(share -> line.extractPoint(share * course.length()))
            .filter(
                at -> map.water().clamped((int) (at.x / cell), (int) (at.y / cell)) == Water.LAND)
            .findFirst()
            .map(
                at ->
                    Landmark.of(
                        map,
                        PlaceKind.RIVER,
                        at,
                        course.length(),
                        point -> Distance.pointToSegmentString(point, points) <= REACH * cell))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** Takes each stretch after all those that flow into it. Those in a loop are never reached. */
  private static List<Course> courses(List<River> rivers) {
    Map<Coordinate, List<LineString>> leaving = new HashMap<>();
    Map<Coordinate, Integer> awaited = new HashMap<>();
    for (River river : rivers) {
      leaving.computeIfAbsent(start(river.line()), key -> new ArrayList<>()).add(river.line());
      awaited.merge(end(river.line()), 1, Integer::sum);
    }
    Deque<Course> open = new ArrayDeque<>();
    rivers.stream()
        .map(River::line)
        .filter(line -> !awaited.containsKey(start(line)))
        .forEach(line -> open.add(new Course(line, Optional.empty(), line.getLength())));
    Map<Coordinate, List<Course>> arrived = new HashMap<>();
    List<Course> ended = new ArrayList<>();
    while (!open.isEmpty()) {
      Course course = open.remove();
      Coordinate at = end(course.line());
      List<Course> branches = arrived.computeIfAbsent(at, key -> new ArrayList<>());
      branches.add(course);
      if (branches.size() == awaited.get(at)) {
        branches.sort(Comparator.comparingDouble(Course::length));
        for (LineString line : leaving.getOrDefault(at, List.of())) {
          Optional<Course> main =
              branches.isEmpty()
                  ? Optional.empty()
                  : Optional.of(branches.remove(branches.size() - 1));
          open.add(new Course(line, main, main.map(Course::length).orElse(0.0) + line.getLength()));
        }
        ended.addAll(branches);
      }
    }
    return ended;
  }

  private static Coordinate[] points(Course last) {
    Deque<LineString> lines = new ArrayDeque<>();
    for (Optional<Course> at = Optional.of(last); at.isPresent(); at = at.get().above()) {
      lines.addFirst(at.get().line());
    }
    return lines.stream()
        .flatMap(line -> Arrays.stream(line.getCoordinates()))
        .toArray(Coordinate[]::new);
  }

  private static Coordinate start(LineString line) {
    return line.getCoordinateN(0);
  }

  private static Coordinate end(LineString line) {
    return line.getCoordinateN(line.getNumPoints() - 1);
  }
}
