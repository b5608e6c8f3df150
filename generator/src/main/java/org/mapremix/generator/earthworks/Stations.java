package org.mapremix.generator.earthworks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;

/**
 * Lines as a graph of numbered points a few metres apart, as far as they lie on or near a grid.
 * Lines that share a vertex share a station. Where stations fall does not depend on the grid.
 */
final class Stations {
  /** Metres between stations: the most, and the least unless both are ends or shared. */
  private static final double SPACING = 6;

  private static final double CLOSEST = 3;

  /** Metres beyond the grid to which lines are followed. */
  private static final double MARGIN = 12;

  /** At a junction, a line goes on into one whose direction has at least this cosine to its own. */
  private static final double STRAIGHT_ON = 0.75;

  /** A piece of line, in the line's direction. A span is in the air, and may be long. */
  record Link(int from, int to, double length, double width, boolean span) {
    int other(int station) {
      return station == from ? to : from;
    }
  }

  /** Which way links are followed. */
  enum Flow {
    DOWN,
    UP
  }

  private final Envelope area;
  private final Set<Vec> shared;
  private final Map<Vec, Integer> numbers = new HashMap<>();
  private final List<Vec> places = new ArrayList<>();
  private final List<List<Link>> meeting = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** With none of the lines yet; they are needed to tell where they meet. */
  Stations(Grid grid, List<LineString> lines) {
    area = around(grid, MARGIN);
    shared = Bends.shared(lines.stream().filter(this::isNear).toList());
  }

  static Envelope around(Grid grid, double margin) {
    return new Envelope(
        -margin, grid.widthMetres() + margin, -margin, grid.heightMetres() + margin);
  }

  /**
   * Rounds up, to at least 1, so that an error in the last digits of a whole number is harmless.
   */
  static int pieces(double count) {
    return Math.max(1, (int) Math.ceil(count - 1e-6));
  }

  void add(LineString line, double width) {
    if (!isNear(line)) {
      return;
    }
    List<Vec> points = Lines.points(line);
    Vec last = points.get(0);
    for (int i = 1; i < points.size(); i++) {
      Vec next = points.get(i);
      boolean crowded =
          !isFixed(points, i)
              && (next.distance(last) < CLOSEST - 1e-6
                  || (isFixed(points, i + 1) && next.distance(points.get(i + 1)) < CLOSEST - 1e-6));
      if (!crowded && !next.equals(last)) {
        divide(last, next, width);
        last = next;
      }
    }
  }

  /** One link from end to end. */
  void addSpan(LineString line, double width) {
    List<Vec> points = Lines.points(line);
    if (isNear(line) && !line.isClosed()) {
      link(points.get(0), Lines.last(points), line.getLength(), width, true);
    }
  }

  int size() {
    return places.size();
  }

  Vec place(int station) {
    return places.get(station);
  }

  List<Link> links() {
    return links;
  }

  List<Link> at(int station) {
    return meeting.get(station);
  }

  /** That of the widest line at a station. */
  double width(int station) {
    double width = 0;
    for (Link link : at(station)) {
      width = Math.max(width, link.width());
    }
    return width;
  }

  /** The unit vector from a station along one of its links. */
  Vec leaving(int station, Link link) {
    return place(link.other(station)).minus(place(station)).unit();
  }

  /** The link that carries a line on through a station, if there is one. */
  Optional<Link> onward(int station, Link link) {
    Link best = null;
    double straightest = at(station).size() == 2 ? -2 : STRAIGHT_ON;
    for (Link other : at(station)) {
      double cosine = -leaving(station, link).dot(leaving(station, other));
      if (!other.equals(link) && cosine > straightest) {
        straightest = cosine;
        best = other;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Visits the stations within {@code reach} metres along the lines, with their distances. */
  void follow(int start, Flow flow, double reach, BiConsumer<Integer, Double> visit) {
    Map<Integer, Double> reached = new HashMap<>(Map.of(start, 0.0));
    Queue<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      int station = queue.remove();
      for (Link link : at(station)) {
        int next = link.other(station);
        double metres = reached.get(station) + link.length();
        if (flow == (link.from() == station ? Flow.DOWN : Flow.UP)
            && metres < reached.getOrDefault(next, reach)) {
          reached.put(next, metres);
          queue.add(next);
        }
      }
    }
    reached.forEach(visit);
  }

  private boolean isNear(LineString line) {
    return area.intersects(line.getEnvelopeInternal());
  }

  private boolean isFixed(List<Vec> points, int index) {
    return index == points.size() - 1 || shared.contains(points.get(index));
  }

  private void divide(Vec from, Vec to, double width) {
    int pieces = pieces(from.distance(to) / SPACING);
    Vec last = from;
    for (int k = 1; k <= pieces; k++) {
      Vec next = k == pieces ? to : from.towards(to, k / (double) pieces);
      if (area.contains(last.x(), last.y()) && area.contains(next.x(), next.y())) {
        link(last, next, last.distance(next), width, false);
      }
      last = next;
    }
  }

  private void link(Vec from, Vec to, double length, double width, boolean span) {
    Link link = new Link(number(from), number(to), length, width, span);
    links.add(link);
    at(link.from()).add(link);
    at(link.to()).add(link);
  }

  private int number(Vec place) {
    return numbers.computeIfAbsent(
        place,
        unused -> {
          places.add(place);
          meeting.add(new ArrayList<>(2));
          return places.size() - 1;
        });
  }
}
