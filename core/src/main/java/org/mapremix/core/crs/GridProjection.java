package org.mapremix.core.crs;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.grid.Grid;

/** Converts between a grid's map metres and WGS 84 degrees. Safe to share between threads. */
public final class GridProjection {
  private static final int STEPS_PER_SIDE = 32;

  private final Grid grid;
  private final Crs crs;

  public GridProjection(Grid grid) {
    this.grid = grid;
    this.crs = Crs.epsg(grid.epsg());
  }

  public Coordinate toLonLat(double x, double y) {
    return crs.toLonLat(grid.west() + x, grid.north() - y);
  }

  public Coordinate toMap(double lon, double lat) {
    Coordinate point = crs.fromLonLat(lon, lat);
    return new Coordinate(point.x - grid.west(), grid.north() - point.y);
  }

  /** The box that holds the grid and {@code margin} metres around it. */
  public Bounds bounds(double margin) {
    double middle = toLonLat(grid.widthMetres() / 2, grid.heightMetres() / 2).x;
    Envelope box = new Envelope();
    for (int i = 0; i <= STEPS_PER_SIDE; i++) {
      for (int j = 0; j <= STEPS_PER_SIDE; j++) {
        Coordinate point =
            toLonLat(
                (grid.widthMetres() + 2 * margin) * i / STEPS_PER_SIDE - margin,
                (grid.heightMetres() + 2 * margin) * j / STEPS_PER_SIDE - margin);
        if (point.isValid()) {
          box.expandToInclude(Bounds.unwrap(point.x, middle), point.y);
        }
      }
    }
    return Bounds.of(box);
  }
}
