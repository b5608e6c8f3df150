package org.mapremix.generator.streets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Town;

/**
 * Traces one street, step by step. It lines up with its neighbours, turns aside where the way is
 * too steep, and ends on the road that it meets, at the town's rim or where it is not needed.
 */
final class StreetTracer {
  private static final double STEP = 14;
  private static final double STEEPEST = 0.125;

  /** The grade of a single step, after so many that were gentle on the whole. */
  private static final double STEEPEST_STEP = 0.26;

  private static final int STRETCH = 6;

  private static final double SHORTEST_DEAD_END = 42;
  private static final double SHORTEST_LINK = 28;
  private static final double USUAL_LENGTH = 380;

  /** How far a street must get from all others, as a share of the usual spacing. */
  private static final double LINK_REACH = 0.52;

  private static final double DEAD_END_REACH = 0.68;

  /** A street goes on to a road that lies this many metres ahead. */
  private static final double SIGHT = 55;

  /** And turns a corner to reach one within this many. */
  private static final double CORNER_SIGHT = 105;

  /** It gives up fewer than this many steps to find such a corner. */
  private static final int RETREATS = 3;

  /** Junctions nearer than this many metres become one; a new one keeps this far from others. */
  private static final double JUNCTION_ROOM = 20;

  /** The sine of the sharpest angle at which streets meet. */
  private static final double SHARPEST = 0.68;

  /** Above this slope no street can run straight up, so they meet more sharply and farther on. */
  private static final double HILLSIDE = 0.14;

  private static final double SHARPEST_ON_HILLSIDE = 0.35;
  private static final double HILLSIDE_SIGHT = 170;

  private static final double RIVER_ROOM = 9;
  private static final double WIDEST_BRIDGED = 14;

  /** Where no way off a road is gentle, a street leaves by a short ramp, this far from square. */
  private static final double RAMP_TURN = 0.7;

  /** Turns that are tried, in radians: where a street begins, on its way, and for a last corner. */
  private static final double[] FIRST_TURNS = {0, 0.3, 0.6, 0.85, 1.05};

  private static final double[] TURNS = {0, 0.1, 0.22, 0.38};
  private static final double[] SHARP_TURNS = {0.55, 0.75};
  private static final double[] CORNERS = {0, 1.57, 0.6, 1.1, 0.3, 0.85};

  /**
   * @param joined whether it ends on another road
   */
  record Street(List<Vec> points, boolean joined) {}

  private final Land land;
  private final RoadNetwork network;
  private final Segments roads;
  private final Town town;
  private final StreetPattern grain;
  private final SplittableRandom random;

  StreetTracer(
      Land land, RoadNetwork network, Town town, StreetPattern grain, SplittableRandom random) {
    this.land = land;
    this.network = network;
    this.town = town;
    this.grain = grain;
    this.random = random;
    roads = network.segments();
  }

  /** The street that leaves {@code start} about square to its road, if there is room for one. */
  Optional<Street> trace(Vec start, Vec square) {
    return leave(start, square).filter(this::opensUpLand);
  }

  /** Whether some of a street lies far enough from the other roads to serve plots of its own. */
  private boolean opensUpLand(Street street) {
    Vec start = street.points().get(0);
    double share = street.joined() ? LINK_REACH : DEAD_END_REACH + grain.distasteForStubs(start);
    double reach = share * grain.spacing(start);
    return Lines.resample(street.points(), STEP).stream()
        .anyMatch(point -> roads.nearest(point, reach).isEmpty());
  }

  private Optional<Street> leave(Vec start, Vec square) {
    Optional<Vec> first =
        gentle(start, square.turned(0.1 * random.nextGaussian()), FIRST_TURNS, STEEPEST);
    if (!hasRoomToStart(start, first.orElse(square))) {
      return Optional.empty();
    }
    if (first.isPresent()) {
      return follow(new ArrayList<>(List.of(start)), first.get(), square);
    }
    Vec ramp = start.plus(square.turned(random.nextBoolean() ? RAMP_TURN : -RAMP_TURN), STEP);
    double side = Math.signum(square.cross(ramp.minus(start)));
    return gentle(ramp, square.turned(side * (Math.PI / 2 - TURNS[2])), TURNS, STEEPEST_STEP)
        .filter(heading -> heading.dot(square) > 0.1 && isOpen(start, ramp, false))
        .flatMap(heading -> follow(new ArrayList<>(List.of(start, ramp)), heading, square));
  }

  /** Carries a street on from its first points; {@code square} points away from its own road. */
  private Optional<Street> follow(List<Vec> points, Vec first, Vec square) {
    Vec start = points.get(0);
    Vec heading = first;
    double leaving = 0.9 * grain.spacing(start) / Math.max(0.2, heading.dot(square));
    double curve = grain.bend(start) * random.nextGaussian();
    boolean mayBridge = random.nextDouble() < 0.5 * town.urbanity(start);
    double longest = leaving + USUAL_LENGTH * (0.2 + random.nextExponential());
    for (double length = 0; length < longest; length += STEP) {
      Vec here = Lines.last(points);
      Optional<Vec> junction = junction(here, heading, SIGHT);
      if (junction.isPresent()) {
        return joined(points, junction.get());
      }
      Vec next = here.plus(heading, STEP);
      if (!(town.covers(next) || town.covers(next.plus(heading, 2 * STEP)))
          || !isOpen(here, next, mayBridge)
          || isCrowded(next, heading, Math.min(1, length / leaving))) {
        break;
      }
      points.add(next);
      curve = 0.85 * curve + 0.55 * grain.bend(next) * random.nextGaussian();
      Vec wanted =
          length < leaving && isHillside(next)
              ? heading.plus(square, 0.1).unit()
              : steered(next, heading, curve, length > leaving);
      Optional<Vec> onward =
          gentle(next, wanted, TURNS, STEEPEST).or(() -> overBump(points, wanted));
      if (onward.isEmpty()) {
        break;
      }
      heading = onward.get();
    }
    return ended(points);
  }

  private boolean hasRoomToStart(Vec start, Vec heading) {
    Vec ahead = start.plus(heading, 2 * STEP);
    return town.covers(ahead)
        && !hasNeighbour(ahead, heading, grain.room(ahead, heading), 0.88)
        && network.junctionNear(start, JUNCTION_ROOM).filter(j -> j.distance(start) > 2).isEmpty()
        && land.rivers().nearest(start, RIVER_ROOM).isEmpty();
  }

  /** The heading after its own curve and the pull of hillside, river or neighbouring street. */
  private Vec steered(Vec place, Vec heading, double curve, boolean clear) {
    double turn = curve * STEP;
    Vec uphill = land.gradient(place);
    double slope = uphill.length();
    turn += Math.min(0.25, 6 * slope * slope) * heading.turnToSquare(uphill);
    Optional<Hit> river = land.rivers().nearest(place, 3 * STEP);
    if (river.isPresent()) {
      turn += 0.3 * heading.turnToSquare(land.rivers().direction(river.get().segment()));
    } else if (clear) {
      Optional<Hit> road = roads.nearest(place, 85);
      turn +=
          road.map(hit -> 0.3 * heading.turnToSquare(roads.direction(hit.segment()))).orElse(0.0);
    }
    return heading.turned(turn);
  }

  /** The heading nearest to the wanted one on which the ground is not too steep. */
  private Optional<Vec> gentle(Vec place, Vec wanted, double[] turns, double steepest) {
    for (double turn : turns) {
      Vec left = wanted.turned(-turn);
      Vec right = wanted.turned(turn);
      double leftGrade = land.grade(place, place.plus(left, STEP));
      double rightGrade = turn == 0 ? leftGrade : land.grade(place, place.plus(right, STEP));
      if (Math.min(leftGrade, rightGrade) <= steepest) {
        return Optional.of(leftGrade < rightGrade ? left : right);
      }
    }
    return Optional.empty();
  }

  /** On broken ground a street may turn sharply, or take one steep step after an easy stretch. */
  private Optional<Vec> overBump(List<Vec> points, Vec wanted) {
    Vec here = Lines.last(points);
    double climbed =
        land.height(here) - land.height(points.get(Math.max(0, points.size() - 1 - STRETCH)));
    boolean rested = Math.abs(climbed) < 0.9 * STEEPEST * STRETCH * STEP;
    return gentle(here, wanted, SHARP_TURNS, STEEPEST)
        .or(() -> rested ? gentle(here, wanted, TURNS, STEEPEST_STEP) : Optional.empty());
  }

  /** Whether another road is too near, given the share of the usual room that is asked for. */
  private boolean isCrowded(Vec place, Vec heading, double share) {
    return hasNeighbour(place, heading, 0.8 * share * share * grain.room(place, heading), 0.8)
        || roads.nearest(place, Math.max(1.5, 22 * share)).isPresent();
  }

  /** Whether a road lies within {@code room} to either side, and is at least that parallel. */
  private boolean hasNeighbour(Vec place, Vec heading, double room, double parallel) {
    Vec side = heading.normal();
    for (Hit hit : roads.crossings(place.plus(side, -room), place.plus(side, room))) {
      if (Math.abs(roads.direction(hit.segment()).dot(heading)) > parallel) {
        return true;
      }
    }
    return false;
  }

  /** Whether a street can run straight between two places for all that water cares. */
  private boolean isOpen(Vec from, Vec to, boolean mayBridge) {
    Vec heading = to.minus(from).unit();
    int pieces = (int) Math.ceil(from.distance(to) / STEP);
    for (int i = 1; i <= pieces; i++) {
      Vec place = from.towards(to, i / (double) pieces);
      Optional<Hit> river = land.rivers().nearest(place, RIVER_ROOM);
      if (!land.isDry(place)
          || (river.isPresent() && !(mayBridge && spans(river.get(), heading)))) {
        return false;
      }
    }
    return true;
  }

  private boolean spans(Hit river, Vec heading) {
    return land.rivers().width(river.segment()) <= WIDEST_BRIDGED
        && Math.abs(land.rivers().direction(river.segment()).cross(heading)) > 0.85;
  }

  /** Where the first road ahead can be joined, if it can. */
  private Optional<Vec> junction(Vec place, Vec heading, double sight) {
    return roads
        .firstCrossing(place.plus(heading, 2), place.plus(heading, sight))
        .filter(hit -> !network.way(hit.segment()).tunnel())
        .filter(
            hit ->
                Math.abs(roads.direction(hit.segment()).cross(heading))
                    > (isHillside(place) ? SHARPEST_ON_HILLSIDE : SHARPEST))
        .map(
            hit ->
                network
                    .junctionNear(hit.point(), Math.min(JUNCTION_ROOM, 0.35 * hit.distance()))
                    .orElse(hit.point()))
        .filter(
            end ->
                land.grade(place, end) <= 1.15 * STEEPEST
                    && land.grade(place, place.towards(end, 0.5)) <= 1.5 * STEEPEST
                    && isOpen(place, end, false));
  }

  private Optional<Street> joined(List<Vec> points, Vec end) {
    points.add(end);
    return Lines.length(points) < SHORTEST_LINK
        ? Optional.empty()
        : Optional.of(new Street(Lines.rounded(Lines.rounded(points, 7), 4), true));
  }

  /** Ends a street that can go no farther: round a corner to another road, or blind. */
  private Optional<Street> ended(List<Vec> points) {
    while (points.size() > 1 && land.rivers().nearest(Lines.last(points), RIVER_ROOM).isPresent()) {
      points.remove(points.size() - 1);
    }
    if (Lines.length(points) < SHORTEST_DEAD_END - 1) {
      return Optional.empty();
    }
    Vec end = Lines.last(points);
    if (isHillside(end) || random.nextDouble() >= grain.deadEnds(end)) {
      for (int back = 0; back < RETREATS && points.size() - back > RETREATS; back += 2) {
        List<Vec> shorter = new ArrayList<>(points.subList(0, points.size() - back));
        Optional<Vec> junction = roundCorner(shorter);
        if (junction.isPresent()) {
          return joined(shorter, junction.get());
        }
      }
    }
    return Optional.of(new Street(Lines.rounded(points, 7), false));
  }

  private Optional<Vec> roundCorner(List<Vec> points) {
    Vec end = Lines.last(points);
    Vec heading = end.minus(points.get(points.size() - 2)).unit();
    double sight = isHillside(end) ? HILLSIDE_SIGHT : CORNER_SIGHT;
    for (double turn : CORNERS) {
      for (int side = turn == 0 ? 1 : -1; side <= 1; side += 2) {
        Optional<Vec> junction = junction(end, heading.turned(side * turn), sight);
        if (junction.isPresent() && isNeeded(end, junction.get(), points.get(0))) {
          return junction;
        }
      }
    }
    return Optional.empty();
  }

  private boolean isHillside(Vec place) {
    return land.slope(place) > HILLSIDE;
  }

  private boolean isNeeded(Vec from, Vec to, Vec start) {
    Vec heading = to.minus(from).unit();
    return to.distance(start) > 2 * JUNCTION_ROOM
        && !hasNeighbour(
            from.towards(to, 0.5), heading, (isHillside(from) ? 0.6 : 2) * JUNCTION_ROOM, 0.7);
  }
}
