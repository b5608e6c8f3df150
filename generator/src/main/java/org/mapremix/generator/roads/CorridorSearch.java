package org.mapremix.generator.roads;

import java.util.Arrays;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.CellQueue;

/**
 * Looks ahead for the {@link Router} on blocks of the lattice, to say which valleys and passes are
 * worth a close search. Each block stands for its lowest and easiest point, and any climb is taken
 * to be possible at the price of the hairpins that it needs.
 */
final class CorridorSearch {
  /** Squares on a side of a block. */
  private static final int BLOCK = 4;

  /** Blocks to either side of the way found that the router may use. */
  private static final int LEEWAY = 2;

  /** Metres of height that weigh as much as a unit of cost when a block's point is chosen. */
  private static final double LOWNESS = 25;

  // The moves from a block, in columns and rows. Only the first so many, which go to the blocks
  // that touch it, can follow an old road.
  private static final int[] ACROSS = {1, -1, 0, 0, 1, 1, -1, -1, 2, 2, -2, -2, 1, -1, 1, -1};
  private static final int[] DOWN = {0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 2, 2, -2, -2};
  private static final int ADJACENT = 8;

  /**
   * The cost that A* assumes for each metre to the goal. A higher one searches fewer blocks, but
   * overlooks cheap ways round by old roads.
   */
  private static final double ESTIMATE_PER_METRE = 0.8;

  private final Lattice lattice;
  private final int columns;
  private final int rows;
  private final int[] point;
  private final boolean[] hasRoad;
  private final float[] spent;
  private final int[] cameFrom;

  /** The number of the search that last reached a block, negated once it is settled. */
  private final int[] visit;

  private final int[] openIn;
  private final CellQueue queue = new CellQueue();
  private int search;

  CorridorSearch(Lattice lattice) {
    this.lattice = lattice;
    columns = (lattice.columns + BLOCK - 1) / BLOCK;
    rows = (lattice.rows + BLOCK - 1) / BLOCK;
    point = new int[columns * rows];
    hasRoad = new boolean[point.length];
    spent = new float[point.length];
    cameFrom = new int[point.length];
    visit = new int[point.length];
    openIn = new int[point.length];
    Arrays.fill(point, -1);
    for (int square = 0; square < lattice.size(); square++) {
      int block = block(square);
      if (point[block] < 0 || burden(square) < burden(point[block])) {
        point[block] = square;
      }
    }
  }

  void noteRoad(Vec place) {
    hasRoad[block(lattice.square(place))] = true;
  }

  /** Whether a square is near the way that was last found. */
  boolean isOpen(int square) {
    return openIn[block(square)] == search;
  }

  /** Looks for a way within the request's budget, and says whether there is one. */
  boolean explore(Vec from, Vec to, RouteRequest request) {
    search++;
    queue.clear();
    int goal = block(lattice.square(to));
    reach(block(lattice.square(from)), -1, 0, to);
    while (!queue.isEmpty() && queue.peekKey() <= request.budget()) {
      int block = queue.poll();
      if (block == goal) {
        open(goal);
        return true;
      }
      if (visit[block] != -search) {
        visit[block] = -search;
        expand(block, to, request);
      }
    }
    return false;
  }

  private void expand(int block, Vec to, RouteRequest request) {
    for (int m = 0; m < ACROSS.length; m++) {
      int x = block % columns + ACROSS[m];
      int y = block / columns + DOWN[m];
      int next = y * columns + x;
      if (x >= 0 && y >= 0 && x < columns && y < rows && visit[next] != -search) {
        boolean byRoad = m < ADJACENT && hasRoad[block] && hasRoad[next];
        reach(next, block, spent[block] + cost(point[block], point[next], byRoad, request), to);
      }
    }
  }

  private double cost(int from, int to, boolean byRoad, RouteRequest request) {
    double length = place(from).distance(place(to));
    double climb = Math.abs(lattice.height[to] - lattice.height[from]) / request.easyGrade();
    if (byRoad) {
      return request.oldRoadCost() * Math.max(length, climb);
    }
    double rate = (lattice.cost[from] + lattice.cost[to]) / 2;
    double run = Math.max(length, climb) + 1;
    return run * rate + climb * climb / run;
  }

  private void reach(int block, int from, double cost, Vec to) {
    if (cost < Float.MAX_VALUE && (visit[block] != search || cost < spent[block])) {
      visit[block] = search;
      spent[block] = (float) cost;
      cameFrom[block] = from;
      queue.add(block, (float) (cost + ESTIMATE_PER_METRE * place(point[block]).distance(to)));
    }
  }

  private void open(int goal) {
    for (int block = goal; block >= 0; block = cameFrom[block]) {
      int column = block % columns;
      int row = block / columns;
      for (int y = Math.max(0, row - LEEWAY); y <= Math.min(rows - 1, row + LEEWAY); y++) {
        int left = Math.max(0, column - LEEWAY);
        int right = Math.min(columns - 1, column + LEEWAY);
        Arrays.fill(openIn, y * columns + left, y * columns + right + 1, search);
      }
    }
  }

  private Vec place(int square) {
    return new Vec(lattice.east[square], lattice.south[square]);
  }

  private double burden(int square) {
    return lattice.cost[square] + lattice.height[square] / LOWNESS;
  }

  private int block(int square) {
    return square / lattice.columns / BLOCK * columns + square % lattice.columns / BLOCK;
  }
}
