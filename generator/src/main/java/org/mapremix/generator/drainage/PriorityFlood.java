package org.mapremix.generator.drainage;

import java.util.Arrays;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.CellQueue;
import org.mapremix.generator.scene.Dice;

/**
 * Routes water by visiting cells from the outlets inward, lowest first. A cell drains to the
 * steepest of its visited neighbours, with the diagonals' length varied by chance so that streams
 * on even slopes do not run along the grid. A forced course or a lake is taken whole as soon as it
 * is reached.
 */
final class PriorityFlood {
  private static final int[] DX = {1, 0, -1, 0, 1, -1, -1, 1};
  private static final int[] DY = {0, 1, 0, -1, 1, 1, -1, -1};
  private static final int UNVISITED = -1;

  private final int width;
  private final int height;
  private final float[] level;
  private final byte[] water;
  private final int[] forced;
  private final Courses courses;
  private final Dice dice;
  private final int[] receiver;
  private final int[] order;
  private final boolean[] queued;
  private final CellQueue queue = new CellQueue();
  private int visited;

  PriorityFlood(Raster heights, Courses courses, Dice dice) {
    this.courses = courses;
    this.dice = dice;
    width = heights.width();
    height = heights.height();
    level = heights.values();
    water = courses.water().values();
    forced = courses.forced();
    receiver = new int[level.length];
    order = new int[level.length];
    queued = new boolean[level.length];
    Arrays.fill(receiver, UNVISITED);
  }

  Drainage run() {
    for (int cell = 0; cell < level.length; cell++) {
      if (water[cell] == Water.SEA) {
        visit(cell, cell);
      }
    }
    // Forced courses come first, so that a lake on one is not claimed from a lower side.
    for (int mouth : forced) {
      if (mouth != Courses.FREE
          && onBorder(mouth)
          && forced[mouth] == Courses.FREE
          && receiver[mouth] == UNVISITED) {
        visit(mouth, mouth);
      }
    }
    spread(0);
    for (int cell = 0; cell < level.length; cell++) {
      if (onBorder(cell) && receiver[cell] == UNVISITED && forced[cell] == Courses.FREE) {
        queue.add(cell, level[cell]);
      }
    }
    flood();
    // A forced course can wall its own mouth in; it is then entered from the side.
    for (int cell = 0; visited < level.length; cell = (cell + 1) % level.length) {
      if (receiver[cell] == UNVISITED && (onBorder(cell) || steepest(cell) != UNVISITED)) {
        queue.add(cell, level[cell]);
        flood();
      }
    }
    return new Drainage(receiver, order, accumulate());
  }

  private void flood() {
    while (!queue.isEmpty()) {
      int cell = queue.poll();
      if (receiver[cell] == UNVISITED) {
        visit(cell, onBorder(cell) ? cell : steepest(cell));
        spread(visited - 1);
      }
    }
  }

  private void visit(int cell, int to) {
    receiver[cell] = to;
    order[visited++] = cell;
  }

  /**
   * Queues the neighbours of the cells visited since {@code from}, and takes those tied to them.
   */
  private void spread(int from) {
    for (int i = from; i < visited; i++) {
      int cell = order[i];
      boolean tied = forced[cell] != Courses.FREE || water[cell] == Water.LAKE;
      int x = cell % width;
      int y = cell / width;
      for (int k = 0; k < DX.length; k++) {
        int next = neighbour(x, y, k);
        if (next == UNVISITED || receiver[next] != UNVISITED) {
          continue;
        }
        if (forced[next] == cell || (water[cell] == Water.LAKE && water[next] == Water.LAKE)) {
          visit(next, cell);
        } else if (forced[next] == Courses.FREE && !queued[next]) {
          // Land below a tied cell may yet find a lower way out, so it can be queued again.
          queued[next] = !tied || level[next] >= level[cell];
          queue.add(next, queued[next] ? level[next] : level[cell]);
        }
      }
    }
  }

  private int steepest(int cell) {
    int x = cell % width;
    int y = cell / width;
    float diagonal = (float) (1 / (2 - dice.uniform(x, y)));
    int best = UNVISITED;
    float steepest = Float.NEGATIVE_INFINITY;
    for (int k = 0; k < DX.length; k++) {
      int next = neighbour(x, y, k);
      if (next != UNVISITED && receiver[next] != UNVISITED) {
        float drop = level[cell] - level[next];
        float slope = k >= 4 && drop > 0 ? drop * diagonal : drop;
        if (slope > steepest) {
          steepest = slope;
          best = next;
        }
      }
    }
    return best;
  }

  private int neighbour(int x, int y, int direction) {
    int column = x + DX[direction];
    int row = y + DY[direction];
    return column < 0 || row < 0 || column >= width || row >= height
        ? UNVISITED
        : row * width + column;
  }

  private boolean onBorder(int cell) {
    int x = cell % width;
    return x == 0 || x == width - 1 || cell < width || cell >= level.length - width;
  }

  private Raster accumulate() {
    Raster area = Raster.filled(width, height, 1);
    float[] cells = area.values();
    courses.inflow().forEach((cell, extra) -> cells[cell] += extra);
    for (int i = order.length - 1; i >= 0; i--) {
      if (receiver[order[i]] != order[i]) {
        cells[receiver[order[i]]] += cells[order[i]];
      }
    }
    return area;
  }
}
