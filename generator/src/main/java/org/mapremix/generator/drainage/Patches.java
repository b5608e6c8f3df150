package org.mapremix.generator.drainage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Raster;

/** Connected groups of cells; cells that touch at a corner are connected. */
public final class Patches {
  private Patches() {}

  /** The cell indices of each group of marked cells, in the order of the groups' first cells. */
  public static List<int[]> of(int width, int height, IntPredicate marked) {
    List<int[]> patches = new ArrayList<>();
    boolean[] seen = new boolean[width * height];
    int[] found = new int[seen.length];
    int[] count = {0};
    IntConsumer take =
        cell -> {
          if (!seen[cell] && marked.test(cell)) {
            seen[cell] = true;
            found[count[0]++] = cell;
          }
        };
    for (int start = 0; start < seen.length; start++) {
      count[0] = 0;
      take.accept(start);
      for (int i = 0; i < count[0]; i++) {
        forNeighbours(found[i], width, height, take);
      }
      if (count[0] > 0) {
        patches.add(Arrays.copyOf(found, count[0]));
      }
    }
    return patches;
  }

  public static List<int[]> lakes(ByteRaster water) {
    return of(water.width(), water.height(), cell -> water.values()[cell] == Water.LAKE);
  }

  /** Visits the cell itself and the up to eight round it. */
  public static void forNeighbours(int cell, int width, int height, IntConsumer visit) {
    int column = cell % width;
    int row = cell / width;
    for (int y = Math.max(0, row - 1); y <= Math.min(height - 1, row + 1); y++) {
      for (int x = Math.max(0, column - 1); x <= Math.min(width - 1, column + 1); x++) {
        visit.accept(y * width + x);
      }
    }
  }

  /** Distance in cells to the edge of the marked area: negative inside it. */
  public static Raster signedDistance(int width, int height, IntPredicate marked) {
    return DistanceTransform.to(width, height, marked)
        .combine(
            DistanceTransform.to(width, height, marked.negate()),
            (outside, inside) -> outside > 0 ? outside - 0.5 : 0.5 - inside);
  }
}
