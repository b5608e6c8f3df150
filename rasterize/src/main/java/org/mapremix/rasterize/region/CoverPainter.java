package org.mapremix.rasterize.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.ingest.osm.OsmLayers.Patch;

/** Gives each cell the land cover at its centre. A small patch lies over a large one. */
final class CoverPainter {
  private CoverPainter() {}

  static ByteRaster paint(Grid grid, List<Patch> patches, ByteRaster water) {
    ByteRaster cover = ByteRaster.zeros(grid.width(), grid.height());
    record Sized(Patch patch, double area) {}
    patches.stream()
        .map(patch -> new Sized(patch, patch.outline().getArea()))
        .sorted(Comparator.comparingDouble(Sized::area).reversed())
        .forEachOrdered(sized -> paint(sized.patch, grid.cell(), cover));
    for (int i = 0; i < grid.cells(); i++) {
      if (water.values()[i] != Water.LAND) {
        cover.values()[i] = (byte) Cover.WATER.code();
      }
    }
    return cover;
  }

  /** Sorts the crossings of the outline with each row of centres, and fills between pairs. */
  private static void paint(Patch patch, double cell, ByteRaster cover) {
    long[] crossings = crossings(patch.outline(), cell, cover);
    for (int i = 0; i + 1 < crossings.length; i += 2) {
      Arrays.fill(
          cover.values(), (int) crossings[i], (int) crossings[i + 1], (byte) patch.cover().code());
    }
  }

  /** For each crossing, the index of the first cell whose centre is east of it; sorted. */
  private static long[] crossings(Polygon outline, double cell, ByteRaster cover) {
    LongStream.Builder crossings = LongStream.builder();
    for (int ring = -1; ring < outline.getNumInteriorRing(); ring++) {
      Coordinate[] points =
          (ring < 0 ? outline.getExteriorRing() : outline.getInteriorRingN(ring)).getCoordinates();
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
