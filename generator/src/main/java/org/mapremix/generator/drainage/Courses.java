package org.mapremix.generator.drainage;

import java.util.Arrays;
import java.util.Map;
import org.mapremix.core.grid.ByteRaster;

/**
 * What water must do whatever the heights say.
 *
 * @param water {@code Water} values: the sea takes water in, and each lake has one way out
 * @param forced for each cell, the neighbour it must drain to, or {@link #FREE}; the links hold no
 *     loop
 * @param inflow cells of land beyond the map that drain in at each cell
 */
public record Courses(ByteRaster water, int[] forced, Map<Integer, Float> inflow) {
  public static final int FREE = -1;

  /** Only sea and lakes. */
  public static Courses of(ByteRaster water) {
    int[] forced = new int[water.values().length];
    Arrays.fill(forced, FREE);
    return new Courses(water, forced, Map.of());
  }
}
