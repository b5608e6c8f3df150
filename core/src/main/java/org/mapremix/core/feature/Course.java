package org.mapremix.core.feature;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Internal;

/**
 * Stretches of watercourse that make one river. At a confluence the branch with the farthest source
 * goes on, and the others end.
 *
 * @param stretches from the source down
 */
@Internal
public record Course(List<River> stretches) {
  /** A stretch, and the longest way from a source to its end. */
  private record Run(River river, Optional<Run> above, double length) {
    Run(River river, Optional<Run> above) {
      this(river, above, above.map(Run::length).orElse(0.0) + river.line().getLength());
    }
  }

  /** Each stretch is in one course, unless it lies in a loop or below one. */
  public static List<Course> join(List<River> rivers) {
    Map<Coordinate, List<River>> leaving = new HashMap<>();
    Map<Coordinate, Integer> awaited = new HashMap<>();
    for (River river : rivers) {
      leaving.computeIfAbsent(start(river), key -> new ArrayList<>()).add(river);
      awaited.merge(end(river), 1, Integer::sum);
    }
    Deque<Run> open = new ArrayDeque<>();
    rivers.stream()
        .filter(river -> !awaited.containsKey(start(river)))
        .forEach(river -> open.add(new Run(river, Optional.empty())));
    Map<Coordinate, PriorityQueue<Run>> arrived = new HashMap<>();
    List<Course> ended = new ArrayList<>();
    while (!open.isEmpty()) {
      Run run = open.remove();
      Coordinate at = end(run.river());
      PriorityQueue<Run> branches =
          arrived.computeIfAbsent(
              at, key -> new PriorityQueue<>(Comparator.comparingDouble(Run::length).reversed()));
      branches.add(run);
      if (branches.size() == awaited.get(at)) {
        for (River below : leaving.getOrDefault(at, List.of())) {
          open.add(new Run(below, Optional.ofNullable(branches.poll())));
        }
        branches.forEach(branch -> ended.add(upTo(branch)));
      }
    }
    return ended;
  }

  public LineString line() {
    List<Coordinate> points = new ArrayList<>();
    stretches.forEach(river -> Collections.addAll(points, river.line().getCoordinates()));
    return Shapes.line(points);
  }

  private static Course upTo(Run last) {
    Deque<River> stretches = new ArrayDeque<>();
    for (Optional<Run> at = Optional.of(last); at.isPresent(); at = at.get().above()) {
      stretches.addFirst(at.get().river());
    }
    return new Course(List.copyOf(stretches));
  }

  private static Coordinate start(River river) {
    return river.line().getCoordinateN(0);
  }

  private static Coordinate end(River river) {
    return river.line().getCoordinateN(river.line().getNumPoints() - 1);
  }
}
