package org.mapremix.generator.rivers;

import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Ground;

/** Cuts the ground so that rivers lie in beds and never climb. */
final class Beds {
  // Cutting one stream can make another rise, so it is repeated: at most this often, and only while
  // some place sinks by more than these metres.
  private static final int MOST_PASSES = 30;
  private static final double LEAST_CHANGE = 0.01;

  /** How often a river's height is checked in the width of a cell. */
  private static final int SAMPLES_PER_CELL = 3;

  // Metres that a river may rise between samples without being cut for it. If this many times as
  // much is left after cutting, a lake may be in the way, and its cells there become land.
  private static final double TOLERANCE = 0.25;
  private static final int RECLAIM_TOLERANCES = 4;

  // Metres by which a bed is sunk, and the metres more for each metre of the river's width.
  private static final double LEAST_DEPTH = 0.8;
  private static final double DEPTH_PER_WIDTH = 0.05;

  /**
   * The land beside a breach sinks by this many times the cut blurred over a cell, so that its
   * sides slope.
   */
  private static final float SIDE_CUT = 1.5f;

  private Beds() {}

  /**
   * Cuts through what dams the river cells, in place, with sloping sides. Lakes are lowered too,
   * where their inflow is lower than they are.
   */
  static void breach(Ground ground, Drainage drainage, boolean[] river) {
    float[] height = ground.height().values();
    byte[] water = ground.water().values();
    float[] before = height.clone();
    int[] order = drainage.order();
    for (int i = order.length - 1; i >= 0; i--) {
      int cell = order[i];
      int below = drainage.receiver()[cell];
      if (river[cell] && water[below] != Water.SEA) {
        height[below] = Math.min(height[below], height[cell]);
      }
    }
    Raster cut =
        new Raster(ground.grid().width(), ground.grid().height(), before)
            .combine(ground.height(), (was, now) -> was - now);
    float[] sides = Filters.blur(cut, 1).values();
    for (int i = 0; i < height.length; i++) {
      if (!river[i] && water[i] == Water.LAND && sides[i] > 0) {
        height[i] = Math.max(height[i] - SIDE_CUT * sides[i], Math.min(height[i], Waters.DRY));
      }
    }
  }

  /** Raises the ground wherever a stream's bends have left its bed for land below its floor. */
  static void embank(Ground ground, List<Watercourse> streams) {
    float[] height = ground.height().values();
    for (Watercourse stream : streams) {
      for (Coordinate point : samples(stream.points(), ground.grid().cell() / SAMPLES_PER_CELL)) {
        forCorners(
            ground,
            point,
            (cell, weight) -> height[cell] = (float) Math.max(height[cell], stream.floor()));
      }
    }
  }

  /** Sinks the streams' beds a little, then lowers every place where a line would still rise. */
  static void carve(Ground ground, List<Watercourse> streams) {
    float[] height = ground.height().values();
    float[] before = height.clone();
    for (Watercourse stream : streams) {
      for (int i = 0; i < stream.points().size(); i++) {
        double depth = LEAST_DEPTH + DEPTH_PER_WIDTH * stream.widths()[i];
        forCorners(
            ground,
            stream.points().get(i),
            (cell, weight) ->
                lower(height, cell, before[cell] - depth * Math.min(1, 2 * weight), stream));
      }
    }
    List<Coordinate[]> lines =
        streams.stream()
            .map(stream -> samples(stream.points(), ground.grid().cell() / SAMPLES_PER_CELL))
            .toList();
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int s = streams.size() - 1; s >= 0; s--) {
        changed |= removeRises(ground, streams.get(s), lines.get(s));
      }
    }
  }

  private static boolean removeRises(Ground ground, Watercourse stream, Coordinate[] line) {
    float[] height = ground.height().values();
    boolean changed = false;
    double lowest = Double.POSITIVE_INFINITY;
    for (Coordinate point : line) {
      double here = Meanders.height(ground, point);
      double level = Math.max(lowest, stream.floor());
      if (here > level + TOLERANCE) {
        // Only the corners that stand above the river give way, so the bed upstream stays as it is.
        double[] excess = {0};
        forCorners(
            ground,
            point,
            (cell, weight) -> excess[0] += weight * Math.max(0, height[cell] - level));
        double share = Math.min(1, (here - level) / Math.max(excess[0], 1e-9));
        forCorners(
            ground,
            point,
            (cell, weight) ->
                lower(
                    height,
                    cell,
                    height[cell] - share * Math.max(0, height[cell] - level),
                    stream));
        changed |= Meanders.height(ground, point) < here - LEAST_CHANGE;
        if (Meanders.height(ground, point) > level + RECLAIM_TOLERANCES * TOLERANCE) {
          changed |= reclaim(ground, point);
        }
      }
      lowest = Math.min(lowest, here);
    }
    return changed;
  }

  /** The points and more between them, where interpolated ground can rise too. */
  private static Coordinate[] samples(List<Coordinate> points, double spacing) {
    return Densifier.densify(
            Shapes.FACTORY.createLineString(points.toArray(Coordinate[]::new)), spacing)
        .getCoordinates();
  }

  /**
   * Where a lake stands above a river that brushes it, its nearest cells become the river's bank.
   */
  private static boolean reclaim(Ground ground, Coordinate point) {
    ByteRaster water = ground.water();
    boolean any = false;
    for (int corner = 0; corner < 4; corner++) {
      int x =
          Math.max(
              0,
              Math.min(
                  water.width() - 1,
                  (int) Math.floor(point.x / ground.grid().cell() - 0.5) + corner % 2));
      int y =
          Math.max(
              0,
              Math.min(
                  water.height() - 1,
                  (int) Math.floor(point.y / ground.grid().cell() - 0.5) + corner / 2));
      if (water.get(x, y) == Water.LAKE
          && ground.height().get(x, y) > Meanders.height(ground, point)) {
        water.set(x, y, Water.LAND);
        any = true;
      }
    }
    return any;
  }

  private static void lower(float[] height, int cell, double to, Watercourse stream) {
    height[cell] = (float) Math.min(height[cell], Math.max(to, stream.floor()));
  }

  private interface Corner {
    void accept(int cell, double weight);
  }

  /** The land cells that bilinear interpolation reads at a point. */
  private static void forCorners(Ground ground, Coordinate point, Corner corner) {
    Grid grid = ground.grid();
    double x = Math.max(0, Math.min(grid.width() - 1, point.x / grid.cell() - 0.5));
    double y = Math.max(0, Math.min(grid.height() - 1, point.y / grid.cell() - 0.5));
    for (int row = (int) y; row <= Math.ceil(y); row++) {
      for (int column = (int) x; column <= Math.ceil(x); column++) {
        if (ground.water().get(column, row) == Water.LAND) {
          corner.accept(
              row * grid.width() + column, (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
        }
      }
    }
  }
}
