package org.mapremix.generator.roads;

import static org.mapremix.generator.layout.RoadNetwork.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.roads.Route.Stop;
import org.mapremix.generator.scene.CellQueue;

/**
 * Finds cheap routes by A* over the lattice and the roads built so far. Grades, bends, bridges and
 * earthworks cost extra, which is what makes hairpins. A state is a square of the lattice, or a
 * node of the network plus the lattice's size. Routes are good, not provably the cheapest.
 */
final class Router {
  /** Steps to other squares, the shortest first: the steeper the ground, the more are tried. */
  private static final int[][] MOVES = moves();

  // How many of the moves are tried on gentle ground, and above a hillside's rise per metre. Above
  // a mountainside's all are, since few directions there have an easy grade.
  private static final int GENTLE_MOVES = 16;
  private static final double HILLSIDE = 0.13;
  private static final int HILLSIDE_MOVES = 32;
  private static final double MOUNTAINSIDE = 0.45;

  /** The most columns or rows that one move spans. */
  private static final int LONGEST_MOVE = 4;

  // The cost per metre of the lattice's greatest hindrance to a main road and to a lane, which
  // therefore winds more.
  private static final double MAIN_HINDRANCE = 0.1;
  private static final double LANE_HINDRANCE = 0.55;

  /** Above this grade the cost rises steeply, by this factor on the square of the excess. */
  private static final double GRADE_LIMIT = 0.1;

  private static final double OVER_LIMIT = 2200;

  /**
   * Only a road that must be built at any price exceeds that grade by more than this rise per
   * metre.
   */
  private static final double HOPELESS = 0.13;

  // A bend costs this many steps of road times 1 minus its cosine. That grows by this share for a
  // right angle, and by twice as much for a full turn back.
  private static final double BEND = 1.2;
  private static final double SHARP_BEND = 0.4;

  /**
   * Metres that take the place of those steps at game scale. There a drawn road's corridor has no
   * room for hairpins, so it pays nothing more above the grade's limit.
   */
  private static final double FINE_BEND = 150;

  /** A bridge costs as much as these metres of road, and so many for each metre of river. */
  private static final double BRIDGE = 90;

  private static final double BRIDGE_PER_METRE = 40;

  /** Rivers this many metres wide are searched exactly, lest a move cut across a meander. */
  private static final double WINDING = 5;

  // Humps and dips under a move are free up to this share of its length. Each metre of height
  // beyond that costs this many metres of road.
  private static final double FREE_EARTHWORKS = 0.025;
  private static final double EARTHWORKS = 22;

  // A slanting bridge is longer, and dearer: by at most this factor where the angle is estimated,
  // and by 1 over its sine, taken as at least this, where it is known.
  private static final int MOST_SLANT = 3;
  private static final double LEAST_SINE = 0.3;

  /** States allocated beyond need, so that the arrays are not made anew for every road. */
  private static final int SPARE_STATES = 4096;

  private final Land land;
  private final Lattice lattice;
  private final RoadNetwork network;
  private final CellQueue queue = new CellQueue();
  private float[] spent = new float[0];
  private int[] cameFrom = new int[0];
  private boolean[] byRoad = new boolean[0];

  /** The number of the search that last reached a state, negated once it is settled. */
  private int[] visit = new int[0];

  private int search;
  private RouteRequest request;
  private Vec target;
  private IntToDoubleFunction corridor;
  private double gradeCost;
  private double overLimit;
  private double bendCost;
  private double hindranceCost;

  Router(Land land, Lattice lattice, RoadNetwork network) {
    this.land = land;
    this.lattice = lattice;
    this.network = network;
  }

  /** Searches, leaving the old roads only from squares that are {@code open}. */
  Optional<Route> find(RouteRequest next, IntPredicate open) {
    begin(next);
    int goal = target == null ? NONE : state(lattice.square(target));
    while (!queue.isEmpty()) {
      int state = queue.poll();
      if (visit[state] == -search) {
        continue;
      }
      visit[state] = -search;
      int node = state - lattice.size();
      if (state == goal || (node >= 0 && request.welcome().test(node))) {
        return Optional.of(trace(state));
      }
      if (node >= 0) {
        followRoads(state, node);
      }
      int square = node < 0 ? state : lattice.square(network.place(node));
      if (state(square) == state && open.test(square)) {
        crossCountry(state, square);
      }
    }
    return Optional.empty();
  }

  private void begin(RouteRequest next) {
    request = next;
    target = next.target().orElse(null);
    corridor = next.corridor().orElse(null);
    gradeCost = 1 / (next.easyGrade() * next.easyGrade());
    boolean cramped = land.isGameScale() && corridor != null;
    overLimit = cramped ? 0 : OVER_LIMIT;
    bendCost = land.isGameScale() ? FINE_BEND : BEND * lattice.step;
    hindranceCost = next.isMain() ? MAIN_HINDRANCE : LANE_HINDRANCE;
    int states = lattice.size() + network.nodes();
    if (states > visit.length) {
      int room = states + network.nodes() + SPARE_STATES;
      spent = new float[room];
      cameFrom = new int[room];
      byRoad = new boolean[room];
      visit = new int[room];
    }
    search++;
    queue.clear();
    for (Vec start : next.starts()) {
      int state = state(lattice.square(start));
      reach(state, NONE, 0, false, place(state));
    }
  }

  private int state(int square) {
    int portal = lattice.portal[square];
    return portal == NONE ? square : lattice.size() + portal;
  }

  private Vec place(int state) {
    return state < lattice.size()
        ? new Vec(lattice.east[state], lattice.south[state])
        : network.place(state - lattice.size());
  }

  private void followRoads(int state, int node) {
    for (int end = network.firstEnd(node); end != NONE; end = network.nextEnd(end)) {
      int next = lattice.size() + network.farNode(end);
      if (visit[next] != -search) {
        Vec place = place(next);
        double rate = request.oldRoadCost();
        rate *= corridor == null ? 1 : corridor.applyAsDouble(lattice.square(place));
        reach(next, state, spent[state] + rate * place.distance(place(state)), true, place);
      }
    }
  }

  private void crossCountry(int state, int square) {
    Vec here = place(state);
    Vec heading = cameFrom[state] == NONE ? null : here.minus(place(cameFrom[state])).unit();
    int column = square % lattice.columns;
    int row = square / lattice.columns;
    float slope = lattice.slope[square];
    int moves =
        slope > MOUNTAINSIDE ? MOVES.length : slope > HILLSIDE ? HILLSIDE_MOVES : GENTLE_MOVES;
    for (int m = 0; m < moves; m++) {
      int x = column + MOVES[m][0];
      int y = row + MOVES[m][1];
      if (x >= 0 && y >= 0 && x < lattice.columns && y < lattice.rows) {
        int other = y * lattice.columns + x;
        int next = state(other);
        if (visit[next] != -search) {
          move(state, next, square, other, here, heading);
        }
      }
    }
  }

  /** Most moves lead to a state that was reached more cheaply, so those end first. */
  private void move(int state, int next, int square, int other, Vec here, Vec heading) {
    double toBeat = visit[next] == search ? spent[next] : Double.POSITIVE_INFINITY;
    if (spent[state] >= toBeat) {
      return;
    }
    double dx = (next == other ? lattice.east[other] : place(next).x()) - here.x();
    double dy = (next == other ? lattice.south[other] : place(next).y()) - here.y();
    double length = Math.sqrt(dx * dx + dy * dy) + 1e-3;
    double level = spent[state] + length * rate(square, other);
    if (level >= toBeat) {
      return;
    }
    double rise = lattice.height[other] - lattice.height[square];
    double perMetre = 1 / length;
    double grade = Math.abs(rise) * perMetre;
    double excess = grade > GRADE_LIMIT ? grade - GRADE_LIMIT : 0;
    double cost = level + length * (gradeCost * grade * grade + overLimit * excess * excess);
    if (cost > request.budget() || (excess > HOPELESS && request.budget() < Float.MAX_VALUE)) {
      return;
    }
    if (heading != null) {
      double bend = 1 - (heading.x() * dx + heading.y() * dy) * perMetre;
      cost += bendCost * bend * (1 + SHARP_BEND * bend);
    }
    if (cost < toBeat) {
      Vec there = place(next);
      reach(next, state, cost + works(square, other, here, there, length), false, there);
    }
  }

  /** The cost of a move's bridge and earthworks. */
  private double works(int square, int other, Vec here, Vec there, double length) {
    double cost = 0;
    if (lattice.riverWidth[square] > 0 && lattice.riverWidth[other] > 0) {
      cost += bridge(square, other, here, there);
    }
    if (lattice.slope[square] > HILLSIDE / 2) {
      double even = (lattice.height[square] + lattice.height[other]) / 2.0;
      double hump = Math.abs(land.height(here.towards(there, 0.5)) - even);
      cost += EARTHWORKS * Math.max(0, hump - FREE_EARTHWORKS * length);
    }
    return cost;
  }

  private double rate(int square, int other) {
    double ground = (lattice.cost[square] + lattice.cost[other]) / 2;
    ground += hindranceCost * (lattice.hindrance[square] + lattice.hindrance[other]) / 2;
    return corridor == null
        ? ground * (lattice.crowding[square] + lattice.crowding[other]) / 2
        : (ground > Lattice.WATER_COST ? Lattice.WATER_COST : ground)
            * corridor.applyAsDouble(other);
  }

  /** A move crosses a river if that lies ahead of its start and behind its end. */
  private double bridge(int square, int other, Vec here, Vec there) {
    Vec ahead = new Vec(lattice.riverEast[square], lattice.riverSouth[square]).minus(here);
    Vec behind = new Vec(lattice.riverEast[other], lattice.riverSouth[other]).minus(there);
    Vec move = there.minus(here);
    double price = BRIDGE + BRIDGE_PER_METRE * lattice.riverWidth[square];
    if (lattice.riverWidth[square] >= WINDING && ahead.length() + behind.length() < move.length()) {
      return price * crossings(here, there);
    }
    if (ahead.dot(behind) >= 0 || ahead.dot(move) <= 0 || behind.dot(move) >= 0) {
      return 0;
    }
    double slant = Math.min(MOST_SLANT, move.length() / (ahead.length() + behind.length()));
    return slant * price;
  }

  /** The rivers on a move, each counted more the more slanting it is crossed. */
  private double crossings(Vec here, Vec there) {
    Vec heading = there.minus(here).unit();
    double count = 0;
    for (Hit hit : land.rivers().crossings(here, there)) {
      count +=
          1 / Math.max(LEAST_SINE, Math.abs(land.rivers().direction(hit.segment()).cross(heading)));
    }
    return count;
  }

  private void reach(int state, int from, double cost, boolean onRoad, Vec place) {
    if (cost < Float.MAX_VALUE && (visit[state] != search || cost < spent[state])) {
      visit[state] = search;
      spent[state] = (float) cost;
      cameFrom[state] = from;
      byRoad[state] = onRoad;
      float estimate = (float) (cost + (target == null ? 0 : place.distance(target)));
      if (estimate <= request.budget()) {
        queue.add(state, estimate);
      }
    }
  }

  private Route trace(int goal) {
    List<Stop> stops = new ArrayList<>();
    for (int state = goal; state != NONE; state = cameFrom[state]) {
      int node = state < lattice.size() ? NONE : state - lattice.size();
      stops.add(new Stop(land.clamp(place(state)), land.height(place(state)), node, byRoad[state]));
    }
    Collections.reverse(stops);
    return new Route(stops);
  }

  private static int[][] moves() {
    List<int[]> moves = new ArrayList<>();
    for (int y = -LONGEST_MOVE; y <= LONGEST_MOVE; y++) {
      for (int x = -LONGEST_MOVE; x <= LONGEST_MOVE; x++) {
        boolean repeatsShorter = (x % 2 == 0 && y % 2 == 0) || (x % 3 == 0 && y % 3 == 0);
        if (!repeatsShorter) {
          moves.add(new int[] {x, y});
        }
      }
    }
    int[][] sorted = moves.toArray(int[][]::new);
    Arrays.sort(sorted, Comparator.comparingInt(move -> move[0] * move[0] + move[1] * move[1]));
    return sorted;
  }
}
