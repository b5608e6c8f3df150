package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/** Finds a map's peaks, which are ranked by prominence. */
final class Peaks {
  /** Summits are sought on blocks of cells, of which the longer side has this many at most. */
  private static final int BLOCKS = 128;

  /** The least prominence: in metres, and as a share of the map's relief. */
  private static final double LEAST_METRES = 5;

  private static final double LEAST_SHARE = 0.02;

  /** Cells round a summit that belong to it. */
  private static final int REACH = 12;

  private Peaks() {}

  static List<Landmark> of(GeoMap map) {
    Grid grid = map.grid();
    int side = (Math.max(grid.width(), grid.height()) + BLOCKS - 1) / BLOCKS;
    int columns = (grid.width() + side - 1) / side;
    int rows = (grid.height() + side - 1) / side;
    int[] highest = highestCells(map.height(), side, columns, rows);
    float[] heights = map.height().values();
    Raster blocks = Raster.of(columns, rows, (x, y) -> heights[highest[y * columns + x]]);
    double floor = map.features().water().stream().anyMatch(WaterBody::sea) ? 0 : blocks.min();
    double least = Math.max(LEAST_METRES, LEAST_SHARE * (blocks.max() - floor));
    List<Landmark> peaks = new ArrayList<>();
    for (Summits.Summit summit :
        new Summits(blocks, floor, (top, saddle) -> top - saddle >= least).all()) {
      int x = highest[summit.cell()] % grid.width();
      int y = highest[summit.cell()] / grid.width();
      // At the edge the ground may go on rising.
      int margin = Math.min(Math.min(x, grid.width() - 1 - x), Math.min(y, grid.height() - 1 - y));
      if (margin > 2 && map.water().get(x, y) == Water.LAND) {
        Coordinate top = new Coordinate((x + 0.5) * grid.cell(), (y + 0.5) * grid.cell());
        peaks.add(
            Landmark.of(
                map,
                PlaceKind.PEAK,
                top,
                summit.prominence(),
                point -> point.distance(top) <= REACH * grid.cell()));
      }
    }
    return peaks;
  }

  private static int[] highestCells(Raster height, int side, int columns, int rows) {
    int[] highest = new int[columns * rows];
    Arrays.fill(highest, -1);
    float[] values = height.values();
    for (int y = 0; y < height.height(); y++) {
      for (int x = 0; x < height.width(); x++) {
        int block = y / side * columns + x / side;
        int cell = y * height.width() + x;
        if (highest[block] < 0 || values[cell] > values[highest[block]]) {
          highest[block] = cell;
        }
      }
    }
    return highest;
  }
}
