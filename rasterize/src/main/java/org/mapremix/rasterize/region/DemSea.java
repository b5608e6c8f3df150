package org.mapremix.rasterize.region;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.ingest.dem.Polders;

/**
 * Finds the sea from heights alone: broad areas at or below zero that reach the border, and voids
 * on the border whose rim is a low shore, which is how many models store the sea. {@link Polders}
 * stay dry.
 */
final class DemSea {
  private static final int LEAST_CELLS = 8;
  private static final double LEAST_SQUARE_METRES = 250_000;
  private static final double LEAST_SHARE = 0.02;

  /** The last cell of a shore is this high, or higher in a coarse model: metres per metre. */
  private static final double SHORE_HEIGHT = 5;

  private static final double SHORE_SLOPE = 0.06;

  private DemSea() {}

  /**
   * 1 on the sea.
   *
   * @param dry whether other knowledge shows a patch of cells to be land after all
   */
  static ByteRaster of(Survey survey, Predicate<int[]> dry) {
    return find(survey, dry, true);
  }

  /** The same, with no low ground on the border spared. */
  static ByteRaster flooding(Survey survey) {
    return find(survey, patch -> false, false);
  }

  private static ByteRaster find(Survey survey, Predicate<int[]> dry, boolean sparesPolders) {
    Grid grid = survey.grid();
    float[] heights = survey.heights().values();
    ByteRaster offshore = voidsOffShore(survey);
    ByteRaster sea = ByteRaster.zeros(grid.width(), grid.height());
    double least =
        Math.max(
            LEAST_CELLS,
            Math.min(
                LEAST_SQUARE_METRES / (grid.cell() * grid.cell()), LEAST_SHARE * grid.cells()));
    BitSet polders =
        sparesPolders
            ? Polders.of(
                survey.heights(),
                cell -> offshore.values()[cell] != 0,
                least,
                Math.max(1, survey.demCell() / grid.cell()))
            : new BitSet();
    IntPredicate low =
        cell ->
            (heights[cell] <= Polders.LEVEL_WITHIN && !polders.get(cell))
                || offshore.values()[cell] != 0;
    continueOutward(survey, offshore, low);
    Patches.onBorder(grid.width(), grid.height(), low)
        .forEach(
            patch -> {
              if (patch.length >= least && !dry.test(patch)) {
                mark(patch, sea);
              }
            });
    return sea;
  }

  private static ByteRaster voidsOffShore(Survey survey) {
    Grid grid = survey.grid();
    float[] heights = survey.heights().values();
    double shore = Math.max(SHORE_HEIGHT, SHORE_SLOPE * Math.max(survey.demCell(), grid.cell()));
    ByteRaster offshore = ByteRaster.zeros(grid.width(), grid.height());
    byte[] inside = survey.inside().values();
    List<int[]> voids =
        Patches.bySides(
            grid.width(), grid.height(), cell -> inside[cell] != 0 && Float.isNaN(heights[cell]));
    voids.forEach(
        patch -> {
          int[] lowOverHigh = {0};
          for (int cell : patch) {
            Patches.forNeighbours(
                cell,
                grid.width(),
                grid.height(),
                rim -> lowOverHigh[0] += heights[rim] <= shore ? 1 : heights[rim] > shore ? -1 : 0);
          }
          if (lowOverHigh[0] > 0) {
            mark(patch, offshore);
          }
        });
    return offshore;
  }

  /** Beyond the files' extent, a cell is of the same kind as the nearest one within it. */
  private static void continueOutward(Survey survey, ByteRaster offshore, IntPredicate low) {
    if (survey.inside().count(value -> value == 0) == 0) {
      return;
    }
    int width = offshore.width();
    int height = offshore.height();
    byte[] inside = survey.inside().values();
    byte[] wet = offshore.values();
    float[] toSea = DistanceTransform.to(width, height, low).values();
    float[] toLand =
        DistanceTransform.to(width, height, cell -> inside[cell] != 0 && !low.test(cell)).values();
    for (int cell = 0; cell < wet.length; cell++) {
      if (inside[cell] == 0 && toSea[cell] < toLand[cell]) {
        wet[cell] = 1;
      }
    }
  }

  private static void mark(int[] patch, ByteRaster mask) {
    for (int cell : patch) {
      mask.values()[cell] = 1;
    }
  }
}
