package org.mapremix.generator.drainage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Quantiles;

/**
 * The sea, lakes and rivers that a map must have, in a form that suits any size of cell. The
 * rasters cover the map's extent and hold metres to the shore, negative in the water.
 *
 * @param slack within this many metres of the wished coast, the terrain decides what is sea
 * @param guides each after the guide that it flows into
 */
public record Waters(Raster sea, Raster lakes, double slack, List<Guide> guides) {
  /** On a map with sea, all land stands at least this many metres above it. */
  public static final float DRY = 0.3f;

  /** Cells over which the ground comes down to a lake's level. */
  private static final double BANK = 3;

  /** A patch of sea has more cells than this, or it would be a puddle. */
  private static final int PUDDLE = 4;

  /** A lake's level is this quantile of the ground under it: low, so that it lies in a basin. */
  private static final double LAKE_LEVEL = 0.25;

  /** Makes {@code height} agree with the sea and the lakes, in place, and says where they are. */
  public Courses impose(Level level, Raster height) {
    ByteRaster water = ByteRaster.zeros(level.width(), level.height());
    if (sea.min() < 0) {
      floodSea(level.read(sea).values(), height, water.values());
    }
    if (lakes.min() < 0) {
      levelLakes(level.read(lakes).values(), height, water);
    }
    return courses(level, water);
  }

  public Courses courses(Level level, ByteRaster water) {
    int[] forced = Courses.of(water).forced();
    boolean[] taken = new boolean[forced.length];
    Map<Integer, Float> inflow = new TreeMap<>();
    for (Guide guide : guides) {
      int[] cells = guide.cellsFromMouth(level);
      taken[cells[0]] = true;
      for (int i = 1; i < cells.length; i++) {
        if (!taken[cells[i]]) {
          taken[cells[i]] = true;
          forced[cells[i]] = cells[i - 1];
        }
      }
      inflow.merge(
          cells[cells.length - 1],
          (float) (guide.inflow() * 1e6 / (level.cell() * level.cell())),
          Float::sum);
    }
    return new Courses(water, forced, inflow);
  }

  private void floodSea(float[] shore, Raster height, byte[] water) {
    float[] metres = height.values();
    for (int i = 0; i < metres.length; i++) {
      if (shore[i] < -slack) {
        metres[i] = Math.min(metres[i], -DRY);
      }
    }
    for (int[] patch :
        Patches.of(height.width(), height.height(), i -> metres[i] <= 0 && shore[i] < 2 * slack)) {
      if (patch.length > PUDDLE && Arrays.stream(patch).anyMatch(i -> shore[i] < 0)) {
        Arrays.stream(patch).forEach(i -> water[i] = Water.SEA);
      }
    }
    for (int i = 0; i < metres.length; i++) {
      if (water[i] != Water.SEA) {
        metres[i] = Math.max(metres[i], DRY);
      }
    }
  }

  private static void levelLakes(float[] shore, Raster height, ByteRaster water) {
    float[] metres = height.values();
    byte[] kinds = water.values();
    Raster levels = Raster.zeros(height.width(), height.height());
    for (int[] lake :
        Patches.of(height.width(), height.height(), i -> shore[i] < 0 && kinds[i] != Water.SEA)) {
      float level =
          (float) Quantiles.of(Arrays.stream(lake).mapToDouble(i -> metres[i]), LAKE_LEVEL);
      for (int cell : lake) {
        kinds[cell] = Water.LAKE;
        metres[cell] = level;
        levels.values()[cell] = level;
      }
    }
    float[] nearness = Filters.blur(water.where(kind -> kind == Water.LAKE), BANK / 2).values();
    float[] weighted = Filters.blur(levels, BANK / 2).values();
    for (int i = 0; i < metres.length; i++) {
      if (kinds[i] == Water.LAND && nearness[i] > 0.01) {
        metres[i] += Math.min(1, 2 * nearness[i]) * (weighted[i] / nearness[i] + DRY - metres[i]);
      }
    }
  }
}
