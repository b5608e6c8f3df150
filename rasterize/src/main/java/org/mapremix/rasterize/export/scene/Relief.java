package org.mapremix.rasterize.export.scene;

import java.util.Arrays;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;

/**
 * The heights that a scene's ground should have. They are the map's, but that lakes are filled to
 * their level and the sea bed lies clear of the sea. Samples stand on the cells' centres, and in a
 * ring on the map's edge: sample 1 is cell 0.
 */
final class Relief {
  /** The error that is aimed at, in cells. */
  private static final double TOLERANCE = 0.05;

  /** Errors count this many times where they show most: by roads, houses, rivers and the coast. */
  static final int CARE = 4;

  /** A lake stands as high as the lowest tenth of its shore. */
  private static final double OUTLET_SHARE = 0.1;

  private final GeoMap map;
  private final Grid grid;

  /** With a ring of cells outside the map, into which its slopes run on. */
  private final Raster heights;

  Relief(GeoMap map) {
    this.map = map;
    grid = map.grid();
    heights = map.height().window(-1, -1, grid.width() + 2, grid.height() + 2);
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (map.water().get(x, y) == Water.SEA) {
          heights.set(x + 1, y + 1, (float) Math.min(map.height().get(x, y), -tolerance() / 2));
        }
      }
    }
    for (WaterBody body : map.features().water()) {
      if (!body.sea()) {
        fill(body.outline());
      }
    }
    runOn();
  }

  /** In metres. */
  double tolerance() {
    return TOLERANCE * grid.cell();
  }

  /** Bilinear. */
  double at(double x, double y) {
    return heights.sample(x / grid.cell() + 1, y / grid.cell() + 1);
  }

  /** The same with no regard to the shore, so that a lake is level up to its outline. */
  double onLake(double x, double y) {
    int left = (int) Math.floor(x / grid.cell() - 0.5);
    int top = (int) Math.floor(y / grid.cell() - 0.5);
    double sum = 0;
    int count = 0;
    for (int i = 0; i < 4; i++) {
      int column = Math.max(0, Math.min(grid.width() - 1, left + i % 2));
      int row = Math.max(0, Math.min(grid.height() - 1, top + i / 2));
      if (map.water().get(column, row) == Water.LAKE) {
        sum += heights.get(column + 1, row + 1);
        count++;
      }
    }
    return count == 0 ? at(x, y) : sum / count;
  }

  double x(int column) {
    return Math.max(0, Math.min(grid.width(), column - 0.5)) * grid.cell();
  }

  double y(int row) {
    return Math.max(0, Math.min(grid.height(), row - 0.5)) * grid.cell();
  }

  /** The first sample at or after a position, in either direction. */
  int first(double metres) {
    return metres <= 0 ? 0 : (int) Math.ceil(metres / grid.cell() + 0.5);
  }

  int lastColumn(double x) {
    return x >= grid.widthMetres() ? grid.width() + 1 : (int) (x / grid.cell() + 0.5);
  }

  int lastRow(double y) {
    return y >= grid.heightMetres() ? grid.height() + 1 : (int) (y / grid.cell() + 0.5);
  }

  double sample(int column, int row) {
    return column == 0 || row == 0 || column > grid.width() || row > grid.height()
        ? at(x(column), y(row))
        : heights.get(column, row);
  }

  /** Whether the sample is by something that a player sees from close by. */
  boolean needsCare(int column, int row) {
    Coverage covered = map.coverage();
    return grid.isGameScale()
        && (covered.roads().clamped(column - 1, row - 1) > 0
            || covered.rivers().clamped(column - 1, row - 1) > 0
            || covered.buildings().clamped(column - 1, row - 1) > 0);
  }

  private void fill(Polygon lake) {
    double[] shore =
        Arrays.stream(lake.getCoordinates())
            .mapToDouble(point -> onLake(point.x, point.y))
            .sorted()
            .toArray();
    float level = (float) shore[(int) (OUTLET_SHARE * shore.length)];
    IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(lake);
    Envelope box = lake.getEnvelopeInternal();
    for (int row = first(box.getMinY()); row <= lastRow(box.getMaxY()); row++) {
      for (int column = first(box.getMinX()); column <= lastColumn(box.getMaxX()); column++) {
        if (heights.get(column, row) < level
            && inside.locate(new Coordinate(x(column), y(row))) == Location.INTERIOR) {
          heights.set(column, row, level);
        }
      }
    }
  }

  private void runOn() {
    int east = grid.width() + 1;
    int south = grid.height() + 1;
    for (int row = 1; row < south; row++) {
      heights.set(0, row, 2 * heights.get(1, row) - heights.get(2, row));
      heights.set(east, row, 2 * heights.get(east - 1, row) - heights.get(east - 2, row));
    }
    for (int column = 0; column <= east; column++) {
      heights.set(column, 0, 2 * heights.get(column, 1) - heights.get(column, 2));
      heights.set(
          column, south, 2 * heights.get(column, south - 1) - heights.get(column, south - 2));
    }
  }
}
