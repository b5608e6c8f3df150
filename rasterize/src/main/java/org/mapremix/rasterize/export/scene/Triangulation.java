package org.mapremix.rasterize.export.scene;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.SplittableRandom;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * A constrained Delaunay triangulation of a rectangle, which grows by a point at a time. JTS has
 * one, but it cannot be refined afterwards and needs several objects for each edge.
 *
 * <p>Triangle t has the half-edges 3t to 3t + 2, and lies on their left when y is drawn upward. An
 * edge may carry a step, by which a count rises from its right to its left; such an edge is never
 * flipped.
 */
final class Triangulation {
  /** In metres: points closer than this are one. */
  static final double SNAP = 1e-3;

  static final int NONE = -1;

  private static final double ON_EDGE = 1e-6;
  private static final int HINTS_PER_SEED = 8;

  private final double width;
  private final double height;
  private final double hintSide;
  private final int hintColumns;

  /** For each small square, a triangle that was lately found in it. */
  private final int[] hints;

  private final BitSet changed = new BitSet();
  private final SplittableRandom turns = new SplittableRandom(0);
  private double[] xs = {};
  private double[] ys = {};
  private int[] leaving = {};
  private int[] corners = {};
  private int[] twins = {};
  private int[] steps = {};
  private int vertices;
  private int triangles;
  private int lastFound;

  /** It starts with a lattice of points about {@code spacing} apart, which keeps changes local. */
  Triangulation(double width, double height, double spacing) {
    this.width = width;
    this.height = height;
    hintSide = spacing / HINTS_PER_SEED;
    hintColumns = (int) (width / hintSide) + 1;
    hints = new int[hintColumns * ((int) (height / hintSide) + 1)];
    Arrays.fill(hints, NONE);
    set(newTriangle(), newVertex(0, 0), newVertex(width, 0), newVertex(width, height));
    set(newTriangle(), 0, 2, newVertex(0, height));
    Arrays.fill(twins, NONE);
    link(2, 3, 0);
    int columns = (int) Math.ceil(width / spacing);
    int rows = (int) Math.ceil(height / spacing);
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        insert(width * column / columns, height * row / rows);
      }
    }
  }

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  int vertexCount() {
    return vertices;
  }

  int triangleCount() {
    return triangles;
  }

  double x(int vertex) {
    return xs[vertex];
  }

  double y(int vertex) {
    return ys[vertex];
  }

  /** The vertex at which a half-edge starts. */
  int from(int edge) {
    return corners[edge];
  }

  /** The same edge in the triangle beside it, or {@link #NONE} on the rim. */
  int twin(int edge) {
    return twins[edge];
  }

  int step(int edge) {
    return steps[edge];
  }

  void addStep(int edge, int step) {
    link(edge, twins[edge], steps[edge] + step);
  }

  /** A half-edge that starts at the vertex. */
  int leaving(int vertex) {
    return leaving[vertex];
  }

  /** The triangles that were made or altered. The caller clears those that it has dealt with. */
  BitSet changed() {
    return changed;
  }

  /** The triangle that holds a point of the rectangle. */
  int locate(double x, double y) {
    int square = (int) (y / hintSide) * hintColumns + (int) (x / hintSide);
    lastFound = walk(hints[square] == NONE ? lastFound : hints[square], x, y);
    hints[square] = lastFound;
    return lastFound;
  }

  /** Returns the vertex there, which may be an old one. A point outside moves to the rim. */
  int insert(double x, double y) {
    double east = Math.max(0, Math.min(width, x));
    double south = Math.max(0, Math.min(height, y));
    return insert(locate(east, south), east, south);
  }

  /** The same for a point that is known to lie in this triangle. */
  int insert(int triangle, double x, double y) {
    int first = 3 * triangle;
    for (int edge = first; edge < first + 3; edge++) {
      if (square(xs[corners[edge]] - x, ys[corners[edge]] - y) < SNAP * SNAP) {
        return corners[edge];
      }
    }
    for (int edge = first; edge < first + 3; edge++) {
      int a = corners[edge];
      int b = corners[next(edge)];
      double dx = xs[b] - xs[a];
      double dy = ys[b] - ys[a];
      double share = (dx * (x - xs[a]) + dy * (y - ys[a])) / square(dx, dy);
      double across = dx * (y - ys[a]) - dy * (x - xs[a]);
      if (share > 0 && share < 1 && across < ON_EDGE * Math.sqrt(square(dx, dy))) {
        return split(edge, share);
      }
    }
    int vertex = newVertex(x, y);
    int[] fan = {triangle, newTriangle(), newTriangle()};
    fill(fan, vertex, first, first + 1, first + 2);
    link(3 * fan[2] + 1, 3 * fan[0] + 2, 0);
    legalize(fan);
    return vertex;
  }

  /** Puts a vertex this share of the way along an edge. Both halves keep its step. */
  int split(int edge, double share) {
    int a = corners[edge];
    int b = corners[next(edge)];
    int vertex = newVertex(xs[a] + share * (xs[b] - xs[a]), ys[a] + share * (ys[b] - ys[a]));
    int twin = twins[edge];
    int step = steps[edge];
    int[] fan;
    if (twin == NONE) {
      fan = new int[] {edge / 3, newTriangle()};
      fill(fan, vertex, next(edge), previous(edge));
      link(3 * fan[1] + 1, NONE, step);
      link(3 * fan[0] + 2, NONE, step);
    } else {
      fan = new int[] {edge / 3, newTriangle(), twin / 3, newTriangle()};
      fill(fan, vertex, next(edge), previous(edge), next(twin), previous(twin));
      link(3 * fan[1] + 1, 3 * fan[2] + 2, step);
      link(3 * fan[0] + 2, 3 * fan[3] + 1, step);
    }
    legalize(fan);
    return vertex;
  }

  /** Swaps an edge for the other diagonal, unless it has a step or that would fold the mesh. */
  boolean flip(int edge) {
    int twin = twins[edge];
    if (twin == NONE || steps[edge] != 0) {
      return false;
    }
    int apex = corners[previous(edge)];
    int far = corners[previous(twin)];
    if (side(corners[edge], far, xs[apex], ys[apex]) <= 0
        || side(far, corners[twin], xs[apex], ys[apex]) <= 0) {
      return false;
    }
    int[] before = {twins[previous(edge)], steps[previous(edge)]};
    int[] after = {twins[next(edge)], steps[next(edge)]};
    int[] fan = {edge / 3, twin / 3};
    fill(fan, apex, next(twin), previous(twin));
    link(3 * fan[0] + 2, before[0], before[1]);
    link(3 * fan[1] + 1, after[0], after[1]);
    return true;
  }

  /** Makes the mesh Delaunay again after {@link #flip}. */
  void relax() {
    for (boolean again = true; again; ) {
      again = false;
      for (int edge = 0; edge < 3 * triangles; edge++) {
        again |= twins[edge] > edge && isIllegal(edge) && flip(edge);
      }
    }
  }

  /** Positive where the point is left of the line from one vertex to the other. It is exact. */
  int side(int a, int b, double x, double y) {
    return CGAlgorithmsDD.orientationIndex(xs[a], ys[a], xs[b], ys[b], x, y);
  }

  /** Edges are tried in a random order: a fixed one can lead round in a circle. */
  private int walk(int start, double x, double y) {
    int edge = 3 * start;
    for (int tried = 0; tried < 3; tried++, edge = next(edge)) {
      if (twins[edge] != NONE && side(corners[edge], corners[next(edge)], x, y) < 0) {
        edge = twins[edge] / 3 * 3 + turns.nextInt(3);
        tried = -1;
      }
    }
    return edge / 3;
  }

  /** Joins a chain of half-edges to a vertex. Each becomes the first edge of a fan's triangle. */
  private void fill(int[] fan, int hub, int... chain) {
    int[] old = new int[4 * chain.length];
    for (int i = 0; i < chain.length; i++) {
      old[4 * i] = corners[chain[i]];
      old[4 * i + 1] = corners[next(chain[i])];
      old[4 * i + 2] = twins[chain[i]];
      old[4 * i + 3] = steps[chain[i]];
    }
    for (int i = 0; i < chain.length; i++) {
      set(fan[i], old[4 * i], old[4 * i + 1], hub);
      link(3 * fan[i], old[4 * i + 2], old[4 * i + 3]);
      if (i > 0) {
        link(3 * fan[i - 1] + 1, 3 * fan[i] + 2, 0);
      }
    }
  }

  private void legalize(int[] fan) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int triangle : fan) {
      open.push(3 * triangle);
    }
    while (!open.isEmpty()) {
      int edge = open.pop();
      int twin = twins[edge];
      if (twin != NONE && isIllegal(edge) && flip(edge)) {
        open.push(edge);
        open.push(twin / 3 * 3);
      }
    }
  }

  /** Whether the far corner is inside the triangle's circle, by more than rounding can explain. */
  private boolean isIllegal(int edge) {
    int far = corners[previous(twins[edge])];
    double sum = 0;
    double size = 0;
    for (int i = 0, at = edge; i < 3; i++, at = next(at)) {
      int a = corners[at];
      int b = corners[next(at)];
      int c = corners[previous(at)];
      double lift = square(xs[a] - xs[far], ys[a] - ys[far]);
      double left = (xs[b] - xs[far]) * (ys[c] - ys[far]);
      double right = (ys[b] - ys[far]) * (xs[c] - xs[far]);
      sum += lift * (left - right);
      size += lift * (Math.abs(left) + Math.abs(right));
    }
    return sum > 1e-12 * size;
  }

  private void set(int triangle, int a, int b, int c) {
    corners[3 * triangle] = a;
    corners[3 * triangle + 1] = b;
    corners[3 * triangle + 2] = c;
    leaving[a] = 3 * triangle;
    leaving[b] = 3 * triangle + 1;
    leaving[c] = 3 * triangle + 2;
    changed.set(triangle);
  }

  private void link(int edge, int twin, int step) {
    twins[edge] = twin;
    steps[edge] = step;
    if (twin != NONE) {
      twins[twin] = edge;
      steps[twin] = -step;
    }
  }

  private int newVertex(double x, double y) {
    if (vertices == xs.length) {
      int room = 16 + vertices * 3 / 2;
      xs = Arrays.copyOf(xs, room);
      ys = Arrays.copyOf(ys, room);
      leaving = Arrays.copyOf(leaving, room);
    }
    xs[vertices] = x;
    ys[vertices] = y;
    return vertices++;
  }

  private int newTriangle() {
    if (3 * triangles == corners.length) {
      int room = 3 * (16 + triangles * 3 / 2);
      corners = Arrays.copyOf(corners, room);
      twins = Arrays.copyOf(twins, room);
      steps = Arrays.copyOf(steps, room);
    }
    return triangles++;
  }

  private static double square(double dx, double dy) {
    return dx * dx + dy * dy;
  }
}
