package org.mapremix.generator.streets;

import static org.mapremix.generator.streets.StreetGround.HALF_LINK_GRADE;
import static org.mapremix.generator.streets.StreetGround.LINK_GRADE;
import static org.mapremix.generator.streets.StreetGround.STEEPEST;
import static org.mapremix.generator.streets.StreetGround.STEEPEST_STEP;
import static org.mapremix.generator.streets.StreetGround.STEP;
import static org.mapremix.generator.streets.StreetGround.TURNS;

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
  // Streets of fewer metres are dropped: those that end blind, and those that join two roads.
  private static final double SHORTEST_DEAD_END = 42;
  private static final double SHORTEST_LINK = 28;

  // Once clear of its road a street may run this share of the usual length, in metres, plus a
  // random length with that mean.
  private static final double USUAL_LENGTH = 380;
  private static final double LEAST_LENGTH_SHARE = 0.2;

  // How far a link and a dead end must get from all other roads, as shares of the usual spacing.
  private static final double LINK_REACH = 0.52;
  private static final double DEAD_END_REACH = 0.68;

  /** A street goes on to a road that lies this many metres ahead. */
  private static final double SIGHT = 55;

  /** And turns a corner to reach one within this many. */
  private static final double CORNER_SIGHT = 105;

  /** It gives up fewer than this many steps to find such a corner. */
  private static final int RETREATS = 3;

  // Junctions nearer than this many metres become one, and a new one keeps this far from others.
  // Within the second distance it is the same junction. A street swerves to one by at most this
  // share of the way left.
  private static final double JUNCTION_ROOM = 20;
  private static final int SAME_PLACE = 2;
  private static final double MOST_SNAP = 0.35;

  /** The sine of the sharpest angle at which streets meet. */
  private static final double SHARPEST = 0.68;

  // Above this rise per metre no street can run straight up, so streets meet at a sharper angle,
  // with this sine, and turn a corner to a road within this many metres.
  private static final double HILLSIDE = 0.14;
  private static final double SHARPEST_ON_HILLSIDE = 0.35;
  private static final double HILLSIDE_SIGHT = 170;

  /** The share of the streets in a large town's centre that may cross a river or a railway. */
  private static final double BRIDGE_CHANCE = 0.5;

  // Where no way off a road is gentle, a street leaves by a short ramp, this many radians from
  // square. Its heading after that must have more than this cosine to square, or it would turn
  // back.
  private static final double RAMP_TURN = 0.7;
  private static final double LEAST_OUTWARD = 0.1;

  // Turns that are tried in order, in radians: where a street begins, and for a last corner.
  private static final double[] FIRST_TURNS = {0, 0.3, 0.6, 0.85, 1.05};
  private static final double[] CORNERS = {0, 1.57, 0.6, 1.1, 0.3, 0.85};

  /**
   * Metres ahead from which a street looks for a road, so that it does not find the one that it
   * leaves.
   */
  private static final int LOOK_FROM = 2;

  /** The standard deviation, in radians, of a street's first heading from square. */
  private static final double START_SCATTER = 0.1;

  // A street is clear of its own road at this share of the spacing. The length that this takes is
  // reckoned with at least this cosine to square. Until then, on a hillside, each step turns it
  // outward by up to about this many radians.
  private static final double CLEAR_SPACINGS = 0.9;
  private static final double LEAST_LEAVING = 0.2;
  private static final double OUTWARD_PULL = 0.1;

  // The share of its curvature that a street keeps at each step, and the weight of the new noise.
  // Their squares sum to about 1, so the curvature keeps its spread.
  private static final double CURVE_KEPT = 0.85;
  private static final double CURVE_NOISE = 0.55;

  // Each step makes a share of the turn that would line a street up with the hillside: this factor
  // times the slope squared, up to the limit.
  private static final int CONTOUR_PULL = 6;
  private static final double MOST_CONTOUR_PULL = 0.25;

  // The same share for a river within this many steps, or else a road within this many metres.
  private static final double ALIGNING_PULL = 0.3;
  private static final int RIVER_SIGHT_STEPS = 3;
  private static final int NEIGHBOUR_SIGHT = 85;

  // Another road runs beside a street if their angle has more than this cosine: where the street
  // starts, on its way, and on its last link round a corner.
  private static final double PARALLEL_AT_START = 0.88;
  private static final double PARALLEL = 0.8;
  private static final double PARALLEL_AT_CORNER = 0.7;

  // On its way a street needs only this share of the usual room from such a road. From any road it
  // keeps this many metres, or at least the last number while it is leaving its own.
  private static final double ROOM_ON_THE_WAY = 0.8;
  private static final int CLEARANCE = 22;
  private static final double LEAST_CLEARANCE = 1.5;

  // The room that a link round a corner needs beside it, on a hillside and elsewhere, in multiples
  // of a junction's.
  private static final double HILLSIDE_CORNER_ROOM = 0.6;
  private static final int CORNER_ROOM = 2;

  // Metres by which a street's corners are rounded, and those of a joined street once more.
  private static final int CORNER_CUT = 7;
  private static final int SECOND_CORNER_CUT = 4;

  /**
   * @param joined whether it ends on another road
   */
  record Street(List<Vec> points, boolean joined) {}

  private final Land land;
  private final StreetGround ground;
  private final RoadNetwork network;
  private final Segments roads;
  private final Town town;
  private final StreetPattern grain;
  private final SplittableRandom random;

  StreetTracer(
      Land land,
      StreetGround ground,
      RoadNetwork network,
      Town town,
      StreetPattern grain,
      SplittableRandom random) {
    this.land = land;
    this.network = network;
    this.town = town;
    this.grain = grain;
    this.random = random;
    roads = network.segments();
    this.ground = ground;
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
        ground.gentle(
            start, square.turned(START_SCATTER * random.nextGaussian()), FIRST_TURNS, STEEPEST);
    if (!hasRoomToStart(start, first.orElse(square))) {
      return Optional.empty();
    }
    if (first.isPresent()) {
      return follow(new ArrayList<>(List.of(start)), first.get(), square);
    }
    Vec ramp = start.plus(square.turned(random.nextBoolean() ? RAMP_TURN : -RAMP_TURN), STEP);
    double side = Math.signum(square.cross(ramp.minus(start)));
    return ground
        .gentle(ramp, square.turned(side * (Math.PI / 2 - TURNS[2])), TURNS, STEEPEST_STEP)
        .filter(heading -> heading.dot(square) > LEAST_OUTWARD && ground.isOpen(start, ramp, false))
        .flatMap(heading -> follow(new ArrayList<>(List.of(start, ramp)), heading, square));
  }

  /** Carries a street on from its first points; {@code square} points away from its own road. */
  private Optional<Street> follow(List<Vec> points, Vec first, Vec square) {
    Vec start = points.get(0);
    Vec heading = first;
    double leaving =
        CLEAR_SPACINGS * grain.spacing(start) / Math.max(LEAST_LEAVING, heading.dot(square));
    double curve = grain.bend(start) * random.nextGaussian();
    boolean mayBridge = random.nextDouble() < BRIDGE_CHANCE * town.urbanity(start);
    double longest = leaving + USUAL_LENGTH * (LEAST_LENGTH_SHARE + random.nextExponential());
    for (double length = 0; length < longest; length += STEP) {
      Vec here = Lines.last(points);
      Optional<Vec> junction = junction(here, heading, SIGHT);
      if (junction.isPresent()) {
        return joined(points, junction.get());
      }
      Vec next = here.plus(heading, STEP);
      if (!(town.covers(next) || town.covers(next.plus(heading, 2 * STEP)))
          || !ground.isOpen(here, next, mayBridge)
          || isCrowded(next, heading, Math.min(1, length / leaving))) {
        break;
      }
      points.add(next);
      curve = CURVE_KEPT * curve + CURVE_NOISE * grain.bend(next) * random.nextGaussian();
      Vec wanted =
          length < leaving && isHillside(next)
              ? heading.plus(square, OUTWARD_PULL).unit()
              : steered(next, heading, curve, length > leaving);
      Optional<Vec> onward =
          ground.gentle(next, wanted, TURNS, STEEPEST).or(() -> ground.overBump(points, wanted));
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
        && !hasNeighbour(ahead, heading, grain.room(ahead, heading), PARALLEL_AT_START)
        && network
            .junctionNear(start, JUNCTION_ROOM)
            .filter(j -> j.distance(start) > SAME_PLACE)
            .isEmpty()
        && !ground.isByCrossing(start);
  }

  /** The heading after its own curve and the pull of hillside, river or neighbouring street. */
  private Vec steered(Vec place, Vec heading, double curve, boolean clear) {
    double turn = curve * STEP;
    Vec uphill = land.gradient(place);
    double slope = uphill.length();
    turn +=
        Math.min(MOST_CONTOUR_PULL, CONTOUR_PULL * slope * slope) * heading.turnToSquare(uphill);
    Optional<Hit> river = land.rivers().nearest(place, RIVER_SIGHT_STEPS * STEP);
    if (river.isPresent()) {
      turn += ALIGNING_PULL * heading.turnToSquare(land.rivers().direction(river.get().segment()));
    } else if (clear) {
      Optional<Hit> road = roads.nearest(place, NEIGHBOUR_SIGHT);
      turn +=
          road.map(hit -> ALIGNING_PULL * heading.turnToSquare(roads.direction(hit.segment())))
              .orElse(0.0);
    }
    return heading.turned(turn);
  }

  /** Whether another road is too near, given the share of the usual room that is asked for. */
  private boolean isCrowded(Vec place, Vec heading, double share) {
    return hasNeighbour(
            place, heading, ROOM_ON_THE_WAY * share * share * grain.room(place, heading), PARALLEL)
        || roads.nearest(place, Math.max(LEAST_CLEARANCE, CLEARANCE * share)).isPresent();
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

  /** Where the first road ahead can be joined, if it can. */
  private Optional<Vec> junction(Vec place, Vec heading, double sight) {
    return roads
        .firstCrossing(place.plus(heading, LOOK_FROM), place.plus(heading, sight))
        .filter(hit -> !network.way(hit.segment()).tunnel())
        .filter(
            hit ->
                Math.abs(roads.direction(hit.segment()).cross(heading))
                    > (isHillside(place) ? SHARPEST_ON_HILLSIDE : SHARPEST))
        .map(
            hit ->
                network
                    .junctionNear(hit.point(), Math.min(JUNCTION_ROOM, MOST_SNAP * hit.distance()))
                    .orElse(hit.point()))
        .filter(
            end ->
                land.grade(place, end) <= LINK_GRADE * STEEPEST
                    && land.grade(place, place.towards(end, 0.5)) <= HALF_LINK_GRADE * STEEPEST
                    && ground.isOpen(place, end, false));
  }

  private Optional<Street> joined(List<Vec> points, Vec end) {
    points.add(end);
    return Lines.length(points) < SHORTEST_LINK
        ? Optional.empty()
        : Optional.of(
            new Street(Lines.rounded(Lines.rounded(points, CORNER_CUT), SECOND_CORNER_CUT), true));
  }

  /** Ends a street that can go no farther: round a corner to another road, or blind. */
  private Optional<Street> ended(List<Vec> points) {
    while (points.size() > 1 && ground.isByCrossing(Lines.last(points))) {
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
    return Optional.of(new Street(Lines.rounded(points, CORNER_CUT), false));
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
            from.towards(to, 0.5),
            heading,
            (isHillside(from) ? HILLSIDE_CORNER_ROOM : CORNER_ROOM) * JUNCTION_ROOM,
            PARALLEL_AT_CORNER);
  }
}
