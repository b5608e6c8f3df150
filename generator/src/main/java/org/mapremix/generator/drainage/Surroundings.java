package org.mapremix.generator.drainage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Infill;

/**
 * The finished land round a part that is made anew, on a grid that holds both.
 *
 * @param old the ground as it was, with the rivers that stay; past an old edge, a mere guess
 * @param room cells to the nearest cell that must stay as it is; below 0 in those cells
 * @param lifted the stretches of river that the part loses
 */
@Internal
public record Surroundings(Ground old, Raster room, List<River> lifted) {
  /** A level's own cells over which it passes from the old land to the new. */
  private static final double JOIN = 2;

  /** A blur by this share of a cell's side is about the mean over that cell. */
  private static final double CELL_BLUR = 0.29;

  public Grid grid() {
    return old.grid();
  }

  public boolean isFree(int cell) {
    return room.values()[cell] > 0;
  }

  /**
   * Brings heights on a level back to the old land, wherever that stays. Each level passes from one
   * to the other within a few of its own cells, so broad shapes change slowly and fine ones at
   * once, and no band of the join is smoother than its sides.
   */
  public UnaryOperator<Raster> holding(Level level) {
    double factor = level.cell() / grid().cell();
    Raster was =
        level.read(factor > 1 ? Filters.blur(old.height(), CELL_BLUR * factor) : old.height());
    Raster cells = level.read(room);
    int margin = level.margin();
    return land ->
        Raster.of(
            land.width(),
            land.height(),
            (x, y) -> {
              if (Math.min(x, y) < margin
                  || x >= land.width() - margin
                  || y >= land.height() - margin) {
                return land.get(x, y);
              }
              double free = Infill.ramp(cells.get(x, y) / (JOIN * factor + 1));
              return was.get(x, y) + free * (land.get(x, y) - was.get(x, y));
            });
  }

  /** The same ground, exactly as it was in the cells that are not {@code changeable}. */
  public Ground restore(Ground ground, IntPredicate changeable) {
    Raster height = old.height().copy();
    byte[] water = old.water().values().clone();
    for (int cell = 0; cell < water.length; cell++) {
      if (changeable.test(cell)) {
        height.values()[cell] = ground.height().values()[cell];
        water[cell] = ground.water().values()[cell];
      }
    }
    return new Ground(
        grid(), height, new ByteRaster(height.width(), height.height(), water), ground.rivers());
  }

  /** The lakes of {@code water} that reach into the land that stays, by their cells. */
  public List<int[]> sharedLakes(ByteRaster water) {
    return Patches.of(water.width(), water.height(), cell -> water.values()[cell] == Water.LAKE)
        .stream()
        .filter(lake -> Arrays.stream(lake).anyMatch(cell -> !isFree(cell)))
        .toList();
  }
}
