package org.mapremix.generator.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.mapremix.core.feature.Water;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Patches;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Ground;

/** Lakes on the finished ground: new ones in its largest hollows, and one level for each. */
final class Basins {
  private static final double LEAST_AREA = 25_000;
  private static final int LEAST_CELLS = 14;
  private static final double LEAST_DEPTH = 0.3;

  private Basins() {}

  /**
   * Turns the largest hollows into lakes, in place, until they would cover {@code share} of the
   * land.
   */
  static void flood(Ground ground, Drainage drainage, Courses courses, double share) {
    float[] height = ground.height().values();
    byte[] water = ground.water().values();
    float[] full = drainage.filled(ground.height()).values();
    double least = Math.max(LEAST_CELLS, LEAST_AREA / Math.pow(ground.grid().cell(), 2));
    double room = share * ground.water().count(kind -> kind != Water.SEA);
    List<int[]> hollows =
        new ArrayList<>(
            Patches.of(
                ground.grid().width(),
                ground.grid().height(),
                i -> full[i] - height[i] > LEAST_DEPTH));
    hollows.sort(Comparator.comparingInt(hollow -> -hollow.length));
    for (int[] hollow : hollows) {
      boolean free =
          Arrays.stream(hollow)
              .allMatch(i -> water[i] == Water.LAND && courses.forced()[i] == Courses.FREE);
      if (free && hollow.length >= least && hollow.length <= room) {
        room -= hollow.length;
        for (int cell : hollow) {
          water[cell] = Water.LAKE;
          height[cell] = full[cell];
        }
      }
    }
  }

  /**
   * Lowers each lake to its lowest cell, and raises any shore that would lie under it; in place.
   */
  static void level(Ground ground, boolean[] river) {
    float[] height = ground.height().values();
    byte[] water = ground.water().values();
    for (int[] lake : Patches.lakes(ground.water())) {
      float level = (float) Arrays.stream(lake).mapToDouble(i -> height[i]).min().orElseThrow();
      for (int cell : lake) {
        Patches.forNeighbours(
            cell,
            ground.grid().width(),
            ground.grid().height(),
            near -> {
              if (water[near] == Water.LAKE) {
                height[near] = level;
              } else if (water[near] == Water.LAND && !river[near]) {
                height[near] = Math.max(height[near], level + Waters.DRY);
              }
            });
      }
    }
  }
}
