package org.mapremix.generator.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.Internal;
import org.mapremix.generator.layout.Segments.Hit;

/**
 * Roads as a growing graph of straight segments. Segments that cross share a node, unless one of
 * them is a tunnel. Segment {@code s} has the two ends {@code 2s} and {@code 2s + 1}.
 */
public final class RoadNetwork {
  /** No node, or no further end. */
  public static final int NONE = -1;

  /** A junction this near to a node, in metres, is made at the node. */
  private static final double SNAP = 1.5;

  /** A crossing within this many metres of a node is only a road that already meets there. */
  private static final double AT_NODE = 1e-6;

  private final Segments segments;
  private final List<Vec> places = new ArrayList<>();
  private final List<Way> ways = new ArrayList<>();
  private int[] firstEnd = new int[64];
  private int[] joinedTo = new int[64];
  private int[] nodeOfEnd = new int[64];
  private int[] nextEnd = new int[64];

  public RoadNetwork(double extent) {
    segments = new Segments(extent);
  }

  /** The geometry, for searching; segments are added only through the network. */
  public Segments segments() {
    return segments;
  }

  public int nodes() {
    return places.size();
  }

  public Vec place(int node) {
    return places.get(node);
  }

  public Way way(int segment) {
    return ways.get(segment);
  }

  /** One of the segment ends at a node; {@link #nextEnd} gives the others. */
  public int firstEnd(int node) {
    return firstEnd[node];
  }

  public int nextEnd(int end) {
    return nextEnd[end];
  }

  public int node(int end) {
    return nodeOfEnd[end];
  }

  /** The node at the other end of the same segment. */
  public int farNode(int end) {
    return nodeOfEnd[end ^ 1];
  }

  public int degree(int node) {
    int degree = 0;
    for (int end = firstEnd[node]; end != NONE; end = nextEnd[end]) {
      degree++;
    }
    return degree;
  }

  /** A node that stands for all those that can be reached from this one. */
  public int component(int node) {
    int root = node;
    while (joinedTo[root] != root) {
      joinedTo[root] = joinedTo[joinedTo[root]];
      root = joinedTo[root];
    }
    return root;
  }

  public int addNode(Vec place) {
    int node = places.size();
    if (node == firstEnd.length) {
      firstEnd = Arrays.copyOf(firstEnd, 2 * node);
      joinedTo = Arrays.copyOf(joinedTo, 2 * node);
    }
    places.add(place);
    firstEnd[node] = NONE;
    joinedTo[node] = node;
    return node;
  }

  /** The node at a point on a segment, which is split there if need be. */
  public int nodeAt(Hit hit) {
    int segment = hit.segment();
    for (int end = 2 * segment; end <= 2 * segment + 1; end++) {
      if (place(node(end)).distance(hit.point()) < SNAP) {
        return node(end);
      }
    }
    int end = 2 * segment + 1;
    int far = node(end);
    int middle = addNode(hit.point());
    detach(end);
    attach(end, middle);
    segments.shorten(segment, hit.point());
    addSegment(middle, far, way(segment));
    return middle;
  }

  /** The node on the road that passes through a place, or else a new one there. */
  public int nodeAt(Vec place) {
    Optional<Hit> hit = segments.nearest(place, 0).filter(h -> h.distance() < SNAP);
    return hit.isPresent() ? nodeAt(hit.get()) : addNode(place);
  }

  /** Lays a road between two nodes through all but the first and last of {@code points}. */
  public void lay(int from, List<Vec> points, int to, Way way) {
    int node = from;
    for (int i = 1; i < points.size(); i++) {
      boolean last = i == points.size() - 1;
      Vec target = last ? place(to) : points.get(i);
      if (!way.tunnel()) {
        node = crossOthers(node, target, way);
      }
      if (last || place(node).distance(target) >= SNAP) {
        node = link(node, last ? to : addNode(target), way);
      }
    }
  }

  /** Lets the segment between two neighbouring nodes carry {@code way} too. */
  public void promote(int from, int to, Way way) {
    int segment = between(from, to);
    if (segment != NONE) {
      ways.set(segment, way(segment).carrying(way));
    }
  }

  /** The nearest junction within {@code reach} of a place. */
  public Optional<Vec> junctionNear(Vec place, double reach) {
    Vec best = null;
    double least = reach;
    for (int segment : segments.around(place, reach)) {
      for (int end = 2 * segment; end <= 2 * segment + 1; end++) {
        double distance = place(node(end)).distance(place);
        if (distance < least && degree(node(end)) > 2) {
          least = distance;
          best = place(node(end));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Goes from a node towards a target as far as the last road that lies between them. */
  private int crossOthers(int from, Vec target, Way way) {
    int node = from;
    for (Hit hit : segments.crossings(place(from), target)) {
      if (!way(hit.segment()).tunnel() && hit.distance() > AT_NODE) {
        node = link(node, nodeAt(hit), way);
      }
    }
    return node;
  }

  /** Lays one segment, whatever it crosses, and returns {@code to}. */
  @Internal
  public int link(int from, int to, Way way) {
    if (from != to && between(from, to) == NONE) {
      addSegment(from, to, way);
    }
    return to;
  }

  private int between(int from, int to) {
    for (int end = firstEnd[from]; end != NONE; end = nextEnd[end]) {
      if (farNode(end) == to) {
        return end / 2;
      }
    }
    return NONE;
  }

  private void addSegment(int from, int to, Way way) {
    int segment = segments.add(place(from), place(to), way.roadClass().width());
    ways.add(way);
    if (2 * segment == nodeOfEnd.length) {
      nodeOfEnd = Arrays.copyOf(nodeOfEnd, 4 * segment);
      nextEnd = Arrays.copyOf(nextEnd, 4 * segment);
    }
    attach(2 * segment, from);
    attach(2 * segment + 1, to);
    unite(from, to);
  }

  /** Notes that one node can be reached from another, perhaps by roads that are not here. */
  @Internal
  public void unite(int one, int other) {
    int a = component(one);
    int b = component(other);
    joinedTo[Math.max(a, b)] = Math.min(a, b);
  }

  private void attach(int end, int node) {
    nodeOfEnd[end] = node;
    nextEnd[end] = firstEnd[node];
    firstEnd[node] = end;
  }

  private void detach(int end) {
    int node = node(end);
    if (firstEnd[node] == end) {
      firstEnd[node] = nextEnd[end];
      return;
    }
    int before = firstEnd[node];
    while (nextEnd[before] != end) {
      before = nextEnd[before];
    }
    nextEnd[before] = nextEnd[end];
  }
}
