package org.mapremix.rasterize.export;

import java.util.Locale;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.rasterize.region.CubicSampler;

/** The points at which an export samples a map, row by row from the north-west. */
record Lattice(Axis across, Axis down) {
  static Lattice spanning(Grid grid, int columns, int rows) {
    return new Lattice(Axis.spanning(grid.width(), columns), Axis.spanning(grid.height(), rows));
  }

  static Lattice cells(Grid grid) {
    return spanning(grid, grid.width(), grid.height());
  }

  int width() {
    return across.count();
  }

  int height() {
    return down.count();
  }

  Lattice between() {
    return new Lattice(across.between(), down.between());
  }

  /** Cubic, and a mean where samples are farther apart than cells. It never leaves the range. */
  Raster sample(Raster source) {
    float least = source.min();
    float most = source.max();
    Raster samples = Raster.zeros(width(), height());
    Raster.forRows(
        width(),
        height(),
        y -> {
          CubicSampler sampler =
              new CubicSampler(source, Math.max(1, across.step()), Math.max(1, down.step()));
          double row = inside(down.at(y), source.height());
          for (int x = 0; x < width(); x++) {
            float value = sampler.at(inside(across.at(x), source.width()), row);
            samples.set(x, y, Math.max(least, Math.min(most, value)));
          }
        });
    return samples;
  }

  Colours sample(Colours source) {
    return Colours.of(source.bands().stream().map(this::sample).toList());
  }

  /** For the note: what has been done to the map's cells. */
  String describe(Grid grid) {
    if (equals(cells(grid))) {
      return "Each sample is the centre of one cell: nothing was resampled, padded or tiled.";
    }
    return String.format(
        Locale.ROOT,
        "The map was resampled to %d x %d samples, %s m apart from west to east and %s m from"
            + " north to south.",
        width(),
        height(),
        Note.show(across.step() * grid.cell()),
        Note.show(down.step() * grid.cell()));
  }

  private static double inside(double position, int cells) {
    return Math.max(0.5, Math.min(cells - 0.5, position));
  }
}
