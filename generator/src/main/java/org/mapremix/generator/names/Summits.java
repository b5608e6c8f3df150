package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Groups;

/**
 * The summits of a surface with their prominence, found by lowering a water level and joining the
 * islands as they meet. A cell is its index, {@code row × width + column}.
 */
final class Summits {
  /** Whether a summit stays one of its own where it meets a higher one at a saddle. */
  interface Rule {
    boolean separate(double summit, double saddle);
  }

  /** A summit and its height over the saddle to higher ground, or over the floor. */
  record Summit(int cell, double prominence) {}

  private final float[] values;
  private final Groups islands;
  private final Groups basins;
  private final boolean[] dry;
  private final int[] neighbours = new int[8];
  private final List<Summit> found = new ArrayList<>();

  /** Cells at or below {@code floor} belong to no summit. */
  Summits(Raster surface, double floor, Rule rule) {
    values = surface.values();
    islands = new Groups(values.length);
    basins = new Groups(values.length);
    dry = new boolean[values.length];
    // Floats above 0 sort as their bits do.
    long[] keys = new long[values.length];
    int count = 0;
    for (int cell = 0; cell < values.length; cell++) {
      if (values[cell] > floor) {
        keys[count++] = (long) Float.floatToIntBits((float) (values[cell] - floor)) << 32 | cell;
      }
    }
    long[] rising = Arrays.copyOf(keys, count);
    Arrays.sort(rising);
    for (int i = rising.length - 1; i >= 0; i--) {
      surface((int) rising[i], surface, rule);
    }
    for (long key : rising) {
      int cell = (int) key;
      if (islands.of(cell) == cell && rule.separate(values[cell], floor)) {
        found.add(new Summit(cell, values[cell] - floor));
      }
    }
  }

  List<Summit> all() {
    return found;
  }

  /** The cell of the summit on whose slopes a cell lies. */
  int summitOf(int cell) {
    return basins.of(cell);
  }

  /** The root of every group is its highest cell. */
  private void surface(int cell, Raster surface, Rule rule) {
    int count = 0;
    int steepest = cell;
    int column = cell % surface.width();
    int row = cell / surface.width();
    for (int y = Math.max(0, row - 1); y <= Math.min(surface.height() - 1, row + 1); y++) {
      for (int x = Math.max(0, column - 1); x <= Math.min(surface.width() - 1, column + 1); x++) {
        int other = y * surface.width() + x;
        if (dry[other]) {
          steepest = count == 0 || values[other] > values[steepest] ? other : steepest;
          neighbours[count++] = other;
        }
      }
    }
    islands.join(cell, steepest);
    basins.join(cell, steepest);
    dry[cell] = true;
    for (int i = 0; i < count; i++) {
      int own = islands.of(cell);
      int other = islands.of(neighbours[i]);
      if (own != other) {
        boolean higher = values[other] > values[own];
        meet(higher ? cell : neighbours[i], higher ? neighbours[i] : cell, values[cell], rule);
      }
    }
  }

  private void meet(int lower, int higher, double saddle, Rule rule) {
    int summit = islands.of(lower);
    if (rule.separate(values[summit], saddle)) {
      found.add(new Summit(summit, values[summit] - saddle));
    } else {
      basins.join(summit, higher);
    }
    islands.join(summit, higher);
  }
}
