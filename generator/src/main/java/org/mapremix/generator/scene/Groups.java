package org.mapremix.generator.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Internal;

/** Numbered things that are joined into groups (union-find). */
@Internal
public final class Groups {
  private final int[] parent;

  public Groups(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  /** The member that stands for a thing's whole group. */
  public int of(int thing) {
    int root = thing;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  public void join(int one, int other) {
    parent[of(one)] = of(other);
  }

  /** Joins the first things, which are these lines, where they share a point. */
  public Groups joining(List<LineString> lines) {
    Map<Coordinate, Integer> first = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (Coordinate point : lines.get(i).getCoordinates()) {
        join(i, Objects.requireNonNullElse(first.putIfAbsent(point, i), i));
      }
    }
    return this;
  }

  /** For each point of these lines, a number that all the points joined to it share. */
  public static Map<Coordinate, Integer> byPoint(List<LineString> lines) {
    Groups groups = new Groups(lines.size()).joining(lines);
    Map<Coordinate, Integer> numbers = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (Coordinate point : lines.get(i).getCoordinates()) {
        numbers.put(point, groups.of(i));
      }
    }
    return numbers;
  }
}
