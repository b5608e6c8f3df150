package org.mapremix.generator.earthworks;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Ground;

/**
 * Smooths the outlines of lakes and the sea, and brings the land down to the water so that the
 * waterline runs between the cells, not along their sides.
 */
final class Shores {
  /** Cells by which outlines are blurred. More would close narrow waters. */
  private static final double ROUNDING = 1.3;

  /** Metres to either side of the waterline in which heights change. */
  private static final double BAND = 14;

  /** Rise over run at the waterline: the least, and the most on gentle land. */
  private static final double GENTLEST = 0.08;

  private static final double STEEPEST = 0.5;

  /** Cells from a lake after which land may fall below it, and the rise over run that it may. */
  private static final double RIM = 1.5;

  private static final double DAM = 1;

  /** Metres by which land is always above the water beside it. */
  static final float FREEBOARD = 0.02f;

  private final Grid grid;
  private final Hillside hillside;
  private final Ground ground;

  /** Metres to the waterline, negative in the water. */
  private final Raster inland;

  /** Within the band, the nearest cell of water on the old shore; else -1. */
  private final int[] nearest;

  private final Raster oldHeight;
  private final ByteRaster oldWater;

  Shores(Grid grid, Raster height, ByteRaster water, Hillside hillside) {
    this.grid = grid;
    this.hillside = hillside;
    oldHeight = height;
    oldWater = water;
    inland = inland(grid, water);
    nearest = new int[grid.cells()];
    Arrays.fill(nearest, -1);
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (isShore(x, y)) {
          claim(x, y);
        }
      }
    }
    ByteRaster kinds = ByteRaster.of(grid.width(), grid.height(), this::kind);
    Raster shaped = Raster.of(grid.width(), grid.height(), (x, y) -> height(x, y, kinds.get(x, y)));
    ground = new Ground(grid, shaped, kinds, List.of());
  }

  Ground ground() {
    return ground;
  }

  /** The natural height at a place, with the shores shaped. */
  double height(Vec place) {
    return ground.height().sample(place.x() / grid.cell(), place.y() / grid.cell());
  }

  boolean isWet(Vec place) {
    return ground.water().values()[cell(place)] != Water.LAND;
  }

  /** The level of the water at or near a place; minus infinity if there is none. */
  double level(Vec place) {
    int cell = cell(place);
    if (oldWater.values()[cell] != Water.LAND) {
      return level(cell);
    }
    return nearest[cell] < 0 ? Double.NEGATIVE_INFINITY : level(nearest[cell]);
  }

  /** The least height that a cell of land may be given, lest it lie below the water beside it. */
  double lowest(int cell) {
    if (nearest[cell] < 0) {
      return oldHeight.values()[cell] > 0 ? FREEBOARD : Double.NEGATIVE_INFINITY;
    }
    double behind = inland.values()[cell] - RIM * grid.cell();
    double above = level(nearest[cell]) + FREEBOARD;
    return oldWater.values()[nearest[cell]] == Water.SEA
        ? above
        : above - Hillside.leeway(behind, hillside.slope(cell, DAM), BAND - RIM * grid.cell());
  }

  /** The tolerance keeps a place on the side of a cell from depending on rounding. */
  private int cell(Vec place) {
    int x = Math.max(0, Math.min(grid.width() - 1, (int) (place.x() / grid.cell() + 1e-6)));
    int y = Math.max(0, Math.min(grid.height() - 1, (int) (place.y() / grid.cell() + 1e-6)));
    return y * grid.width() + x;
  }

  private static Raster inland(Grid grid, ByteRaster water) {
    if (water.count(kind -> kind != Water.LAND) == 0) {
      return Raster.filled(grid.width(), grid.height(), (float) (2 * BAND));
    }
    return Filters.blur(
        DistanceTransform.signed(
                grid.width(), grid.height(), cell -> water.values()[cell] != Water.LAND)
            .map(cells -> Math.max(-2 * BAND, Math.min(2 * BAND, cells * grid.cell()))),
        ROUNDING);
  }

  private boolean isShore(int x, int y) {
    return oldWater.get(x, y) != Water.LAND
        && (oldWater.clamped(x - 1, y) == Water.LAND
            || oldWater.clamped(x + 1, y) == Water.LAND
            || oldWater.clamped(x, y - 1) == Water.LAND
            || oldWater.clamped(x, y + 1) == Water.LAND);
  }

  /** Makes a cell of the shore the nearest of those round it that have no nearer one. */
  private void claim(int column, int row) {
    int width = grid.width();
    int reach = (int) Math.ceil(BAND / grid.cell()) + 1;
    for (int y = Math.max(0, row - reach); y <= Math.min(grid.height() - 1, row + reach); y++) {
      for (int x = Math.max(0, column - reach); x <= Math.min(width - 1, column + reach); x++) {
        int rival = nearest[y * width + x];
        int least = rival < 0 ? reach * reach + 1 : squared(x - rival % width, y - rival / width);
        if (squared(x - column, y - row) < least) {
          nearest[y * width + x] = row * width + column;
        }
      }
    }
  }

  private static int squared(int across, int down) {
    return across * across + down * down;
  }

  private double level(int wetCell) {
    return oldWater.values()[wetCell] == Water.SEA ? 0 : oldHeight.values()[wetCell];
  }

  private int kind(int x, int y) {
    int shore = nearest[y * grid.width() + x];
    int was = oldWater.get(x, y);
    // Water never dries, since a river may end in the narrowest creek.
    if (shore < 0 || was != Water.LAND) {
      return was;
    }
    // The tolerance keeps a cell that lies just on the waterline from depending on rounding.
    return inland.get(x, y) > -1e-3 ? Water.LAND : oldWater.values()[shore];
  }

  private double height(int x, int y, int kind) {
    int shore = nearest[y * grid.width() + x];
    double was = oldHeight.get(x, y);
    double away = Math.max(0, (kind == Water.LAND ? 1 : -1) * inland.get(x, y));
    if (kind == Water.SEA) {
      double shelving = -GENTLEST * away;
      double share = Math.min(1, away / BAND);
      return shelving + share * (Math.min(0, was) - shelving);
    }
    if (shore < 0 || (kind == Water.LAKE && oldWater.get(x, y) == Water.LAKE)) {
      return was;
    }
    double level = level(shore);
    if (kind == Water.LAKE) {
      return level;
    }
    int cell = y * grid.width() + x;
    return Math.max(
        lowest(cell) + Math.min(Waters.DRY - FREEBOARD, GENTLEST * away),
        Math.min(was, level + Hillside.leeway(away, hillside.slope(cell, STEEPEST), BAND)));
  }
}
