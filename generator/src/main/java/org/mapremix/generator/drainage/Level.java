package org.mapremix.generator.drainage;

import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/**
 * A map's grid at a coarser size of cell, with a margin of extra cells all round.
 *
 * @param factor map cells along the side of one of its cells
 */
public record Level(Grid grid, int factor, int margin) {
  /** The map's own grid. */
  public static Level of(Grid grid) {
    return new Level(grid, 1, 0);
  }

  public int width() {
    return (grid.width() + factor - 1) / factor + 2 * margin;
  }

  public int height() {
    return (grid.height() + factor - 1) / factor + 2 * margin;
  }

  /** Metres. */
  public double cell() {
    return grid.cell() * factor;
  }

  public Level finer() {
    return new Level(grid, factor / 2, margin);
  }

  /** Map metres of the centre of a column or a row. */
  public double metres(int index) {
    return (index - margin + 0.5) * cell();
  }

  /** Index of the cell nearest to a point in map metres. */
  public int cellAt(double x, double y) {
    int column = Math.max(0, Math.min(width() - 1, (int) Math.floor(x / cell()) + margin));
    int row = Math.max(0, Math.min(height() - 1, (int) Math.floor(y / cell()) + margin));
    return row * width() + column;
  }

  /**
   * A raster that covers the map's extent, read at this level's cells and continued into the
   * margin.
   */
  public Raster read(Raster source) {
    double across = source.width() / grid.widthMetres();
    double along = source.height() / grid.heightMetres();
    return Raster.of(
        width(), height(), (x, y) -> source.sample(metres(x) * across, metres(y) * along));
  }
}
