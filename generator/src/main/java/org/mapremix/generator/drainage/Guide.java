package org.mapremix.generator.drainage;

import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.grid.Grid;

/**
 * A course that a river must take.
 *
 * @param line in map metres, running downstream; it may reach far beyond the map
 * @param inflow km² of land that has drained into it by its start
 * @param drawn whether it answers a stroke, rather than a river kept from a region
 */
public record Guide(LineString line, double inflow, boolean drawn) {
  /** Samples in the width of a cell. Above 1, so that no cell is jumped. */
  private static final double SAMPLES_PER_CELL = 1.2;

  /** How far outside the map a river is led, in lengths of the map's longer side. */
  private static final int FAR = 10;

  /** The cells it passes, from its mouth upstream; each touches the one before. */
  public int[] cellsFromMouth(Level level) {
    IntStream.Builder cells = IntStream.builder();
    int last = -1;
    for (int i = line.getNumPoints() - 1; i > 0; i--) {
      Coordinate from = line.getCoordinateN(i);
      Coordinate to = line.getCoordinateN(i - 1);
      int steps = 1 + (int) (from.distance(to) / level.cell() * SAMPLES_PER_CELL);
      for (int k = 0; k <= steps; k++) {
        int cell =
            level.cellAt(
                from.x + (to.x - from.x) * k / steps, from.y + (to.y - from.y) * k / steps);
        if (cell != last) {
          cells.add(cell);
        }
        last = cell;
      }
    }
    return cells.build().toArray();
  }

  /** A point far outside the map, if {@code point} is within {@code tolerance} of its border. */
  public static Optional<Coordinate> beyond(Coordinate point, Grid grid, double tolerance) {
    double far = FAR * Math.max(grid.widthMetres(), grid.heightMetres());
    double across = Math.min(point.x, grid.widthMetres() - point.x);
    double along = Math.min(point.y, grid.heightMetres() - point.y);
    if (Math.min(across, along) > tolerance) {
      return Optional.empty();
    }
    return Optional.of(
        across < along
            ? new Coordinate(2 * point.x < grid.widthMetres() ? -far : far, point.y)
            : new Coordinate(point.x, 2 * point.y < grid.heightMetres() ? -far : far));
  }
}
