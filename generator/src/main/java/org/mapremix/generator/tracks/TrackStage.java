package org.mapremix.generator.tracks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Track;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;

/**
 * Leads tracks from the roads into the open land. One runs nearly straight on level ground, with a
 * corner now and then as at a field's end, and winds along a hillside. It ends on a road or track
 * that it meets, or blind before water, houses and steep ground. Tracks begin at points of roads
 * and of each other, and so share a vertex with them.
 */
@Internal
public final class TrackStage {
  /** Metres from one point to the next. */
  private static final double STEP = 32;

  // The learned kilometres of track on a km² are held within these limits. A map gets no more
  // metres than the last number, which bounds the work.
  private static final double SPARSEST = 0.3;
  private static final double DENSEST = 1.5;
  private static final double MOST_METRES = 3e6;

  /** The greatest rise per metre of a track, and the steepest hillside that it crosses. */
  private static final double STEEPEST = 0.14;

  private static final double CLIFF = 0.7;

  // Metres of the shortest track, and the mean of the random length that one may run beyond that.
  private static final double SHORTEST = 190;
  private static final double USUAL_LENGTH = 900;

  // A track keeps from other ways by this share of their mean distance, but at most these metres.
  private static final double ROOM_SHARE = 0.2;
  private static final double MOST_ROOM = 220;

  /** A track joins a way that it meets at an angle with more than this sine. */
  private static final double SHARPEST = 0.55;

  /** Metres kept from buildings, rivers and railways, and by which corners are rounded. */
  private static final double CLEARANCE = 5;

  // The standard deviation of a step's turn in radians on level ground, and what a rise of 1 per
  // metre adds; and the share of a turn that the next step keeps.
  private static final double LEVEL_BEND = 0.015;
  private static final double BEND_PER_SLOPE = 0.5;
  private static final double CURVE_KEPT = 0.7;

  // The chance of a corner at a step on ground with less than this rise per metre.
  private static final double CORNER_CHANCE = 0.04;
  private static final double LEVEL = 0.07;

  /** Turns in radians that are tried in order, where the way ahead is barred. */
  private static final double[] TURNS = {0, 0.25, -0.25, 0.5, -0.5, 0.85, -0.85};

  /** A road's points are buds at least this many metres apart, and a track's so many steps. */
  private static final double BUD_SPACING = 70;

  private static final int BUD_STEPS = 4;

  /** How much later a bud on a track grows than that track did, on average; roads' buds take 1. */
  private static final double BRANCH_DELAY = 0.5;

  /** The lowest {@code turn} grows first. */
  private record Bud(Vec place, Vec heading, double turn) {}

  private final Land land;
  private final SplittableRandom random;
  private final Segments ways;
  private final BitSet unjoinable = new BitSet();
  private final Segments rails;
  private final Segments houses;
  private final double room;
  private final PriorityQueue<Bud> buds =
      new PriorityQueue<>(Comparator.comparingDouble(Bud::turn));

  private TrackStage(Land land, Features built, double density, Dice dice) {
    this.land = land;
    random = dice.stream();
    room = Math.min(MOST_ROOM, ROOM_SHARE * 1000 / density);
    rails = Segments.of(built.railways(), land.extent());
    ways = new Segments(land.extent());
    houses = new Segments(land.extent());
    for (Building building : built.buildings()) {
      Envelope box = building.footprint().getEnvelopeInternal();
      houses.add(Vec.of(box.centre()), Vec.of(box.centre()), box.getDiameter());
    }
  }

  /**
   * The new tracks of some land, which may be a part of a map. Old tracks that end at the part go
   * on into it.
   *
   * @param built what stands on the land
   * @param density the style's kilometres of track on a km²
   * @param amount the factor on that
   */
  public static List<Track> run(
      Land land, Features built, double density, double amount, Dice dice) {
    double wanted = Math.max(SPARSEST, Math.min(DENSEST, density)) * Math.sqrt(amount);
    if (wanted == 0) {
      return List.of();
    }
    TrackStage stage = new TrackStage(land, built, wanted, dice);
    stage.addWays(built);
    return stage.grow(Math.min(MOST_METRES, wanted * land.dryArea() / 1000));
  }

  private void addWays(Features built) {
    Map<Vec, Integer> uses = new HashMap<>();
    Stream.concat(built.roads().stream().map(Road::line), built.tracks().stream().map(Track::line))
        .forEach(line -> Lines.points(line).forEach(point -> uses.merge(point, 1, Integer::sum)));
    for (Road road : built.roads()) {
      if (!road.tunnel()) {
        int first = ways.size();
        ways.add(road.line(), road.width());
        if (road.bridge() || road.roadClass().compareTo(RoadClass.PRIMARY) < 0) {
          unjoinable.set(first, ways.size());
        } else {
          List<Vec> points = Lines.points(road.line());
          budAlong(points, BUD_SPACING, 0);
          budAtEnds(points, uses, 1);
        }
      }
    }
    for (Track track : built.tracks()) {
      ways.add(track.line(), Track.WIDTH);
      budAtEnds(Lines.points(track.line()), uses, 0);
    }
  }

  private void budAlong(List<Vec> points, double spacing, double turn) {
    Vec last = points.get(0);
    for (int i = 1; i < points.size() - 1; i++) {
      if (points.get(i).distance(last) >= spacing) {
        last = points.get(i);
        Vec side = points.get(i + 1).minus(points.get(i - 1)).unit().normal();
        buds.add(
            new Bud(last, side.times(random.nextBoolean() ? 1 : -1), turn + random.nextDouble()));
      }
    }
  }

  /** Dead ends go on early, since a lane to a farm seldom ends there. */
  private void budAtEnds(List<Vec> points, Map<Vec, Integer> uses, double lateness) {
    for (int[] end : new int[][] {{0, 1}, {points.size() - 1, points.size() - 2}}) {
      Vec place = points.get(end[0]);
      if (uses.get(place) == 1) {
        buds.add(
            new Bud(
                place,
                place.minus(points.get(end[1])).unit(),
                lateness * random.nextDouble() * random.nextDouble() - BRANCH_DELAY));
      }
    }
  }

  private List<Track> grow(double metres) {
    List<Track> tracks = new ArrayList<>();
    for (double laid = 0; laid < metres && !buds.isEmpty(); ) {
      Bud bud = buds.poll();
      List<Vec> traced = trace(bud);
      double length = Lines.length(traced);
      if (length >= SHORTEST) {
        List<Vec> points = Lines.rounded(traced, CLEARANCE);
        tracks.add(new Track(Lines.line(points)));
        ways.add(Lines.line(points), Track.WIDTH);
        budAlong(
            points,
            BUD_STEPS * STEP - 1,
            Math.max(0, bud.turn()) + BRANCH_DELAY * random.nextDouble());
        laid += length;
      }
    }
    return List.copyOf(tracks);
  }

  private List<Vec> trace(Bud bud) {
    List<Vec> points = new ArrayList<>(List.of(bud.place()));
    if (land.toEdge(bud.place()) < -land.cell()
        || ways.nearest(bud.place().plus(bud.heading(), room), room * SHARPEST).isPresent()) {
      return points;
    }
    Vec heading = bud.heading();
    double curve = 0;
    double longest = SHORTEST + USUAL_LENGTH * random.nextExponential();
    for (double length = 0; length < longest; length += STEP) {
      Vec here = Lines.last(points);
      double slope = land.slope(here);
      curve =
          CURVE_KEPT * curve
              + (LEVEL_BEND + BEND_PER_SLOPE * Math.min(STEEPEST, slope)) * random.nextGaussian();
      boolean corner = length > room && slope < LEVEL && random.nextDouble() < CORNER_CHANCE;
      Vec wanted =
          corner ? heading.normal().times(random.nextBoolean() ? 1 : -1) : heading.turned(curve);
      Optional<Vec> onward = slope < CLIFF ? onward(here, wanted) : Optional.empty();
      if (onward.isEmpty()) {
        break;
      }
      heading = onward.get();
      Vec next = here.plus(heading, STEP);
      Optional<Hit> ahead =
          ways.firstCrossing(
              here.plus(heading, 1), here.plus(heading, Math.min(room, length + 2 * STEP)));
      if (ahead.isPresent()
          && Math.abs(ways.direction(ahead.get().segment()).cross(heading)) > SHARPEST) {
        if (ahead.get().distance() < 2 * STEP) {
          junction(here, ahead.get()).ifPresent(points::add);
          break;
        }
      } else if (ways.nearest(next, SHARPEST * Math.min(room, length / 2 + STEP / 2)).isPresent()
          || comesBack(points, next)) {
        break;
      }
      points.add(next);
    }
    return points;
  }

  private static boolean comesBack(List<Vec> points, Vec next) {
    return points.stream()
        .limit(Math.max(0, points.size() - BUD_STEPS))
        .anyMatch(point -> point.distance(next) < 2 * STEP);
  }

  private Optional<Vec> onward(Vec here, Vec wanted) {
    for (double turn : TURNS) {
      Vec heading = wanted.turned(turn);
      if (isOpen(here, here.plus(heading, STEP))) {
        return Optional.of(heading);
      }
    }
    return Optional.empty();
  }

  /** The nearer end of the segment that was met. */
  private Optional<Vec> junction(Vec here, Hit hit) {
    return Stream.of(ways.from(hit.segment()), ways.to(hit.segment()))
        .min(Comparator.comparingDouble(here::distance))
        .filter(
            end ->
                !unjoinable.get(hit.segment())
                    && end.distance(here) < 3 * STEP
                    && isOpen(here, end)
                    && ways.firstCrossing(here, end.towards(here, 1 / STEP)).isEmpty());
  }

  private boolean isOpen(Vec from, Vec to) {
    Vec middle = from.towards(to, 0.5);
    if (land.grade(from, to) > STEEPEST || !land.isDry(to) || !land.isDry(middle)) {
      return false;
    }
    Plot strip = new Plot(middle, to.minus(from).unit(), 0, from.distance(to));
    return !strip.meetsAny(houses, 1)
        && !strip.meetsAny(land.rivers(), CLEARANCE)
        && !strip.meetsAny(rails, CLEARANCE);
  }
}
