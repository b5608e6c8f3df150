package org.mapremix.rasterize.export.scene;

import static org.mapremix.rasterize.export.scene.Triangulation.NONE;
import static org.mapremix.rasterize.export.scene.Triangulation.SNAP;
import static org.mapremix.rasterize.export.scene.Triangulation.next;
import static org.mapremix.rasterize.export.scene.Triangulation.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Cuts outlines into a triangulation, so that each triangle lies wholly inside or outside of each.
 * Outlines may overlap and cross: what is inside is told by winding numbers, a few bits for each
 * kind, which are kept as the steps of the edges.
 */
final class Inlays {
  /** What a triangle is part of. Where several overlap, the first counts. */
  enum Kind {
    MARKING,
    ROAD,
    VERGE,
    LAKE,
    RIVER,
    GROUND;

    private static final int BITS = 6;

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    private int unit() {
      return 1 << (BITS * ordinal());
    }
  }

  private static final Kind[] KINDS = Kind.values();

  /** Each count starts in the middle of its bits, so that none borrows from the next. */
  private static final int ZERO = 1 << (Kind.BITS - 1);

  private final Triangulation mesh;

  Inlays(Triangulation mesh) {
    this.mesh = mesh;
  }

  /** Rings are closed and turn as those of a normalised polygon do. */
  void cut(Kind kind, List<Coordinate[]> rings) {
    List<int[]> chains = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      chains.add(Arrays.stream(ring).mapToInt(point -> mesh.insert(point.x, point.y)).toArray());
    }
    for (int[] chain : chains) {
      for (int i = 1; i < chain.length; i++) {
        for (int at = chain[i - 1]; at != chain[i]; ) {
          at = advance(at, chain[i], -kind.unit());
        }
      }
    }
    mesh.relax();
  }

  /** For each triangle. */
  Kind[] kinds() {
    int[] counts = new int[mesh.triangleCount()];
    int[] queue = new int[counts.length];
    BitSet seen = new BitSet();
    int rim = 0;
    while (mesh.twin(rim) != NONE) {
      rim++;
    }
    queue[0] = rim / 3;
    seen.set(queue[0]);
    counts[queue[0]] =
        mesh.step(rim)
            + Arrays.stream(KINDS, 0, KINDS.length - 1).mapToInt(kind -> ZERO * kind.unit()).sum();
    for (int done = 0, end = 1; done < end; done++) {
      for (int edge = 3 * queue[done]; edge < 3 * queue[done] + 3; edge++) {
        int twin = mesh.twin(edge);
        if (twin != NONE && !seen.get(twin / 3)) {
          seen.set(twin / 3);
          counts[twin / 3] = counts[queue[done]] + mesh.step(twin);
          queue[end++] = twin / 3;
        }
      }
    }
    return Arrays.stream(counts).mapToObj(Inlays::kind).toArray(Kind[]::new);
  }

  private static Kind kind(int counts) {
    for (Kind kind : KINDS) {
      if (counts / kind.unit() % (2 * ZERO) > ZERO) {
        return kind;
      }
    }
    return Kind.GROUND;
  }

  /**
   * Clears one edge out of the way from a vertex to the goal, or marks one that leads there.
   * Returns the vertex to go on from.
   */
  private int advance(int start, int goal, int step) {
    int across = NONE;
    for (int edge : around(start)) {
      int right = mesh.from(next(edge));
      int left = mesh.from(previous(edge));
      if (isOnTheWay(start, right, goal)) {
        mesh.addStep(edge, step);
        return right;
      }
      if (isOnTheWay(start, left, goal)) {
        mesh.addStep(previous(edge), -step);
        return left;
      }
      if (mesh.side(start, right, mesh.x(goal), mesh.y(goal)) >= 0
          && mesh.side(start, left, mesh.x(goal), mesh.y(goal)) <= 0) {
        across = next(edge);
      }
    }
    if (mesh.flip(across)) {
      return start;
    }
    double right = offset(start, mesh.from(across), goal);
    double left = offset(start, mesh.from(next(across)), goal);
    return advance(start, mesh.split(across, right / (right - left)), step);
  }

  private boolean isOnTheWay(int start, int vertex, int goal) {
    return vertex == goal
        || (Math.abs(offset(start, vertex, goal)) < SNAP
            && distance(vertex, goal) < distance(start, goal)
            && distance(start, vertex) < distance(start, goal));
  }

  /** Metres from the line between start and goal. */
  private double offset(int start, int vertex, int goal) {
    return ((mesh.x(goal) - mesh.x(start)) * (mesh.y(vertex) - mesh.y(start))
            - (mesh.y(goal) - mesh.y(start)) * (mesh.x(vertex) - mesh.x(start)))
        / distance(start, goal);
  }

  private double distance(int a, int b) {
    double dx = mesh.x(a) - mesh.x(b);
    double dy = mesh.y(a) - mesh.y(b);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The half-edges that start at a vertex. */
  private List<Integer> around(int vertex) {
    List<Integer> edges = new ArrayList<>();
    int first = mesh.leaving(vertex);
    int edge = first;
    do {
      edges.add(edge);
      edge = mesh.twin(previous(edge));
    } while (edge != NONE && edge != first);
    if (edge == NONE) {
      for (int back = mesh.twin(first); back != NONE; back = mesh.twin(next(back))) {
        edges.add(next(back));
      }
    }
    return edges;
  }
}
