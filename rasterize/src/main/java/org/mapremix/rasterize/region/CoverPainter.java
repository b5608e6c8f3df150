package org.mapremix.rasterize.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.ingest.osm.OsmLayers.Patch;

/** Gives each cell the land cover at its centre. A small patch lies over a large one. */
final class CoverPainter {
  /** The cells of a patch, which lie between pairs of its border's crossings with the rows. */
  private record Runs(Cover cover, long[] crossings, long cells) {
    static Runs of(Cover cover, long[] crossings) {
      long cells = 0;
      for (int i = 0; i + 1 < crossings.length; i += 2) {
        cells += crossings[i + 1] - crossings[i];
      }
      return new Runs(cover, crossings, cells);
    }

    void paint(ByteRaster raster) {
      for (int i = 0; i + 1 < crossings.length; i += 2) {
        Arrays.fill(
            raster.values(), (int) crossings[i], (int) crossings[i + 1], (byte) cover.code());
      }
    }
  }

  private CoverPainter() {}

  static ByteRaster paint(Grid grid, List<Patch> patches, ByteRaster water) {
    ByteRaster cover = ByteRaster.zeros(grid.width(), grid.height());
    patches.parallelStream()
        .map(patch -> Runs.of(patch.cover(), crossings(patch.border(), grid.cell(), cover)))
        .sorted(Comparator.comparingLong(Runs::cells).reversed())
        .toList()
        .forEach(runs -> runs.paint(cover));
    for (int i = 0; i < grid.cells(); i++) {
      if (water.values()[i] != Water.LAND) {
        cover.values()[i] = (byte) Cover.WATER.code();
      }
    }
    return cover;
  }

  /** For each crossing, the index of the first cell whose centre is east of it; sorted. */
  private static long[] crossings(Geometry border, double cell, ByteRaster cover) {
    LongStream.Builder crossings = LongStream.builder();
    for (int line = 0; line < border.getNumGeometries(); line++) {
      Coordinate[] points = border.getGeometryN(line).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        Coordinate a = points[i - 1];
        Coordinate b = points[i];
        int end = firstCentreAfter(Math.max(a.y, b.y), cell, cover.height());
        for (int row = firstCentreAfter(Math.min(a.y, b.y), cell, cover.height());
            row < end;
            row++) {
          double x = a.x + (b.x - a.x) * ((row + 0.5) * cell - a.y) / (b.y - a.y);
          crossings.add((long) row * cover.width() + firstCentreAfter(x, cell, cover.width()));
        }
      }
    }
    return crossings.build().sorted().toArray();
  }

  private static int firstCentreAfter(double metres, double cell, int cells) {
    return (int) Math.max(0, Math.min(cells, Math.ceil(metres / cell - 0.5)));
  }
}
