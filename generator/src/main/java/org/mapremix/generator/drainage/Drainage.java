package org.mapremix.generator.drainage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

/**
 * Where each cell's water goes. Every cell has a way to the sea or the border: out of a hollow it
 * leads uphill, over the lowest pass.
 *
 * @param receiver the neighbour each cell drains to; an outlet is its own receiver
 * @param order all cells, each after its receiver
 * @param area cells that drain through each cell, itself included
 */
public record Drainage(int[] receiver, int[] order, Raster area) {
  public static Drainage of(Raster height, Courses courses, Dice dice) {
    return new PriorityFlood(height, courses, dice).run();
  }

  /** The heights with every dam cut down, so that no cell is below its receiver. */
  public Raster breached(Raster height) {
    Raster cut = height.copy();
    float[] level = cut.values();
    for (int i = order.length - 1; i >= 0; i--) {
      level[receiver[order[i]]] = Math.min(level[receiver[order[i]]], level[order[i]]);
    }
    return cut;
  }

  /** The heights with every hollow filled to its pass. */
  public Raster filled(Raster height) {
    Raster full = height.copy();
    float[] level = full.values();
    for (int cell : order) {
      level[cell] = Math.max(level[cell], level[receiver[cell]]);
    }
    return full;
  }

  /**
   * Parts the chosen cells into stems. A stem runs from a spring down to an outlet, or to the cell
   * where it meets a stem that drains more, and comes after that one in the list. Every cell below
   * a chosen one must be chosen too.
   */
  public List<int[]> stems(IntPredicate chosen) {
    int[] cells =
        Arrays.stream(order).filter(cell -> receiver[cell] != cell && chosen.test(cell)).toArray();
    Map<Integer, Integer> mainDonor = new HashMap<>();
    for (int cell : cells) {
      mainDonor.merge(
          receiver[cell],
          cell,
          (one, other) -> area.values()[other] > area.values()[one] ? other : one);
    }
    List<int[]> stems = new ArrayList<>();
    for (int cell : cells) {
      int mouth = receiver[cell];
      if (receiver[mouth] == mouth || mainDonor.get(mouth) != cell) {
        Deque<Integer> stem = new ArrayDeque<>(List.of(mouth));
        for (Integer above = cell; above != null; above = mainDonor.get(above)) {
          stem.addFirst(above);
        }
        stems.add(stem.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return stems;
  }

  /** Each cell's height above the first cell downstream that drains {@code cells} or more. */
  public Raster heightAboveChannel(Raster height, double cells) {
    float[] floor = new float[order.length];
    for (int cell : order) {
      boolean channel = receiver[cell] == cell || area.values()[cell] >= cells;
      floor[cell] = channel ? height.values()[cell] : floor[receiver[cell]];
    }
    return height.combine(new Raster(height.width(), height.height(), floor), (h, f) -> h - f);
  }
}
