package org.mapremix.ingest.dem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Raster;

/**
 * Joins tiles whose cells line up into one model, so that resampling sees no seam between them.
 * Where tiles overlap, the first with a measurement wins.
 */
public final class DemMosaic {
  /** In cells. */
  private static final double ALIGNED_WITHIN = 0.02;

  private static final int FARTHEST_TILE = 1 << 28;

  /** A file, with the place of its cells among those of the mosaic's first file. */
  private record Tile(DemFile file, Window place) {}

  private final List<Tile> tiles = new ArrayList<>();
  private final DemGrid lattice;

  private DemMosaic(DemFile first) {
    lattice = first.grid();
    tiles.add(new Tile(first, lattice.whole()));
  }

  /**
   * One model for each set of files that line up, the finest first.
   *
   * @param wanted the cells to read of a grid; they may reach outside it
   */
  public static List<Dem> read(List<DemFile> files, Function<DemGrid, Window> wanted) {
    List<DemMosaic> mosaics = new ArrayList<>();
    for (DemFile file : files) {
      if (mosaics.stream().noneMatch(mosaic -> mosaic.take(file))) {
        mosaics.add(new DemMosaic(file));
      }
    }
    return mosaics.stream()
        .sorted(Comparator.comparingDouble(mosaic -> mosaic.lattice.cellMetres()))
        .flatMap(mosaic -> mosaic.read(wanted).stream())
        .toList();
  }

  private boolean take(DemFile file) {
    DemGrid grid = file.grid();
    Coordinate origin = lattice.position(0, 0);
    Coordinate step = lattice.position(1, 1);
    Coordinate corner = grid.position(0, 0);
    Coordinate farCorner = grid.position(grid.width(), grid.height());
    if (grid.crs().filter(Crs::geographic).isPresent()) {
      double turn = Bounds.unwrap(corner.x, origin.x) - corner.x;
      corner.x += turn;
      farCorner.x += turn;
    }
    double left = Math.rint((corner.x - origin.x) / (step.x - origin.x));
    double top = Math.rint((corner.y - origin.y) / (step.y - origin.y));
    double tolerance = ALIGNED_WITHIN * origin.distance(step);
    boolean aligned =
        grid.crs().equals(lattice.crs())
            && Math.abs(left) + Math.abs(top) < FARTHEST_TILE
            && lattice.position(left, top).distance(corner) < tolerance
            && lattice.position(left + grid.width(), top + grid.height()).distance(farCorner)
                < tolerance;
    return aligned && tiles.add(new Tile(file, grid.whole().shifted((int) left, (int) top)));
  }

  private Optional<Dem> read(Function<DemGrid, Window> wanted) {
    Window all = tiles.stream().map(Tile::place).reduce(Window::union).orElseThrow();
    Window asked = wanted.apply(lattice.window(all)).shifted(all.left(), all.top());
    List<Tile> used =
        tiles.stream().filter(tile -> tile.place.intersection(asked).cells() > 0).toList();
    if (used.size() < 2) {
      return used.stream().findFirst().map(tile -> part(tile, asked));
    }
    Window window =
        used.stream()
            .map(tile -> tile.place.intersection(asked))
            .reduce(Window::union)
            .orElseThrow();
    DemFile.requireRoom(used.get(0).file.path(), window);
    Raster heights = Raster.filled(window.width(), window.height(), Float.NaN);
    for (Tile tile : used) {
      Window place = tile.place.intersection(window).shifted(-window.left(), -window.top());
      paste(part(tile, window).heights(), place, heights);
    }
    return Optional.of(new Dem(lattice.window(window), heights));
  }

  private static Dem part(Tile tile, Window window) {
    return tile.file.read(
        tile.place.intersection(window).shifted(-tile.place.left(), -tile.place.top()));
  }

  private static void paste(Raster part, Window place, Raster whole) {
    for (int y = 0; y < part.height(); y++) {
      for (int x = 0; x < part.width(); x++) {
        if (Float.isNaN(whole.get(place.left() + x, place.top() + y))) {
          whole.set(place.left() + x, place.top() + y, part.get(x, y));
        }
      }
    }
  }
}
