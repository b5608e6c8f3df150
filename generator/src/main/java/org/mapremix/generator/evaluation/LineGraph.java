package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/** Lines as a graph, in which they meet where they share a vertex. */
final class LineGraph {
  /**
   * Vertices are matched after rounding to this many steps a metre, since files keep positions only
   * to about a centimetre.
   */
  private static final double STEPS_PER_METRE = 20;

  private record Place(int part, long x, long y) {}

  private record Link(int low, int high) {}

  private final Map<Place, Integer> nodes = new HashMap<>();
  private final Map<Link, Double> lengths = new HashMap<>();
  private final List<Integer> parents = new ArrayList<>();
  private final List<Integer> degrees = new ArrayList<>();
  private int loops;

  /** Adds what the part holds of a line. Lines of different parts never meet. */
  void add(LineString line, int partIndex, Surveyed part) {
    for (int i = 1; i < line.getNumPoints(); i++) {
      LineSegment segment = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
      if (part.holds(segment.midPoint())) {
        link(node(partIndex, segment.p0), node(partIndex, segment.p1), segment.getLength());
      }
    }
  }

  double km() {
    return lengths.values().stream().mapToDouble(Double::doubleValue).sum() / 1000;
  }

  int loops() {
    return loops;
  }

  long junctions() {
    return degrees.stream().filter(degree -> degree > 2).count();
  }

  long ends() {
    return degrees.stream().filter(degree -> degree == 1).count();
  }

  /** The length of each part's longest connected network, added up. */
  double joinedKm() {
    double[] networks = new double[parents.size()];
    lengths.forEach((link, length) -> networks[root(link.low)] += length);
    Map<Integer, Double> longest = new HashMap<>();
    nodes.forEach((place, node) -> longest.merge(place.part, networks[node], Math::max));
    return longest.values().stream().mapToDouble(Double::doubleValue).sum() / 1000;
  }

  private int node(int part, Coordinate point) {
    return nodes.computeIfAbsent(
        new Place(
            part, Math.round(point.x * STEPS_PER_METRE), Math.round(point.y * STEPS_PER_METRE)),
        place -> {
          parents.add(parents.size());
          degrees.add(0);
          return parents.size() - 1;
        });
  }

  private void link(int a, int b, double length) {
    if (a != b && lengths.putIfAbsent(new Link(Math.min(a, b), Math.max(a, b)), length) == null) {
      degrees.set(a, degrees.get(a) + 1);
      degrees.set(b, degrees.get(b) + 1);
      loops += root(a) == root(b) ? 1 : 0;
      parents.set(root(b), root(a));
    }
  }

  private int root(int node) {
    int at = node;
    while (parents.get(at) != at) {
      parents.set(at, parents.get(parents.get(at)));
      at = parents.get(at);
    }
    return at;
  }
}
