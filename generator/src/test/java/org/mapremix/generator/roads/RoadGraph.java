package org.mapremix.generator.roads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mapremix.core.feature.Road;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;

/** Counts the parts and loops of roads that are joined only where they share a vertex exactly. */
public final class RoadGraph {
  private final Map<Vec, Vec> joinedTo = new HashMap<>();
  private int loops;

  public RoadGraph(List<Road> roads) {
    for (Road road : roads) {
      List<Vec> points = Lines.points(road.line());
      for (int i = 1; i < points.size(); i++) {
        Vec from = root(points.get(i - 1));
        Vec to = root(points.get(i));
        loops += from.equals(to) ? 1 : 0;
        joinedTo.put(to, from);
      }
    }
  }

  public long parts() {
    return joinedTo.entrySet().stream().filter(e -> e.getKey().equals(e.getValue())).count();
  }

  int loops() {
    return loops;
  }

  private Vec root(Vec point) {
    Vec root = joinedTo.computeIfAbsent(point, own -> own);
    while (!joinedTo.get(root).equals(root)) {
      root = joinedTo.get(root);
    }
    return root;
  }
}
