package org.mapremix.rasterize;

import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/**
 * Sums the exact area that shapes cover in each cell. Every edge adds the area to its east, with
 * the sign of its direction; a running sum along the row then leaves the inside. Shapes that
 * overlap count twice, up to a full cell.
 */
final class AreaAccumulator {
  private static final int FULL = 255;
  private static final int ARC_SEGMENTS = 4;

  /** In cells. The wedges between the segments of a narrower line are too small to show. */
  private static final double JOINED_WIDTH = 0.5;

  private final int width;
  private final int height;
  private final double cell;

  /** How much more of each cell is covered than of the cell to its west. */
  private final float[] steps;

  AreaAccumulator(Grid grid) {
    width = grid.width();
    height = grid.height();
    cell = grid.cell();
    steps = new float[(width + 1) * height];
  }

  void add(Polygon polygon) {
    ring(polygon.getExteriorRing().getCoordinates(), true);
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      ring(polygon.getInteriorRingN(i).getCoordinates(), false);
    }
  }

  void add(LineString line, double lineWidth) {
    if (lineWidth > JOINED_WIDTH * cell) {
      Geometry band = line.buffer(lineWidth / 2, ARC_SEGMENTS, BufferParameters.CAP_FLAT);
      for (int i = 0; i < band.getNumGeometries(); i++) {
        add((Polygon) band.getGeometryN(i));
      }
      return;
    }
    Coordinate[] points = line.getCoordinates();
    for (int i = 1; i < points.length; i++) {
      segment(points[i - 1], points[i], lineWidth);
    }
  }

  /** The covered share of each cell, from 0 to 255. */
  ByteRaster coverage() {
    ByteRaster coverage = ByteRaster.zeros(width, height);
    Raster.forRows(
        width,
        height,
        y -> {
          double share = 0;
          for (int x = 0; x < width; x++) {
            share += steps[y * (width + 1) + x];
            coverage.set(x, y, (int) (FULL * Math.max(0, Math.min(1, share)) + 0.5));
          }
        });
    return coverage;
  }

  private void segment(Coordinate from, Coordinate to, double lineWidth) {
    double length = from.distance(to);
    if (length > 0) {
      double dx = (from.y - to.y) / length * lineWidth / 2;
      double dy = (to.x - from.x) / length * lineWidth / 2;
      Coordinate first = new Coordinate(from.x + dx, from.y + dy);
      ring(
          new Coordinate[] {
            first,
            new Coordinate(to.x + dx, to.y + dy),
            new Coordinate(to.x - dx, to.y - dy),
            new Coordinate(from.x - dx, from.y - dy),
            first
          },
          true);
    }
  }

  private void ring(Coordinate[] points, boolean shell) {
    int sign = Orientation.isCCWArea(points) == shell ? -1 : 1;
    for (int i = 1; i < points.length; i++) {
      Coordinate a = points[i - 1];
      Coordinate b = points[i];
      if (a.y < b.y) {
        edge(a.x / cell, a.y / cell, b.x / cell, b.y / cell, sign);
      } else if (a.y > b.y) {
        edge(b.x / cell, b.y / cell, a.x / cell, a.y / cell, -sign);
      }
    }
  }

  private void edge(double topX, double topY, double bottomX, double bottomY, int sign) {
    if (topY == bottomY) {
      return;
    }
    double slope = (bottomX - topX) / (bottomY - topY);
    for (int row = (int) Math.max(0, topY); row < Math.min(height, bottomY); row++) {
      double from = Math.max(row, topY);
      double to = Math.min(row + 1, bottomY);
      double fromX = topX + (from - topY) * slope;
      double toX = topX + (to - topY) * slope;
      crossRow(row, Math.min(fromX, toX), Math.max(fromX, toX), sign * (to - from));
    }
  }

  /** Shares an edge's {@code rise} in one row among the cells that it passes through. */
  private void crossRow(int row, double west, double east, double rise) {
    if (east <= 0 || Math.floor(west) == Math.floor(east)) {
      deposit(row, Math.max(0, (west + east) / 2), rise);
      return;
    }
    double risePerCell = rise / (east - west);
    if (west < 0) {
      deposit(row, 0, -west * risePerCell);
    }
    for (int column = (int) Math.max(0, west); column < Math.min(width, east); column++) {
      double from = Math.max(column, west);
      double to = Math.min(column + 1, east);
      deposit(row, (from + to) / 2, (to - from) * risePerCell);
    }
  }

  private void deposit(int row, double x, double rise) {
    if (x < width) {
      int column = (int) x;
      int at = row * (width + 1) + column;
      steps[at] += (float) (rise * (column + 1 - x));
      steps[at + 1] += (float) (rise * (x - column));
    }
  }
}
