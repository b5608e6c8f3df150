package org.mapremix.rasterize.region;

import java.util.List;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.dem.Dem;
import org.mapremix.ingest.dem.DemFile;
import org.mapremix.ingest.dem.DemMosaic;
import org.mapremix.ingest.dem.Window;

/**
 * Elevation models resampled onto a grid, their voids not yet filled.
 *
 * @param heights metres, NaN where no model has a measurement
 * @param inside 1 within the extent of a file, void or not
 * @param demCell cell size in metres of the model that gave the most cells
 */
record Survey(Grid grid, Raster heights, ByteRaster inside, double demCell) {
  /** Each cell takes the finest model that has a measurement there. */
  static Survey of(List<DemFile> files, Grid grid) {
    List<Dem> dems = DemMosaic.read(files, dem -> SourcePositions.needed(grid, dem));
    Raster heights = Raster.filled(grid.width(), grid.height(), Float.NaN);

    double demCell = Double.NaN;
    int most = 0;
    for (Dem dem : dems) {
      int before = measuredCells(heights);
      warp(dem, grid, heights);
      int added = measuredCells(heights) - before;
      if (added > most) {
        most = added;
        demCell = dem.grid().cellMetres();
      }
    }
    ByteRaster inside = ByteRaster.zeros(grid.width(), grid.height());
    for (DemFile file : files) {
      new SourcePositions(grid, file.grid())
          .forEachInside((x, y, column, row) -> inside.set(x, y, 1));
    }
    return new Survey(grid, heights, inside, demCell);
  }

  int measuredCells() {
    return measuredCells(heights);
  }

  /** 1 where there is a height. */
  ByteRaster measured() {
    return ByteRaster.of(
        grid.width(), grid.height(), (x, y) -> Float.isNaN(heights.get(x, y)) ? 0 : 1);
  }

  Survey cut(Window window) {
    return new Survey(
        RegionGrid.cut(grid, window),
        heights.window(window.left(), window.top(), window.width(), window.height()),
        ByteRaster.of(
            window.width(),
            window.height(),
            (x, y) -> inside.get(window.left() + x, window.top() + y)),
        demCell);
  }

  private static int measuredCells(Raster heights) {
    int count = 0;
    for (float height : heights.values()) {
      count += Float.isNaN(height) ? 0 : 1;
    }
    return count;
  }

  private static void warp(Dem dem, Grid grid, Raster heights) {
    SourcePositions positions = new SourcePositions(grid, dem.grid());
    positions.forEachInsideByRow(
        () -> {
          CubicSampler sampler =
              new CubicSampler(dem.heights(), positions.columnSpan(), positions.rowSpan());
          return (x, y, column, row) -> {
            if (Float.isNaN(heights.get(x, y))) {
              heights.set(x, y, sampler.at(column, row));
            }
          };
        });
  }
}
