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
import org.mapremix.generator.scene.Plate;

/**
 * The finished land round a part that is made anew, on a grid that holds both.
 *
 * @param old the ground as it was, with the rivers that stay; past an old edge, a mere guess
 * @param room cells to the nearest cell that must stay as it is; below 0 in those cells
 * @param lifted the stretches of river that the part loses
 */
@Internal
public record Surroundings(Ground old, Raster room, List<River> lifted) {
  /** A level's own cells over which a correction to the old land dies away in the part. */
  private static final double CARRIED = 12;

  /** Those over which it keeps its slope. */
  private static final double STIFFNESS = 4;

  // Steps in which the plate that carries it relaxes.
  private static final int FULL_STEPS = 200;
  private static final int ROUGH_STEPS = 30;

  /** The map's cells over which a change to the old heights sets in at least. */
  private static final double FOOT = 8;

  /** A blur by this share of a cell's side is about the mean over that cell. */
  private static final double CELL_BLUR = 0.29;

  public Grid grid() {
    return old.grid();
  }

  public boolean isFree(int cell) {
    return room.values()[cell] > 0;
  }

  /**
   * Brings heights on a level back to the old land, wherever that stays. The correction is carried
   * on into the part and dies away there, so that it leaves no step and no crease. Doing it again
   * changes nothing.
   */
  public UnaryOperator<Raster> holding(Level level) {
    return holding(level, FULL_STEPS);
  }

  /** The same, more quickly and with a slight crease, for a guess that is yet to be improved. */
  public UnaryOperator<Raster> holdingRoughly(Level level) {
    return holding(level, ROUGH_STEPS);
  }

  private UnaryOperator<Raster> holding(Level level, int steps) {
    Raster was = oldOn(level);
    Raster cells = roomOn(level);
    Raster share = cells.map(free -> 1 - Infill.ramp(free / CARRIED));
    Plate plate =
        new Plate(
            cells.width(),
            cells.height(),
            i -> cells.values()[i] > 0 && cells.values()[i] < CARRIED,
            STIFFNESS);
    return land -> {
      Raster missing =
          was.combine(land, (old, made) -> old - made)
              .combine(cells, (metres, free) -> free > 0 ? Double.NaN : metres);
      Raster rough = Infill.continued(missing).combine(share, (metres, near) -> near * metres);
      return plate.relaxed(rough, steps).combine(land, Double::sum);
    };
  }

  /** With the old heights in the part changed by these metres, to be joined to in their place. */
  public Surroundings raisedBy(Raster metres) {
    Raster height =
        old.height()
            .combine(
                metres.combine(room, (more, free) -> more * Infill.ramp(free / FOOT)), Double::sum);
    return new Surroundings(new Ground(grid(), height, old.water(), old.rivers()), room, lifted);
  }

  /** With the heights held also where {@code cells}, a distance like the room, is below 0. */
  public Surroundings holdingAlso(Raster cells) {
    return new Surroundings(old, room.combine(cells, Math::min), lifted);
  }

  private Raster oldOn(Level level) {
    double factor = level.cell() / grid().cell();
    return level.read(factor > 1 ? Filters.blur(old.height(), CELL_BLUR * factor) : old.height());
  }

  /** In the level's cells. Nothing is known of its margin, which is left free. */
  private Raster roomOn(Level level) {
    Raster cells = level.read(room);
    int margin = level.margin();
    return Raster.of(
        cells.width(),
        cells.height(),
        (x, y) -> {
          double free = cells.get(x, y) * grid().cell() / level.cell();
          boolean outside =
              Math.min(x, y) < margin
                  || x >= cells.width() - margin
                  || y >= cells.height() - margin;
          return outside && free <= 0 ? 1 : free;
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
