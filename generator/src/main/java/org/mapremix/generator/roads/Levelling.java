package org.mapremix.generator.roads;

import java.util.BitSet;
import java.util.List;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.railways.RailProfile;
import org.mapremix.generator.scene.Ground;

/**
 * Cuts humps and fills dips under roads and railways by a few metres. Water, the cells beside it
 * and the beds of rivers keep their heights, so that what drained before still drains. A map at
 * game scale is left to the earthworks.
 */
final class Levelling {
  /** A road's profile is smoothed over about this many metres. */
  private static final double SMOOTHING = 45;

  /** The most metres by which a cell is cut or filled for a road. */
  private static final double DEEPEST = 4;

  /** The width in metres of the shelf that a road is built on. */
  private static final double SHELF = 9;

  /** Cells whose centres are within this many cells of a river are left alone. */
  private static final double RIVER_BED = 1.6;

  /** Cutting stops this many metres above the sea. */
  private static final float FREEBOARD = 0.5f;

  /** A road's profile is sampled every half cell, but at least this many metres apart. */
  private static final int LEAST_SPACING = 10;

  // Levelling fades out over this many widths of the shelf, and at least this many cells, so that
  // it reaches the centres of the cells about a point.
  private static final double REACH_SHELVES = 1.5;
  private static final double LEAST_REACH = 1.2;

  private final Land land;
  private final Ground ground;
  private final double deepest;
  private final Grid grid;
  private final float[] change;
  private final float[] weight;
  private final BitSet touched = new BitSet();

  private Levelling(Land land, Ground ground, double deepest) {
    this.land = land;
    this.ground = ground;
    this.deepest = deepest;
    grid = ground.grid();
    change = new float[grid.cells()];
    weight = new float[grid.cells()];
  }

  /** Railways come last, so a road meets one at the rails' height. */
  static Ground under(List<Road> roads, List<RailProfile> railways, Land land) {
    if (land.ground().grid().isGameScale()) {
      return land.ground();
    }
    Levelling paved = new Levelling(land, land.ground(), DEEPEST);
    roads.stream().filter(road -> !road.bridge() && !road.tunnel()).forEach(paved::add);
    if (railways.isEmpty()) {
      return paved.levelled();
    }
    Levelling railed = new Levelling(land, paved.levelled(), RailProfile.DEEPEST_CUT);
    railways.forEach(railed::add);
    return railed.levelled();
  }

  private Ground levelled() {
    Raster height = ground.height().copy();
    touched.stream().forEach(cell -> apply(cell, height.values()));
    return new Ground(grid, height, ground.water(), ground.rivers());
  }

  private void add(RailProfile railway) {
    List<Vec> points = railway.points();
    for (int i = 1; i < points.size(); i++) {
      int parts = (int) Math.ceil(points.get(i).distance(points.get(i - 1)) / spacing());
      for (int part = 0; part < parts; part++) {
        double share = (part + 0.5) / parts;
        if (railway.isOnGround(i - 1) || railway.isOnGround(i)) {
          Vec point = points.get(i - 1).towards(points.get(i), share);
          double level = (1 - share) * railway.height(i - 1) + share * railway.height(i);
          spread(point, level, level - land.sample(ground.height(), point));
        }
      }
    }
  }

  private double spacing() {
    return Math.max(LEAST_SPACING, grid.cell() / 2);
  }

  private void add(Road road) {
    double spacing = spacing();
    List<Vec> points = Lines.resample(Lines.points(road.line()), spacing);
    double[] surface = points.stream().mapToDouble(land::height).toArray();
    double[] profile = surface.clone();
    Lines.smooth(profile, (int) (2 * Math.pow(SMOOTHING / spacing, 2)));
    for (int i = 0; i < profile.length; i++) {
      spread(points.get(i), profile[i], profile[i] - surface[i]);
    }
  }

  /** Cells much wider than the shelf only rise or sink with the road; narrow ones are flattened. */
  private void spread(Vec point, double level, double lift) {
    double reach = Math.max(LEAST_REACH, REACH_SHELVES * SHELF / grid.cell());
    double flatten = Math.min(1, Math.pow(SHELF / grid.cell(), 2));
    Vec at = point.times(1 / grid.cell());
    int bottom = Math.min(grid.height() - 1, (int) (at.y() + reach));
    int right = Math.min(grid.width() - 1, (int) (at.x() + reach));
    for (int y = Math.max(0, (int) (at.y() - reach)); y <= bottom; y++) {
      for (int x = Math.max(0, (int) (at.x() - reach)); x <= right; x++) {
        double share = 1 - at.distance(new Vec(x + 0.5, y + 0.5)) / reach;
        if (share > 0) {
          int cell = y * grid.width() + x;
          double toLevel = level - ground.height().get(x, y);
          change[cell] += (float) (share * (lift + flatten * (toLevel - lift)));
          weight[cell] += (float) share;
          touched.set(cell);
        }
      }
    }
  }

  private void apply(int cell, float[] height) {
    int x = cell % grid.width();
    int y = cell / grid.width();
    Vec centre = new Vec(x + 0.5, y + 0.5).times(grid.cell());
    if (isBesideWater(x, y) || land.rivers().nearest(centre, RIVER_BED * grid.cell()).isPresent()) {
      return;
    }
    double by = Math.max(-deepest, Math.min(deepest, change[cell] / Math.max(1, weight[cell])));
    float lowest = height[cell] > 0 ? Math.min(height[cell], FREEBOARD) : -Float.MAX_VALUE;
    height[cell] = Math.max(lowest, height[cell] + (float) by);
  }

  private boolean isBesideWater(int x, int y) {
    for (int k = 0; k < 9; k++) {
      if (land.ground().water().clamped(x + k % 3 - 1, y + k / 3 - 1) != Water.LAND) {
        return true;
      }
    }
    return false;
  }
}
