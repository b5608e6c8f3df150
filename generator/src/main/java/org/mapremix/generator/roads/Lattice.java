package org.mapremix.generator.roads;

import java.util.Arrays;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;

/**
 * The points that routes are searched over: one at a random place in each square of a grid, so that
 * no direction is favoured and a gentle way up can be found on any slope. Those of the outer
 * squares lie on the map's edge. The arrays are read directly by the search.
 */
final class Lattice {
  /** The cost of a metre of bridge over a lake or an inlet, where a metre of level road costs 1. */
  static final float WATER_COST = 30;

  /** A square knows the rivers within this many squares. */
  private static final int RIVER_SIGHT = 3;

  // Metres between points, unless cells are larger. A small map gets this many points a side, down
  // to the shortest step in metres; a large one at most this many in all, which bounds memory.
  private static final double USUAL_STEP = 60;
  private static final double FEWEST_ON_A_SIDE = 20;
  private static final int SHORTEST_STEP = 15;
  private static final double MOST_POINTS = 4e6;

  /** The usual step at game scale, where roads must find their way among smaller landforms. */
  private static final double FINE_STEP = 22;

  /**
   * The share of its square's side over which a point is scattered. Below 1, so that points stay
   * apart.
   */
  private static final double JITTER = 0.7;

  /** The sea is bridged only this many metres from a shore. */
  private static final double WIDEST_INLET = 120;

  /** Points are moved this many metres away from a river's bank. */
  private static final double BANK = 16;

  /** The factor on the cost of a new road at 0, 1, 2... squares from an old one. */
  private static final float[] CROWDING = {3, 2.6f, 1.9f, 1.4f, 1.15f};

  /** The least width in metres that is stored for a river, since 0 means that there is none. */
  private static final double NARROWEST_RIVER = 0.1;

  // The mean cost of a metre of level road, and how far each of two noises, this many squares wide,
  // moves it. Without them roads over a plain would be dead straight.
  private static final double BASE_COST = 1.15;
  private static final double NOISE_COST = 0.22;
  private static final int FINE_NOISE = 7;
  private static final int COARSE_NOISE = 19;

  /** The width of the hindrances in squares. */
  private static final int HINDRANCE_WIDTH = 4;

  // The factor on the cost where the road field is highest, and what is added where it is 0.
  private static final double LIKELY_COST = 0.55;
  private static final double UNLIKELY_COST = 0.65;

  /**
   * The share by which cost grows with the square of the ground's slope, whichever way a road runs.
   */
  private static final double SIDE_SLOPE_COST = 1.6;

  // A flood plain reaches this many river widths, but at most so many squares, and costs this many
  // times as much.
  private static final int FLOOD_WIDTHS = 9;
  private static final int FLOOD_SQUARES = 2;
  private static final double FLOOD_COST = 1.35;

  // Within this many squares of the map's edge roads cost this many times as much, lest they follow
  // it.
  private static final int RIM_SQUARES = 2;
  private static final double RIM_COST = 2.5;

  final double step;
  final int columns;
  final int rows;
  final float[] east;
  final float[] south;
  final float[] height;
  final float[] slope;

  /** Of a metre of level road; infinite in the open sea. */
  final float[] cost;

  final float[] crowding;

  /** From about -1 to 1: field boundaries and other small things that only lanes go round. */
  final float[] hindrance;

  /** The nearest point of a river, and its width; the width is 0 where none is near. */
  final float[] riverEast;

  final float[] riverSouth;
  final float[] riverWidth;

  /** The node of the network that stands in for a square's point, if a road passes. */
  final int[] portal;

  private final Land land;

  /**
   * @param field the road likelihood, relative to its mean
   */
  Lattice(Land land, Raster field, Dice dice) {
    this.land = land;
    double shorter = Math.min(land.eastEdge(), land.southEdge());
    step =
        Math.max(
            Math.min(
                land.isGameScale() ? FINE_STEP : Math.max(USUAL_STEP, land.cell()),
                Math.max(SHORTEST_STEP, shorter / FEWEST_ON_A_SIDE)),
            Math.sqrt(land.eastEdge() * land.southEdge() / MOST_POINTS));
    columns = Math.max(2, (int) Math.round(land.eastEdge() / step));
    rows = Math.max(2, (int) Math.round(land.southEdge() / step));
    east = new float[size()];
    south = new float[size()];
    height = new float[size()];
    slope = new float[size()];
    cost = new float[size()];
    crowding = new float[size()];
    hindrance = new float[size()];
    riverEast = new float[size()];
    riverSouth = new float[size()];
    riverWidth = new float[size()];
    portal = new int[size()];
    Arrays.fill(portal, RoadNetwork.NONE);
    Arrays.fill(crowding, 1);
    scatter(dice.fork("east"), dice.fork("south"));
    findRivers();
    Dice detours = dice.fork("detours");
    Raster.forRows(
        columns,
        rows,
        row -> {
          for (int square = row * columns; square < (row + 1) * columns; square++) {
            leaveRiver(square);
            price(square, field, detours);
          }
        });
  }

  int size() {
    return columns * rows;
  }

  int square(Vec place) {
    int column = Math.max(0, Math.min(columns - 1, (int) (place.x() / step)));
    return Math.max(0, Math.min(rows - 1, (int) (place.y() / step))) * columns + column;
  }

  Vec place(int square) {
    return land.clamp(new Vec(east[square], south[square]));
  }

  boolean isOnEdge(int square) {
    int column = square % columns;
    int row = square / columns;
    return column == 0 || row == 0 || column == columns - 1 || row == rows - 1;
  }

  /** Notes a new node of a road: others may join there, and should not run beside it. */
  void occupy(int node, Vec place, boolean open) {
    int square = square(place);
    if (open && portal[square] == RoadNetwork.NONE) {
      portal[square] = node;
      height[square] = (float) land.height(place);
    }
    if (crowding[square] < CROWDING[0]) {
      about(
          square,
          CROWDING.length - 1,
          (other, distance) -> {
            int ring = (int) Math.round(distance);
            if (ring < CROWDING.length) {
              crowding[other] = Math.max(crowding[other], CROWDING[ring]);
            }
          });
    }
  }

  /** Lets roads into the square of an old road's end, which may lie just outside a part. */
  void open(Vec place) {
    int square = square(place);
    cost[square] = (float) Math.min(cost[square], BASE_COST * RIM_COST);
    slope[square] = (float) land.slope(place);
  }

  /** Hears of a square and of its distance in squares. */
  interface Visitor {
    void visit(int square, double distance);
  }

  /** Visits the squares within {@code reach} columns and rows of one. */
  void about(int square, int reach, Visitor visitor) {
    int column = square % columns;
    int row = square / columns;
    for (int y = Math.max(0, row - reach); y <= Math.min(rows - 1, row + reach); y++) {
      for (int x = Math.max(0, column - reach); x <= Math.min(columns - 1, column + reach); x++) {
        visitor.visit(
            y * columns + x, Math.sqrt((x - column) * (x - column) + (y - row) * (y - row)));
      }
    }
  }

  private void scatter(Dice across, Dice down) {
    for (int square = 0; square < size(); square++) {
      int column = square % columns;
      int row = square / columns;
      east[square] = coordinate(column, columns, across.uniform(column, row), land.eastEdge());
      south[square] = coordinate(row, rows, down.uniform(column, row), land.southEdge());
    }
  }

  private float coordinate(int index, int count, double chance, double edge) {
    double inner = (index + 0.5 + JITTER * (chance - 0.5)) * step;
    return (float) (index == 0 ? 0 : index == count - 1 ? edge : inner);
  }

  private void findRivers() {
    Segments rivers = land.rivers();
    for (int s = 0; s < rivers.size(); s++) {
      int segment = s;
      int pieces = 1 + (int) (rivers.length(segment) / step);
      for (int i = 0; i < pieces; i++) {
        Vec middle = rivers.from(segment).towards(rivers.to(segment), (i + 0.5) / pieces);
        about(square(middle), RIVER_SIGHT, (square, distance) -> offerRiver(square, segment));
      }
    }
  }

  private void offerRiver(int square, int segment) {
    Vec place = new Vec(east[square], south[square]);
    Vec offer = land.rivers().closest(segment, place).minus(place);
    Vec known = new Vec(riverEast[square], riverSouth[square]).minus(place);
    if (riverWidth[square] == 0 || offer.dot(offer) < known.dot(known)) {
      riverEast[square] = (float) (place.x() + offer.x());
      riverSouth[square] = (float) (place.y() + offer.y());
      riverWidth[square] = (float) Math.max(NARROWEST_RIVER, land.rivers().width(segment));
    }
  }

  private void leaveRiver(int square) {
    Vec river = new Vec(riverEast[square], riverSouth[square]);
    Vec away = place(square).minus(river);
    double room = riverWidth[square] / 2 + BANK;
    if (riverWidth[square] > 0 && away.length() < room && !isOnEdge(square)) {
      Vec bank = land.clamp(river.plus(away.unit(), room));
      east[square] = (float) bank.x();
      south[square] = (float) bank.y();
    }
  }

  private void price(int square, Raster field, Dice detours) {
    Vec place = place(square);
    height[square] = (float) land.height(place);
    if (!land.isDry(place)) {
      cost[square] =
          land.toOldLand(place) >= 0 && canBridge(place) ? WATER_COST : Float.POSITIVE_INFINITY;
      return;
    }
    slope[square] = (float) land.slope(place);
    double x = place.x() / step;
    double y = place.y() / step;
    double whim =
        NOISE_COST * detours.smooth(x / FINE_NOISE, y / FINE_NOISE)
            + NOISE_COST * detours.smooth(y / COARSE_NOISE, x / COARSE_NOISE);
    double unlikely = LIKELY_COST + UNLIKELY_COST / (1 + land.sample(field, place));
    double hillside = 1 + SIDE_SLOPE_COST * slope[square] * slope[square];
    hindrance[square] = (float) detours.smooth(y / HINDRANCE_WIDTH, x / HINDRANCE_WIDTH);
    Vec river = new Vec(riverEast[square], riverSouth[square]);
    boolean floods =
        place.distance(river) < Math.min(FLOOD_SQUARES * step, FLOOD_WIDTHS * riverWidth[square]);
    boolean rim = land.toEdge(place) < RIM_SQUARES * step;
    cost[square] =
        (float)
            ((BASE_COST + whim) * unlikely * hillside * (rim ? RIM_COST : floods ? FLOOD_COST : 1));
  }

  private boolean canBridge(Vec place) {
    boolean near = land.water(place) != Water.SEA;
    double reach = Math.max(WIDEST_INLET, step);
    for (int k = 0; k < 9 && !near; k++) {
      int row = k / 3;
      near = land.water(place.plus(new Vec(k % 3 - 1, row - 1), reach)) != Water.SEA;
    }
    return near;
  }
}
