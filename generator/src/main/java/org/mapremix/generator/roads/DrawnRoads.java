package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;
import org.mapremix.generator.roads.Route.Stop;

/**
 * Builds the roads of a sketch. Each is routed like any other, but within a corridor about its
 * stroke. Water between two shores is bridged, and an end that lies in water is cut off.
 */
final class DrawnRoads {
  private static final Way DRAWN = new Way(RoadClass.PRIMARY, true, false);

  /** Half the corridor's width, as a share of the map's width and at least in lattice steps. */
  private static final double CORRIDOR = 0.018;

  private static final double NARROWEST = 1.6;

  /**
   * How much dearer a metre is at the corridor's side than on the stroke, in multiples of its cost
   * there.
   */
  private static final double PULL = 5;

  /** A stroke is routed in pieces that are at most this much longer than their chords. */
  private static final double MOST_CROOKED = 1.25;

  /** Less water or steep road than this, in metres, is not worth a warning. */
  private static final double NOTABLE = 300;

  /**
   * The cost of a metre of old road, below that of a new one so that strokes which overlap share a
   * road.
   */
  private static final double OLD_ROAD_COST = 0.7;

  private final RoadWorks works;
  private final Land land;
  private final Lattice lattice;
  private final double corridor;
  private final float[] toStroke;
  private double bridged;
  private double cutOff;

  private DrawnRoads(RoadWorks works) {
    this.works = works;
    land = works.land();
    lattice = works.lattice();
    corridor = Math.max(CORRIDOR * land.eastEdge(), NARROWEST * lattice.step);
    toStroke = new float[lattice.size()];
    Arrays.fill(toStroke, Float.POSITIVE_INFINITY);
  }

  static void build(RoadWorks works, List<LineString> strokes, Progress progress) {
    if (strokes.isEmpty()) {
      return;
    }
    DrawnRoads roads = new DrawnRoads(works);
    strokes.stream()
        .filter(stroke -> stroke.getLength() > 0)
        .sorted((a, b) -> Double.compare(b.getLength(), a.getLength()))
        .forEach(roads::build);
    warn(progress, works.tunnelMetres(), "meet a ridge too steep to climb; they run in tunnels");
    warn(progress, roads.bridged, "cross open water; they are built as bridges");
    warn(progress, roads.cutOff, "lie in water and lead to no shore; they are left out");
    warn(
        progress,
        works.steepMetres(),
        "find no gentle way up near the stroke; they are built steep");
  }

  private static void warn(Progress progress, double metres, String what) {
    if (metres > NOTABLE) {
      progress.note(
          String.format(Locale.ROOT, "Warning: %.1f km of drawn road %s.", metres / 1000, what));
    }
  }

  private void build(LineString stroke) {
    List<Vec> all = Lines.resample(Lines.points(stroke), lattice.step);
    List<Vec> points = ashore(all.stream().map(land::clamp).toList());
    cutOff += stroke.getLength() * (all.size() - points.size()) / all.size();
    List<Stop> stops = new ArrayList<>();
    for (int from = 0, to; from < points.size() - 1; from = to) {
      to = pieceEnd(points, from);
      Optional<Route> piece = route(points.subList(from, to + 1));
      piece.ifPresent(
          p -> stops.addAll(p.stops().subList(stops.isEmpty() ? 0 : 1, p.stops().size())));
    }
    Route route = new Route(stops);

    for (int i = 1; i < stops.size(); i++) {
      Vec place = stops.get(i).place();
      bridged += land.wetness(place) > 0.5 ? place.distance(stops.get(i - 1).place()) : 0;
    }
    works.build(
        route, DRAWN, place -> points.stream().anyMatch(p -> p.distance(place) <= corridor));
  }

  private List<Vec> ashore(List<Vec> points) {
    int from = 0;
    int to = points.size();
    while (from < to && !isFirm(points.get(from))) {
      from++;
    }
    while (from < to && !isFirm(points.get(to - 1))) {
      to--;
    }
    return points.subList(from, to);
  }

  private boolean isFirm(Vec place) {
    return land.isDry(lattice.place(lattice.square(place)));
  }

  private int pieceEnd(List<Vec> points, int from) {
    int to = from + 1;
    double length = points.get(from).distance(points.get(to));
    while (to < points.size() - 1
        && length <= MOST_CROOKED * points.get(from).distance(points.get(to)) + corridor / 2) {
      length += points.get(to).distance(points.get(to + 1));
      to++;
    }
    return to == points.size() - 1 ? to : corner(points, from, to);
  }

  /** The point farthest from the chord. Within a piece, the route would cut that corner. */
  private static int corner(List<Vec> points, int from, int to) {
    Vec chord = points.get(to).minus(points.get(from));
    return IntStream.rangeClosed(from + 1, to)
        .boxed()
        .max(
            Comparator.comparingDouble(
                i -> Math.abs(chord.cross(points.get(i).minus(points.get(from))))))
        .orElseThrow();
  }

  private Optional<Route> route(List<Vec> piece) {
    int reach = 1 + (int) (corridor / lattice.step);
    for (Vec point : piece) {
      lattice.about(
          lattice.square(point),
          reach,
          (square, steps) ->
              toStroke[square] = Math.min(toStroke[square], (float) (steps * lattice.step)));
    }
    RouteRequest request =
        RouteRequest.between(
            piece.get(0), Lines.last(piece), DRAWN.roadClass(), OLD_ROAD_COST, Float.MAX_VALUE);
    Optional<Route> route = works.find(request.within(this::factor));
    for (Vec point : piece) {
      lattice.about(
          lattice.square(point),
          reach,
          (square, steps) -> toStroke[square] = Float.POSITIVE_INFINITY);
    }
    return route;
  }

  private double factor(int square) {
    double share = toStroke[square] / corridor;
    return share > 1 || land.toOldLand(lattice.place(square)) < -lattice.step
        ? Double.POSITIVE_INFINITY
        : 1 + PULL * share * share;
  }
}
