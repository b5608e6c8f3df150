package org.mapremix.generator.drainage;

import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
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
  private static final int NONE = -1;

  /** The bits of the first four directions, which are not diagonal. */
  private static final int SIDES = 0b1111;

  // The flood jumps all over the map, so what it asks of a cell is packed into one byte.
  private static final byte VISITED = 1;
  private static final byte QUEUED = 2;
  private static final byte FORCED = 4;
  private static final byte LAKE = 8;
  private static final byte BORDER = 16;

  private final int width;
  private final int height;
  private final float[] level;
  private final int[] forced;
  private final Courses courses;
  private final Dice dice;
  private final int[] steps = new int[DX.length];
  private final byte[] state;
  private final int[] receiver;
  private final int[] order;
  private final FloodQueue queue;
  private int visited;

  PriorityFlood(Raster heights, Courses courses, Dice dice) {
    this.courses = courses;
    this.dice = dice;
    width = heights.width();
    height = heights.height();
    level = heights.values();
    forced = courses.forced();
    state = new byte[level.length];
    receiver = new int[level.length];
    order = new int[level.length];
    queue = new FloodQueue(heights);
    for (int k = 0; k < steps.length; k++) {
      steps[k] = DY[k] * width + DX[k];
    }
  }

  Drainage run() {
    for (int y = 0; y < height; y++) {
      survey(y);
    }
    // Forced courses come first, so that a lake on one is not claimed from a lower side.
    for (int mouth : forced) {
      if (mouth != Courses.FREE && isOpenBorder(mouth)) {
        visit(mouth, mouth);
      }
    }
    spread(0);
    for (int cell = 0; cell < level.length; cell++) {
      if (isOpenBorder(cell)) {
        queue.add(cell, level[cell]);
      }
    }
    flood();
    // A forced course can wall its own mouth in; it is then entered from the side.
    for (int cell = 0; visited < level.length; cell = (cell + 1) % level.length) {
      if (!is(cell, VISITED) && (is(cell, BORDER) || steepest(cell) != NONE)) {
        queue.add(cell, level[cell]);
        flood();
      }
    }
    return new Drainage(receiver, order, accumulate());
  }

  /** Notes what a row's cells are, and visits its sea. */
  private void survey(int y) {
    byte[] water = courses.water().values();
    for (int x = 0; x < width; x++) {
      int cell = y * width + x;
      boolean border = x == 0 || y == 0 || x == width - 1 || y == height - 1;
      state[cell] =
          (byte)
              ((border ? BORDER : 0)
                  | (forced[cell] != Courses.FREE ? FORCED : 0)
                  | (water[cell] == Water.LAKE ? LAKE : 0));
      if (water[cell] == Water.SEA) {
        visit(cell, cell);
      }
    }
  }

  private void flood() {
    for (int cell = queue.poll(); cell != NONE; cell = queue.poll()) {
      if (!is(cell, VISITED)) {
        visit(cell, is(cell, BORDER) ? cell : steepest(cell));
        spread(visited - 1);
      }
    }
  }

  private void visit(int cell, int to) {
    state[cell] = (byte) (state[cell] | VISITED);
    receiver[cell] = to;
    order[visited++] = cell;
  }

  /**
   * Queues the neighbours of the cells visited since {@code from}, and takes those tied to them.
   */
  private void spread(int from) {
    for (int i = from; i < visited; i++) {
      int cell = order[i];
      for (int open = neighbours(cell, 0); open != 0; open &= open - 1) {
        int next = cell + steps[Integer.numberOfTrailingZeros(open)];
        if ((is(next, FORCED) && forced[next] == cell) || (is(cell, LAKE) && is(next, LAKE))) {
          visit(next, cell);
        } else if (!is(next, FORCED | QUEUED)) {
          // Land below a tied cell may yet find a lower way out, so it can be queued again.
          boolean below = is(cell, FORCED | LAKE) && level[next] < level[cell];
          state[next] = (byte) (state[next] | (below ? 0 : QUEUED));
          queue.add(next, level[below ? cell : next]);
        }
      }
    }
  }

  private int steepest(int cell) {
    int seen = neighbours(cell, VISITED);
    int side = lowest(cell, seen & SIDES);
    int corner = lowest(cell, seen & ~SIDES);
    if (side == NONE || corner == NONE) {
      return Math.max(side, corner);
    }
    if (level[corner] >= level[side]) {
      return side;
    }
    float drop = level[cell] - level[corner];
    float diagonal = (float) (1 / (2 - dice.uniform(cell % width, cell / width)));
    return (drop > 0 ? drop * diagonal : drop) > level[cell] - level[side] ? corner : side;
  }

  /** The lowest of the neighbours in these directions. */
  private int lowest(int cell, int directions) {
    int best = NONE;
    for (int left = directions; left != 0; left &= left - 1) {
      int next = cell + steps[Integer.numberOfTrailingZeros(left)];
      best = best == NONE || level[next] < level[best] ? next : best;
    }
    return best;
  }

  /** A bit for each direction whose neighbour is {@link #VISITED}, or with 0 is not. */
  private int neighbours(int cell, int wanted) {
    if (!is(cell, BORDER)) {
      int done =
          (state[cell + 1] & VISITED)
              | (state[cell + width] & VISITED) << 1
              | (state[cell - 1] & VISITED) << 2
              | (state[cell - width] & VISITED) << 3
              | (state[cell + width + 1] & VISITED) << 4
              | (state[cell + width - 1] & VISITED) << 5
              | (state[cell - width - 1] & VISITED) << 6
              | (state[cell - width + 1] & VISITED) << 7;
      return wanted == VISITED ? done : ~done & 0xff;
    }
    int found = 0;
    for (int k = 0; k < DX.length; k++) {
      if (isOnMap(cell % width + DX[k], cell / width + DY[k])) {
        found |= (~(state[cell + steps[k]] ^ wanted) & VISITED) << k;
      }
    }
    return found;
  }

  private boolean isOnMap(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  private boolean isOpenBorder(int cell) {
    return is(cell, BORDER) && !is(cell, VISITED | FORCED);
  }

  private boolean is(int cell, int anyOf) {
    return (state[cell] & anyOf) != 0;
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
