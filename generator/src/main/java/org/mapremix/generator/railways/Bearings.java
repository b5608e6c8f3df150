package org.mapremix.generator.railways;

import java.util.function.ToDoubleFunction;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.CellQueue;

/**
 * Guesses what it costs to reach a goal from anywhere, on a coarse grid and with no regard to
 * curves.
 */
final class Bearings {
  // The grid's cells are at least this many metres wide, and at most this many lie on a side.
  private static final double FINEST = 180;
  private static final int MOST_CELLS = 300;

  // A metre costs 1, and 1 more for each so much of grade beyond a line's, up to the limit. Sea and
  // lakes cost the last number.
  private static final double DOUBLING_GRADE = 0.012;
  private static final double DEAREST = 7;
  private static final double WATER_COST = 14;

  private final Land land;
  private final double cell;
  private final Raster heights;
  private final Raster tolls;

  Bearings(Land land) {
    this.land = land;
    cell = Math.max(FINEST, land.extent() / MOST_CELLS);
    int width = (int) Math.ceil(land.eastEdge() / cell);
    int height = (int) Math.ceil(land.southEdge() / cell);
    heights = Raster.of(width, height, (x, y) -> RailProfile.surface(land, middle(x, y)));
    tolls =
        Raster.of(
            width,
            height,
            (x, y) ->
                land.toOldLand(middle(x, y)) < 0
                    ? WATER_COST
                    : WATER_COST * land.wetness(middle(x, y)));
  }

  /** Metres a side of the grid's cells. */
  double cell() {
    return cell;
  }

  /** Infinite everywhere if the goal is nowhere. */
  ToDoubleFunction<Vec> to(Goal goal) {
    int width = heights.width();
    Raster costs = Raster.filled(width, heights.height(), Float.POSITIVE_INFINITY);
    float[] cost = costs.values();
    CellQueue queue = new CellQueue();
    for (int i = 0; i < cost.length; i++) {
      if (goal.near().test(middle(i % width, i / width))) {
        cost[i] = 0;
        queue.add(i, 0);
      }
    }
    if (queue.isEmpty()) {
      return place -> Double.POSITIVE_INFINITY;
    }
    while (!queue.isEmpty()) {
      float known = queue.peekKey();
      int from = queue.poll();
      for (int k = 0; k < 9 && known == cost[from]; k++) {
        int x = from % width + k % 3 - 1;
        int y = from / width + k / 3 - 1;
        if (x >= 0 && y >= 0 && x < width && y < heights.height()) {
          double metres = k % 2 == 0 ? Math.sqrt(2) * cell : cell;
          double grade = Math.abs(heights.get(x, y) - heights.values()[from]) / metres;
          double climb =
              Math.min(DEAREST, Math.max(0, grade - RailProfile.STEEPEST) / DOUBLING_GRADE);
          float sum = (float) (known + metres * (1 + climb + tolls.get(x, y)));
          if (sum < costs.get(x, y)) {
            costs.set(x, y, sum);
            queue.add(y * width + x, sum);
          }
        }
      }
    }
    return place -> costs.sample(place.x() / cell, place.y() / cell);
  }

  private Vec middle(int x, int y) {
    return land.clamp(new Vec(x + 0.5, y + 0.5).times(cell));
  }
}
