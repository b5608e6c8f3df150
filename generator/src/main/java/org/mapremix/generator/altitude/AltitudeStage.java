package org.mapremix.generator.altitude;

import java.util.List;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

/** Takes an outline to the map's own cells, doubling the resolution at each level. */
public final class AltitudeStage {
  /** Share of a hollow's depth that is filled, as if by sediment; its dam is cut for the rest. */
  private static final double SILTING = Double.parseDouble(System.getProperty("silt", "0.3"));

  /** Metres from the coast over which the sea floor does most of its falling. */
  private static final double SHELF = 2000;

  private AltitudeStage() {}

  /** The ground has its sea and the lakes that were asked for, and no rivers yet. */
  public static Ground run(Outline outline, TerrainModel model, Dice dice, Progress progress) {
    Waters waters = outline.waters();
    Level level = outline.level();
    Raster height = outline.height().copy();
    while (level.factor() > 1) {
      // Dice follow the cell's size on the ground, so a coarser map of one extent has the same
      // shapes.
      Dice own = dice.fork(Math.round(level.cell()));
      progress.update("terrain", 1.0 / (level.factor() * level.factor()));
      Level finer = level.finer();
      int trim = Outline.MARGIN / 2;
      Raster coarser = height.window(trim, trim, (finer.width() + 1) / 2, (finer.height() + 1) / 2);
      Courses courses =
          waters.impose(finer, Resampling.enlarge(coarser, 2, finer.width(), finer.height()));
      height = model.refine(coarser, courses, finer.cell(), own);
      height = drained(height, waters.impose(finer, height), own, finer.factor() == 1);
      if (outline.roughness().isPresent() && !Boolean.getBoolean("raw")) {
        height = outline.roughness().get().impose(finer, height);
      }
      level = finer;
    }
    Grid grid = level.grid();
    height = height.window(level.margin(), level.margin(), grid.width(), grid.height());
    ByteRaster water = waters.impose(Level.of(grid), height).water();
    progress.update("terrain", 1);
    return new Ground(
        grid, withSeaFloor(height, water, grid.cell(), outline.seaDepth()), water, List.of());
  }

  private static Raster withSeaFloor(Raster height, ByteRaster water, double cell, double depth) {
    Raster offshore =
        DistanceTransform.to(water.width(), water.height(), i -> water.values()[i] != Water.SEA);
    return height.combine(
        offshore, (h, cells) -> cells == 0 ? h : 0 - depth * (1 - Math.exp(-cells * cell / SHELF)));
  }

  /**
   * Opens the hollows. The cut is widened; at the last level it is softened too, or it would show
   * as a scratch.
   */
  static Raster drained(Raster height, Courses courses, Dice dice, boolean last) {
    Drainage drainage = Drainage.of(height, courses, dice.fork("breach"));
    Raster silted = height.combine(drainage.filled(height), (h, full) -> h + SILTING * (full - h));
    Raster cut = silted.combine(drainage.breached(silted), (h, low) -> h - low);
    Raster wide = Filters.blur(cut, 0.8);
    double sharp =
        Double.parseDouble(System.getProperty(last ? "sharpLast" : "sharp", last ? "0.5" : "1"));
    return Raster.of(
        height.width(),
        height.height(),
        (x, y) -> {
          float was = height.get(x, y);
          if (courses.water().get(x, y) != Water.LAND) {
            return was;
          }
          double now = silted.get(x, y) - Math.max(sharp * cut.get(x, y), wide.get(x, y));
          return was > 0 ? Math.max(now, Math.min(was, Waters.DRY)) : now;
        });
  }
}
