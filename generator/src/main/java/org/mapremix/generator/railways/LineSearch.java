package org.mapremix.generator.railways;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.mapremix.generator.layout.Buckets;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Town;

/**
 * Finds a line made of arcs, by A* over places and headings. The rails follow the ground as fast as
 * their grade allows, and what lies between the two is paid for. The line is cheap, but not always
 * the cheapest.
 */
final class LineSearch {
  /** Metres of one arc. */
  static final double STEP = 120;

  // An arc turns by up to this many of so many headings, which gives a radius of 380 m or more.
  private static final int SHARPEST = 2;
  private static final int HEADINGS = 40;

  /** Points of a line on each arc. Every second one is surveyed. */
  private static final int POINTS = 4;

  // The metres of line that an arc's turn is worth, and a change of turn, each squared.
  private static final double TURN_COST = 14;
  private static final double CHANGE_COST = 16;

  // What is added to the cost of a metre: over sea or lake, over a river, along a road or a river
  // that is within so many metres, in a town, and in its old centre.
  private static final double WATER_COST = 14;
  private static final double RIVER_COST = 1.5;
  private static final double BESIDE_COST = 12;
  private static final double BESIDE = 20;
  private static final double TOWN_COST = 1.5;
  private static final double CORE_COST = 30;

  /** A line runs along another if their angle has more than this cosine. */
  private static final double PARALLEL = 0.8;

  /**
   * The guess of the cost to come counts so many times in each try, which keeps the search narrow.
   */
  private static final double[] HASTES = {1.35, 2.6};

  /** Poses in one place count as the same within these metres of height. */
  private static final double SAME_HEIGHT = 25;

  /** The guessed cost of a metre of line that must climb at the steepest grade. */
  private static final double CLIMB_COST = 3;

  /** A search gives up after this many poses. */
  private static final int MOST_POSES = 25_000;

  /** Metres that a line may stray into the old land round a part. */
  private static final double TRESPASS = 40;

  private static final int TOWN_BUCKET = 1000;

  /** A pose to begin with, and the metres of line that doing so is worth. */
  record Start(Pose pose, double cost) {}

  /** A line that begins with {@code start} and ends with {@code end}. */
  record Found(Pose start, List<Vec> points, Pose end) {}

  private record Node(Pose pose, int turn, double cost, double guess, Optional<Node> before) {}

  private final Land land;
  private final Segments roads;
  private final Segments rails;
  private final List<Town> towns;
  private final Buckets townsAt;
  private final Bearings bearings;

  /** No line crosses one of the {@code rails}, which may grow between searches. */
  LineSearch(Land land, Segments roads, Segments rails, List<Town> towns) {
    this.land = land;
    this.roads = roads;
    this.rails = rails;
    this.towns = towns;
    bearings = new Bearings(land);
    townsAt = new Buckets(TOWN_BUCKET, land.extent());
    for (int i = 0; i < towns.size(); i++) {
      Vec middle = towns.get(i).middle();
      double reach = towns.get(i).reach();
      townsAt.add(
          i, middle.x() - reach, middle.y() - reach, middle.x() + reach, middle.y() + reach);
    }
  }

  /** Metres that a goal must be wide for the search to see it. */
  double grain() {
    return bearings.cell();
  }

  /** Whether a pose lies along no road or river, and in no old centre. */
  boolean isClear(Pose pose) {
    return cost(pose) < BESIDE_COST;
  }

  Optional<Found> find(List<Start> starts, Goal goal) {
    ToDoubleFunction<Vec> way = bearings.to(goal);
    for (double haste : HASTES) {
      Optional<Found> found =
          find(
              starts,
              goal,
              pose ->
                  haste
                      * Math.hypot(way.applyAsDouble(pose.place()), CLIMB_COST * goal.climb(pose)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Found> find(List<Start> starts, Goal goal, ToDoubleFunction<Pose> ahead) {
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::guess));
    for (Start start : starts) {
      open.add(
          new Node(
              start.pose(),
              0,
              start.cost(),
              start.cost() + ahead.applyAsDouble(start.pose()),
              Optional.empty()));
    }
    Set<Long> seen = new HashSet<>();
    while (!open.isEmpty() && seen.size() < MOST_POSES && Double.isFinite(open.peek().guess())) {
      Node node = open.poll();
      Vec place = node.pose().place();
      if (node.before().isPresent() && goal.reached().test(node.pose())) {
        return Optional.of(traced(node));
      }
      if (land.clamp(place).equals(place) && seen.add(key(node.pose()))) {
        for (int turn = -SHARPEST; turn <= SHARPEST; turn++) {
          after(node, turn, ahead, seen).ifPresent(open::add);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Node> after(Node node, int turn, ToDoubleFunction<Pose> ahead, Set<Long> seen) {
    Pose from = node.pose();
    Pose half = along(from, turn, 0.5);
    Pose end = along(half, turn, 0.5);
    if (seen.contains(key(end))
        || land.toOldLand(end.place()) < -TRESPASS
        || (node.before().isPresent()
            && rails.firstCrossing(from.place(), end.place()).isPresent())) {
      return Optional.empty();
    }
    double cost =
        node.cost()
            + STEP / 2 * (cost(half) + cost(end))
            + TURN_COST * turn * turn
            + CHANGE_COST * Math.pow(turn - node.turn(), 2);
    return Optional.of(
        new Node(end, turn, cost, cost + ahead.applyAsDouble(end), Optional.of(node)));
  }

  /** The pose at a share of an arc. */
  private Pose along(Pose from, int turn, double share) {
    double angle = share * turn * 2 * Math.PI / HEADINGS;
    Vec heading = from.heading().turned(angle);
    Vec place = from.place().plus(heading.plus(from.heading(), 1).unit(), share * STEP);
    double rise = RailProfile.STEEPEST * share * STEP;
    return new Pose(
        place,
        heading,
        Math.max(
            from.height() - rise,
            Math.min(from.height() + rise, RailProfile.surface(land, place))));
  }

  private double cost(Pose pose) {
    Vec place = pose.place();
    double above = pose.height() - RailProfile.surface(land, place);
    double cost = RailProfile.cost(above) + WATER_COST * land.wetness(place);
    if (above < -RailProfile.DEEPEST_CUT) {
      return cost;
    }
    cost +=
        beside(land.rivers(), pose, RIVER_COST)
            + beside(roads, pose, 0)
            + beside(rails, pose, 0) / 2;
    for (int i = townsAt.around(place.x(), place.y(), 0) - 1; i >= 0; i--) {
      Town town = towns.get(townsAt.found(i));
      cost += town.isOld(place) ? CORE_COST : TOWN_COST * town.centrality(place);
    }
    return cost;
  }

  private static double beside(Segments strips, Pose pose, double crossing) {
    return strips
        .nearest(pose.place(), BESIDE)
        .map(
            hit ->
                Math.abs(strips.direction(hit.segment()).dot(pose.heading())) > PARALLEL
                    ? BESIDE_COST
                    : crossing)
        .orElse(0.0);
  }

  private Found traced(Node last) {
    List<Vec> points = new ArrayList<>();
    Node node = last;
    for (; node.before().isPresent(); node = node.before().get()) {
      points.add(node.pose().place());
      for (int i = POINTS - 1; i > 0; i--) {
        points.add(along(node.before().get().pose(), node.turn(), i / (double) POINTS).place());
      }
    }
    points.add(node.pose().place());
    Collections.reverse(points);
    return new Found(node.pose(), points, last.pose());
  }

  private long key(Pose pose) {
    long heading =
        Math.floorMod(
            Math.round(
                Math.atan2(pose.heading().y(), pose.heading().x()) * HEADINGS / (2 * Math.PI)),
            HEADINGS);
    long columns = 3 + (long) (land.eastEdge() / STEP);
    long square =
        ((long) (pose.place().y() / STEP + 1)) * columns + (long) (pose.place().x() / STEP + 1);
    return ((square * HEADINGS + heading) << Short.SIZE) + Math.round(pose.height() / SAME_HEIGHT);
  }
}
