package org.mapremix.generator.earthworks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Track;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;

/**
 * Replaces the corners of roads and rivers with curves. Ends and shared vertices stay, and no curve
 * takes a line into a house. Bridges, tunnels and lines far from the grid are left as they are.
 */
final class Bends {
  /** The most metres by which a line moves. */
  private static final double SHIFT = 2.5;

  /** The most metres of either leg that a curve takes. */
  private static final double LONGEST = 40;

  /** A curve has a vertex for each so many radians that it turns, about 6°. */
  private static final double TURN = 0.105;

  /** Metres: the shortest piece of a curve, and the room that it leaves beside a house. */
  private static final double SHORTEST = 1;

  private static final double ROOM = 1;

  private final Envelope near;
  private final STRtree houses = new STRtree();

  private Bends(Features features, Grid grid) {
    near = Stations.around(grid, LONGEST);
    features
        .buildings()
        .forEach(
            house -> houses.insert(house.footprint().getEnvelopeInternal(), house.footprint()));
  }

  static Features round(Features features, Grid grid) {
    Bends bends = new Bends(features, grid);
    Set<Vec> junctions =
        shared(
            Stream.concat(
                    features.roads().stream().map(Road::line),
                    features.tracks().stream().map(Track::line))
                .toList());
    Set<Vec> confluences = shared(features.rivers().stream().map(River::line).toList());
    return features
        .withRivers(
            features.rivers().stream().map(river -> bends.round(river, confluences)).toList())
        .withRoads(features.roads().stream().map(road -> bends.round(road, junctions)).toList());
  }

  /** The vertices that occur more than once. */
  static Set<Vec> shared(List<LineString> lines) {
    Set<Vec> seen = new HashSet<>();
    Set<Vec> shared = new HashSet<>();
    for (LineString line : lines) {
      Lines.points(line).stream().filter(point -> !seen.add(point)).forEach(shared::add);
    }
    return shared;
  }

  private River round(River river, Set<Vec> fixed) {
    return new River(
        round(river.line(), river.width(), fixed), river.width(), river.drawn(), river.dry());
  }

  private Road round(Road road, Set<Vec> fixed) {
    if (road.bridge() || road.tunnel()) {
      return road;
    }
    LineString line = round(road.line(), road.width(), fixed);
    return new Road(line, road.roadClass(), road.width(), false, false, road.drawn());
  }

  private LineString round(LineString line, double width, Set<Vec> fixed) {
    if (!near.intersects(line.getEnvelopeInternal())) {
      return line;
    }
    List<Vec> points = Lines.points(line);
    List<Vec> round = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i < points.size() - 1; i++) {
      Vec corner = points.get(i);
      if (fixed.contains(corner)) {
        round.add(corner);
        continue;
      }
      for (Vec point : curve(points.get(i - 1), corner, points.get(i + 1), width)) {
        // Two curves may meet in the middle of a leg.
        if (point.distance(Lines.last(round)) > 1e-3) {
          round.add(point);
        }
      }
    }
    round.add(Lines.last(points));
    return Lines.line(round);
  }

  /** The widest parabola round a corner that keeps clear of houses; else the corner alone. */
  private List<Vec> curve(Vec before, Vec corner, Vec after, double width) {
    Vec back = before.minus(corner).unit();
    Vec on = after.minus(corner).unit();
    double turn = Math.abs(Math.atan2(back.cross(on), -back.dot(on)));
    double legs = Math.min(before.distance(corner), after.distance(corner)) / 2;
    double reach = Math.min(Math.min(LONGEST, legs), 2 * SHIFT / Math.sin(turn / 2));
    for (; turn > TURN && reach >= SHORTEST; reach /= 2) {
      Vec start = corner.plus(back, reach);
      Vec end = corner.plus(on, reach);
      int pieces = Stations.pieces(Math.min(turn / TURN, 2 * reach / SHORTEST));
      List<Vec> curve = new ArrayList<>();
      for (int k = 0; k <= pieces; k++) {
        double share = k / (double) pieces;
        curve.add(start.towards(corner, share).towards(corner.towards(end, share), share));
      }
      if (isClear(Lines.line(curve), Lines.line(List.of(start, corner, end)), width / 2 + ROOM)) {
        return curve;
      }
    }
    return List.of(corner);
  }

  /** Whether every house is {@code room} metres from the curve, or no nearer than it was. */
  private boolean isClear(LineString curve, LineString was, double room) {
    Envelope box = new Envelope(was.getEnvelopeInternal());
    box.expandBy(room);
    List<?> found = houses.query(box);
    return found.stream()
        .map(Polygon.class::cast)
        .allMatch(house -> house.distance(curve) >= Math.min(room, house.distance(was) - 1e-3));
  }
}
