package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Patches;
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
  private final List<Summit> found = new ArrayList<>();

  /** Cells at or below {@code floor} belong to no summit. */
  Summits(Raster surface, double floor, Rule rule) {
    values = surface.values();
    islands = new Groups(values.length);
    basins = new Groups(values.length);
    dry = new boolean[values.length];
    long[] rising =
        IntStream.range(0, values.length)
            .filter(cell -> values[cell] > floor)
            .mapToLong(
                cell -> (long) Float.floatToIntBits((float) (values[cell] - floor)) << 32 | cell)
            .sorted()
            .toArray();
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
    int[] steepest = {cell};
    Patches.forNeighbours(
        cell,
        surface.width(),
        surface.height(),
        other -> {
          if (dry[other] && (steepest[0] == cell || values[other] > values[steepest[0]])) {
            steepest[0] = other;
          }
        });
    islands.join(cell, steepest[0]);
    basins.join(cell, steepest[0]);
    dry[cell] = true;
    Patches.forNeighbours(
        cell,
        surface.width(),
        surface.height(),
        other -> {
          if (dry[other] && islands.of(other) != islands.of(cell)) {
            boolean higher = values[islands.of(other)] > values[islands.of(cell)];
            meet(higher ? cell : other, higher ? other : cell, values[cell], rule);
          }
        });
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
