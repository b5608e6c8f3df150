package org.mapremix.generator.roads;

import static org.mapremix.generator.layout.RoadNetwork.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.feature.Road;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;

/** Cuts the network into roads that run from junction to junction, with bridges apart. */
final class Stretches {
  /** A bridge reaches this many metres beyond either bank. */
  private static final double ABUTMENT = 4;

  /** No piece of road is cut shorter than this many metres. */
  private static final double SHORTEST = 3;

  /** Where two roads were laid end to end, their corner is cut by up to this many metres. */
  private static final double CORNER = 6;

  /** Points that bend a road by fewer metres than this are dropped. */
  private static final double TOLERANCE = 0.15;

  // A road is probed for water at least every so many metres, and so many times in a cell.
  private static final int WATER_STRIDE = 10;
  private static final int WATER_PROBES_PER_CELL = 3;

  /** The least sine taken for a crossing's angle, lest a glancing one make an endless bridge. */
  private static final double LEAST_SINE = 0.4;

  /** A part of a road, in metres along it. */
  private record Span(double from, double to) {}

  private final Land land;
  private final RoadNetwork network;
  private final BitSet taken = new BitSet();
  private final List<Road> roads = new ArrayList<>();

  private Stretches(Land land, RoadNetwork network) {
    this.land = land;
    this.network = network;
  }

  /** The roads, the greatest class first. */
  static List<Road> of(Land land, RoadNetwork network) {
    Stretches stretches = new Stretches(land, network);
    int ends = 2 * network.segments().size();
    for (int end = 0; end < ends; end++) {
      if (stretches.onward(end) == NONE) {
        stretches.follow(end);
      }
    }
    for (int end = 0; end < ends; end++) {
      stretches.follow(end);
    }
    stretches.roads.sort(Comparator.comparing(Road::roadClass));
    return List.copyOf(stretches.roads);
  }

  /** The other end at the same node, if the same road simply goes on there. */
  private int onward(int end) {
    int node = network.node(end);
    if (network.degree(node) != 2) {
      return NONE;
    }
    int first = network.firstEnd(node);
    int other = first == end ? network.nextEnd(first) : first;
    return network.way(other / 2).equals(network.way(end / 2)) ? other : NONE;
  }

  private void follow(int start) {
    List<Vec> points = new ArrayList<>(List.of(network.place(network.node(start))));
    for (int end = start; end != NONE && !taken.get(end / 2); end = onward(end ^ 1)) {
      taken.set(end / 2);
      points.add(network.place(network.farNode(end)));
    }
    if (points.size() > 1) {
      cut(Lines.rounded(points, CORNER), network.way(start / 2));
    }
  }

  private void cut(List<Vec> points, Way way) {
    double[] along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    double done = 0;
    for (Span bridge : way.tunnel() ? List.<Span>of() : bridges(points, along)) {
      add(points, along, new Span(done, bridge.from()), way, false);
      add(points, along, bridge, way, true);
      done = bridge.to();
    }
    add(points, along, new Span(done, along[along.length - 1]), way, false);
  }

  private List<Span> bridges(List<Vec> points, double[] along) {
    List<Span> spans = new ArrayList<>();
    double stride = Math.min(WATER_STRIDE, land.cell() / WATER_PROBES_PER_CELL);
    for (int i = 1; i < along.length; i++) {
      Vec from = points.get(i - 1);
      Vec to = points.get(i);
      for (Hit hit : land.rivers().crossings(from, to)) {
        double square =
            Math.abs(land.rivers().direction(hit.segment()).cross(to.minus(from).unit()));
        double half =
            land.rivers().width(hit.segment()) / 2 / Math.max(LEAST_SINE, square) + ABUTMENT;
        double middle = along[i - 1] + hit.distance();
        spans.add(new Span(middle - half, middle + half));
      }
      double length = along[i] - along[i - 1];
      for (double passed = 0; passed < length; passed += stride) {
        if (land.wetness(from.towards(to, passed / length)) > 0.5) {
          spans.add(new Span(along[i - 1] + passed - stride, along[i - 1] + passed + stride));
        }
      }
    }
    return merged(spans, along[along.length - 1]);
  }

  private static List<Span> merged(List<Span> spans, double length) {
    spans.sort(Comparator.comparingDouble(Span::from));
    List<Span> merged = new ArrayList<>();
    for (Span span : spans) {
      double from = span.from() < SHORTEST ? 0 : span.from();
      double to = span.to() > length - SHORTEST ? length : span.to();
      if (!merged.isEmpty() && from < merged.get(merged.size() - 1).to() + SHORTEST) {
        Span before = merged.remove(merged.size() - 1);
        merged.add(new Span(before.from(), Math.max(to, before.to())));
      } else {
        merged.add(new Span(from, to));
      }
    }
    return merged;
  }

  private void add(List<Vec> points, double[] along, Span span, Way way, boolean bridge) {
    if (span.to() <= span.from()) {
      return;
    }
    List<Vec> part = new ArrayList<>(List.of(at(points, along, span.from())));
    for (int i = 1; i < along.length - 1; i++) {
      if (along[i] > span.from() && along[i] < span.to()) {
        part.add(points.get(i));
      }
    }
    part.add(at(points, along, span.to()));
    LineString line = Lines.line(part);
    if (!line.isClosed()) {
      line = (LineString) DouglasPeuckerSimplifier.simplify(line, TOLERANCE);
    }
    roads.add(
        new Road(
            line, way.roadClass(), way.roadClass().width(), bridge, way.tunnel(), way.drawn()));
  }

  private static Vec at(List<Vec> points, double[] along, double metres) {
    for (int i = 1; i < along.length; i++) {
      if (metres < along[i]) {
        double share = (metres - along[i - 1]) / (along[i] - along[i - 1]);
        return points.get(i - 1).towards(points.get(i), share);
      }
    }
    return Lines.last(points);
  }
}
