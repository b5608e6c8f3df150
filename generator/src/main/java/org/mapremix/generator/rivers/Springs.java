package org.mapremix.generator.rivers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Ground;

/**
 * Chooses which cells of the drainage are rivers. A river begins where drained area and the river
 * field together are strong enough, and then goes on to its outlet; the bar is set to give the
 * wanted length.
 */
final class Springs {
  /** How much the field counts beside the drained area; both enter as logarithms. */
  private static final double FIELD_WEIGHT = 1;

  // A spring drains at least this many square metres and this many cells, whatever the field says.
  private static final double LEAST_AREA = 100_000;
  private static final int LEAST_CELLS = 6;

  // A side stream of fewer metres or fewer cells than these is left out.
  private static final double LEAST_LENGTH = 450;
  private static final int LEAST_STEPS = 4;

  /** At game scale, a side stream of fewer metres is left out even if it is required. */
  private static final double STUB = 40;

  /** Mean length of a step from cell to cell, once smoothed, in cells. */
  private static final double STEP = 1.1;

  private Springs() {}

  /**
   * @param required cells that are river in any case, as are all below them and every lake's
   *     outflow
   * @param metres of river that the map should have
   */
  static boolean[] choose(
      Ground ground, Drainage drainage, Raster field, boolean[] required, double metres) {
    double cell = ground.grid().cell();
    float[] area = drainage.area().values();
    byte[] water = ground.water().values();
    double least = Math.max(LEAST_CELLS, LEAST_AREA / (cell * cell));
    float[] strength = new float[area.length];
    for (int i = 0; i < area.length; i++) {
      if (required[i]) {
        strength[i] = Float.POSITIVE_INFINITY;
      } else if (area[i] >= least && water[i] != Water.SEA) {
        strength[i] = (float) (area[i] * Math.pow(field.values()[i] + 1e-6, FIELD_WEIGHT));
      }
      if (water[i] == Water.LAKE && water[drainage.receiver()[i]] != Water.LAKE && metres > 0) {
        strength[i] = Float.POSITIVE_INFINITY;
      }
    }
    for (int i = area.length - 1; i >= 0; i--) {
      int below = drainage.receiver()[drainage.order()[i]];
      strength[below] = Math.max(strength[below], strength[drainage.order()[i]]);
    }
    double[] ranked =
        IntStream.range(0, area.length)
            .filter(i -> strength[i] > 0 && water[i] == Water.LAND)
            .mapToDouble(i -> strength[i])
            .sorted()
            .toArray();
    int wanted = (int) Math.min(ranked.length, metres / (STEP * cell));
    double bar = wanted == 0 ? Double.POSITIVE_INFINITY : ranked[ranked.length - wanted];
    boolean[] river = new boolean[area.length];
    for (int[] stem : drainage.stems(i -> strength[i] >= bar)) {
      int mouth = stem[stem.length - 1];
      boolean leadsOn = river[mouth] || drainage.receiver()[mouth] == mouth;
      boolean needed =
          Arrays.stream(stem, 0, stem.length - 1)
              .anyMatch(i -> strength[i] == Float.POSITIVE_INFINITY);
      long onLand = Arrays.stream(stem).filter(i -> water[i] == Water.LAND).count();
      boolean stub = ground.grid().isGameScale() && river[mouth] && stem.length * cell < STUB;
      if ((needed && !stub) || (leadsOn && onLand >= Math.max(LEAST_STEPS, LEAST_LENGTH / (STEP * cell)))) {
        Arrays.stream(stem).forEach(i -> river[i] = true);
      }
    }
    return river;
  }
}
