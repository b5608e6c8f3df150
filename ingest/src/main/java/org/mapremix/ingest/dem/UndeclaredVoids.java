package org.mapremix.ingest.dem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;

/**
 * Finds cells that a tool filled with one value, mostly 0, without declaring it as no-data: the
 * collar round a reprojected tile, what lies outside a clipping polygon, and holes. A sea at 0
 * differs in having a shore that is crooked, and low somewhere.
 */
final class UndeclaredVoids {
  /** Metres. No coast drops this far in one cell all along its length. */
  private static final double CLIFF = 100;

  /** The share of a void's rim that is such a cliff. */
  private static final double LEAST_CLIFF_SHARE = 0.9;

  /** Metres, and the share of a rim that lies lower where a sea has even one cove or valley. */
  private static final double SHORE = 20;

  private static final double LEAST_SHORE_SHARE = 0.01;

  /** Metres that two edges at right angles must drop: more than dunes, dykes and quays do. */
  private static final double CORNER_DROP = 20;

  /** This many edges of one rectangle are no coast, however low. */
  private static final int RECTANGLE_EDGES = 3;

  /** Radians by which a projection skews the corners of a tile, at most. */
  private static final double SKEW = Math.toRadians(10);

  /** Metres. A constant beyond all dry land, such as -999, may be a fill value too. */
  private static final float LOWEST_LAND = -500;

  private static final float HIGHEST_LAND = 8900;

  private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  private final Raster heights;
  private final float fill;
  private final List<CutEdge> edges;

  UndeclaredVoids(Raster heights) {
    this.heights = heights;
    int right = heights.width() - 1;
    int bottom = heights.height() - 1;
    float odd = 0;
    for (float corner :
        new float[] {
          heights.get(0, 0),
          heights.get(right, 0),
          heights.get(0, bottom),
          heights.get(right, bottom)
        }) {
      odd = corner < LOWEST_LAND || corner > HIGHEST_LAND ? corner : odd;
    }
    fill = odd;
    edges = CutEdge.find(heights, fill);
  }

  /** The value that the voids hold, in metres. */
  float fill() {
    return fill;
  }

  /** Whether there is a straight edge that only a wider view can tell from a coast. */
  boolean inDoubt() {
    return edges.stream().anyMatch(edge -> !isCertain(edge));
  }

  /** Turns the voids into NaN, and returns their number. */
  long mask() {
    float[] values = heights.values();
    long masked = 0;
    for (CutEdge edge : edges.stream().filter(this::isCertain).toList()) {
      for (int cell = 0; cell < values.length; cell++) {
        if (values[cell] == fill && edge.cutsOff(cell % heights.width(), cell / heights.width())) {
          values[cell] = Float.NaN;
          masked++;
        }
      }
    }
    if (IntStream.range(0, values.length).anyMatch(i -> values[i] == fill && rim(i, CLIFF) > 0)) {
      for (int[] patch :
          Patches.bySides(heights.width(), heights.height(), i -> values[i] == fill)) {
        if (isWalledIn(patch)) {
          Arrays.stream(patch).forEach(cell -> values[cell] = Float.NaN);
          masked += patch.length;
        }
      }
    }
    return masked;
  }

  private boolean isCertain(CutEdge edge) {
    long square = edges.stream().filter(other -> edge.skew(other) < SKEW).count();
    return edge.drop() >= CLIFF
        || (square > 1 && edge.drop() >= CORNER_DROP)
        || square >= RECTANGLE_EDGES;
  }

  private boolean isWalledIn(int[] patch) {
    long cliffs = Arrays.stream(patch).mapToLong(cell -> rim(cell, CLIFF)).sum();
    long all = Arrays.stream(patch).mapToLong(cell -> rim(cell, 0)).sum();
    long shores = all - Arrays.stream(patch).mapToLong(cell -> rim(cell, SHORE)).sum();
    return cliffs > 0 && cliffs >= LEAST_CLIFF_SHARE * all && shores < LEAST_SHORE_SHARE * all;
  }

  /**
   * How many sides of a cell have ground beside them that drops this far. A cliff is abrupt too.
   */
  private int rim(int cell, double leastDrop) {
    int x = cell % heights.width();
    int y = cell / heights.width();
    int count = 0;
    for (int[] side : SIDES) {
      float ground = heights.clamped(x + side[0], y + side[1]);
      double drop = Math.abs(ground - fill);
      if (drop > leastDrop && (leastDrop < CLIFF || isAbrupt(x, y, side, ground))) {
        count++;
      }
    }
    return count;
  }

  private boolean isAbrupt(int x, int y, int[] side, float ground) {
    int reach = 1 + CutEdge.INLAND;
    float inland = heights.clamped(x + reach * side[0], y + reach * side[1]);
    // Beyond a narrow spur the void begins again.
    return inland == fill
        || !(Math.abs(inland - ground) >= CutEdge.ABRUPT * Math.abs(ground - fill));
  }
}
