package org.mapremix.generator.cover;

import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * How each cell lies among its neighbours, which draws the edges of cover along the land: woods
 * keep to banks and gullies, rock to crags and ribs, and grass to benches.
 */
final class Lie {
  // A cell is compared with the ground within so many cells, and at least so many metres.
  private static final double REACH_CELLS = 3;
  private static final double LEAST_REACH = 12;

  /** A wider blur depends on where the map's corner lies, so windows would not agree. */
  private static final double MOST_CELLS = 8;

  /** Rise over run that is added to the usual, so that the ripples of a plain count for little. */
  private static final double LEVEL = 0.05;

  /** A difference of this share of the usual slope counts about half. */
  private static final double TELLING = 0.25;

  // From -1 to 1: how much steeper the cell is than the ground round it, and how much lower.
  private final Raster steeper;
  private final Raster lower;

  /** {@code steepness} is rise over run. */
  Lie(Raster height, Raster steepness, double cell) {
    double reach = Math.max(REACH_CELLS, Math.min(MOST_CELLS, LEAST_REACH / cell));
    Raster around = Filters.blur(steepness, reach);
    Raster excess = steepness.combine(around, (own, usual) -> own - usual);
    Raster depth =
        height.combine(Filters.blur(height, reach), (own, near) -> (near - own) / (reach * cell));
    steeper = excess.combine(around, Lie::bounded);
    lower = depth.combine(around, Lie::bounded);
  }

  /** What a class gains in a cell, within about ±1. */
  double favour(Cover cover, int x, int y) {
    return switch (cover) {
      case FOREST -> 0.5 * steeper.get(x, y) + 0.5 * lower.get(x, y);
      case SCRUB -> 0.7 * lower.get(x, y);
      case ROCK -> steeper.get(x, y) - 0.5 * lower.get(x, y);
      case SNOW -> lower.get(x, y) - 0.5 * steeper.get(x, y);
      case MEADOW, FARMLAND, SAND -> -0.5 * steeper.get(x, y);
      case BUILT_UP, WATER, NONE -> 0;
    };
  }

  private static double bounded(double difference, double usual) {
    return difference / (Math.abs(difference) + TELLING * (usual + LEVEL));
  }
}
