package org.mapremix.ingest.dem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;

/**
 * Finds land below sea level. A model that holds its sea flat at 0 m, or as a void, has no depths;
 * so broad ground below 0 m is a polder or a dry basin.
 */
@Internal
public final class Polders {
  /** Metres from 0 that still count as 0. */
  public static final float LEVEL_WITHIN = 0.01f;

  /** Metres; no polder lies deeper. What does, and joins the flat sea, is its measured floor. */
  private static final double DEEPEST = -10;

  /** A gap in a dyke is at most this share of a polder's rim. A shoal has more on the open sea. */
  private static final double MOST_OPEN_RIM = 0.25;

  /** Cells of the DEM, as area over rim. Resampling digs narrower troughs along a steep coast. */
  private static final double LEAST_BREADTH = 2;

  private Polders() {}

  /**
   * @param grid heights in metres
   * @param offshore the voids that are sea
   * @param least the cells of the smallest sea, and of the smallest polder
   * @param cellsPerDemCell by how much the model was enlarged, at least 1
   */
  public static BitSet of(
      Raster grid, IntPredicate offshore, double least, double cellsPerDemCell) {
    float[] heights = grid.values();
    List<int[]> sunken =
        Patches.bySides(grid.width(), grid.height(), cell -> heights[cell] < -LEVEL_WITHIN).stream()
            .filter(patch -> patch.length >= least)
            .toList();
    BitSet polders = new BitSet();
    if (sunken.isEmpty()) {
      return polders;
    }
    BitSet flatSea = new BitSet();
    Patches.onBorder(
            grid.width(),
            grid.height(),
            cell -> Math.abs(heights[cell]) <= LEVEL_WITHIN || offshore.test(cell))
        .stream()
        .filter(patch -> patch.length >= least)
        .flatMapToInt(Arrays::stream)
        .forEach(flatSea::set);
    sunken.stream()
        .filter(patch -> !flatSea.isEmpty() && isDry(patch, grid, flatSea, cellsPerDemCell))
        .flatMapToInt(Arrays::stream)
        .forEach(polders::set);
    return polders;
  }

  private static boolean isDry(int[] patch, Raster grid, BitSet flatSea, double cellsPerDemCell) {
    float[] heights = grid.values();
    BitSet rim = new BitSet();
    for (int cell : patch) {
      Patches.forNeighbours(
          cell,
          grid.width(),
          grid.height(),
          other -> rim.set(other, !(heights[other] < -LEVEL_WITHIN)));
    }
    long open = rim.stream().filter(flatSea::get).count();
    double mean = Arrays.stream(patch).mapToDouble(cell -> heights[cell]).average().orElseThrow();
    return patch.length >= LEAST_BREADTH * cellsPerDemCell * rim.cardinality()
        && (open == 0 || (mean > DEEPEST && open < MOST_OPEN_RIM * rim.cardinality()));
  }
}
