package org.mapremix.rasterize.region;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.ingest.dem.DemGrid;
import org.mapremix.ingest.dem.Window;

/**
 * The largest rectangle of a survey that has no empty corners. It keeps off the no-data margin that
 * a reprojected file has, unless the data has an outline of its own, such as a catchment or an
 * island, that a rectangle would cut short.
 */
final class DemInterior {
  /** Share of the measured cells that a rectangle clear of the margin must keep. */
  private static final double LEAST_KEPT = 0.8;

  /** Share of the grid that no tile covers, from which a mosaic is no rectangle. */
  private static final double LEAST_GAP = 0.005;

  private DemInterior() {}

  /** The rectangle around a mosaic that lacks tiles, so that none of those given is lost. */
  static Optional<Window> aroundGaps(Survey survey, List<DemGrid> tiles) {
    if (tiles.size() < 2) {
      return Optional.empty();
    }
    Grid grid = survey.grid();
    ByteRaster within = ByteRaster.zeros(grid.width(), grid.height());
    new SourcePositions(grid, hull(tiles))
        .forEachInside((x, y, column, row) -> within.set(x, y, 1));
    int gaps = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      gaps += within.values()[cell] > survey.inside().values()[cell] ? 1 : 0;
    }
    return gaps > LEAST_GAP * grid.cells()
        ? Optional.of(
            largestRectangle(grid.width(), grid.height(), cell -> within.values()[cell] != 0))
        : Optional.empty();
  }

  /** One cell that covers all the tiles: in their own system if that is flat, else in degrees. */
  private static DemGrid hull(List<DemGrid> tiles) {
    Optional<Crs> crs = tiles.get(0).crs();
    Envelope box = new Envelope();
    if (crs.filter(Crs::geographic).isEmpty()
        && tiles.stream().allMatch(tile -> tile.crs().equals(crs))) {
      tiles.forEach(tile -> box.expandToInclude(tile.envelope()));
      return oneCell(box, crs);
    }
    Bounds all =
        tiles.stream().flatMap(tile -> tile.bounds().stream()).reduce(Bounds::union).orElseThrow();
    return oneCell(all.envelope(), Optional.of(Crs.WGS84));
  }

  private static DemGrid oneCell(Envelope box, Optional<Crs> crs) {
    return new DemGrid(
        1,
        1,
        new AffineTransformation(
            box.getWidth(), 0, box.getMinX(), 0, -box.getHeight(), box.getMaxY()),
        crs);
  }

  static Window of(Survey survey) {
    int width = survey.grid().width();
    int height = survey.grid().height();
    float[] heights = survey.heights().values();
    BitSet margin = new BitSet();
    Patches.onBorder(width, height, cell -> Float.isNaN(heights[cell]))
        .forEach(
            patch -> {
              for (int cell : patch) {
                margin.set(cell);
              }
            });
    Window clear = largestRectangle(width, height, cell -> !margin.get(cell));
    if (clear.cells() >= LEAST_KEPT * survey.measuredCells()) {
      return clear;
    }
    return largestRectangle(width, height, cell -> survey.inside().values()[cell] != 0);
  }

  /** Keeps the unbroken run above each column, and takes the best rectangle under those runs. */
  static Window largestRectangle(int width, int height, IntPredicate allowed) {
    Window best = new Window(0, 0, 0, 0);
    int[] runs = new int[width + 1];
    int[] rising = new int[width + 1];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        runs[x] = allowed.test(y * width + x) ? runs[x] + 1 : 0;
      }
      int depth = 0;
      for (int x = 0; x <= width; x++) {
        while (depth > 0 && runs[rising[depth - 1]] >= runs[x]) {
          int run = runs[rising[--depth]];
          int left = depth == 0 ? 0 : rising[depth - 1] + 1;
          if ((long) run * (x - left) > best.cells()) {
            best = new Window(left, y - run + 1, x - left, run);
          }
        }
        rising[depth++] = x;
      }
    }
    return best;
  }
}
