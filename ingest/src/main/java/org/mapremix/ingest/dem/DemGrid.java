package org.mapremix.ingest.dem;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;

/**
 * Where an elevation model's cells lie.
 *
 * @param toCrs from column and row, with (0, 0) the outer corner of the first cell
 * @param crs empty for local metres, which have no place on Earth
 */
public record DemGrid(int width, int height, AffineTransformation toCrs, Optional<Crs> crs) {
  private static final int STEPS_PER_SIDE = 64;
  private static final double METRES_PER_DEGREE = 111_195;

  /** The position in the model's own system of a place given in cells. */
  public Coordinate position(double column, double row) {
    return toCrs.transform(new Coordinate(column, row), new Coordinate());
  }

  /** The box around the outer cell edges, in the model's own system. */
  public Envelope envelope() {
    Envelope box = new Envelope(position(0, 0), position(width, height));
    box.expandToInclude(new Envelope(position(width, 0), position(0, height)));
    return box;
  }

  /** The box around the outer cell edges, where the model has a place on Earth. */
  public Optional<Bounds> bounds() {
    return crs.map(this::lonLatBox).filter(box -> !box.isNull()).map(Bounds::of);
  }

  /** The geometric mean of a cell's sides, at the model's middle. */
  public double cellMetres() {
    double side = Math.sqrt(Math.abs(toCrs.getDeterminant()));
    if (crs.isEmpty()) {
      return side;
    }
    double column = width / 2.0;
    double row = height / 2.0;
    Coordinate here = lonLat(crs.get(), column, row);
    Coordinate across = lonLat(crs.get(), column + 1, row);
    Coordinate down = lonLat(crs.get(), column, row + 1);
    double squareDegrees =
        (Bounds.unwrap(across.x, here.x) - here.x) * (down.y - here.y)
            - (Bounds.unwrap(down.x, here.x) - here.x) * (across.y - here.y);
    return METRES_PER_DEGREE
        * Math.sqrt(Math.abs(squareDegrees * Math.cos(Math.toRadians(here.y))));
  }

  /** The grid of some of these cells; the window may reach outside. */
  public DemGrid window(Window window) {
    return new DemGrid(
        window.width(),
        window.height(),
        AffineTransformation.translationInstance(window.left(), window.top()).compose(toCrs),
        crs);
  }

  public Window whole() {
    return new Window(0, 0, width, height);
  }

  private Coordinate lonLat(Crs system, double column, double row) {
    Coordinate point = position(column, row);
    return system.toLonLat(point.x, point.y);
  }

  private Envelope lonLatBox(Crs system) {
    double middle = lonLat(system, width / 2.0, height / 2.0).x;
    Envelope box = new Envelope();
    for (int i = 0; i <= STEPS_PER_SIDE; i++) {
      for (int j = 0; j <= STEPS_PER_SIDE; j++) {
        Coordinate point =
            lonLat(
                system, (double) width * i / STEPS_PER_SIDE, (double) height * j / STEPS_PER_SIDE);
        double lon = system.equals(Crs.WGS84) ? point.x : Bounds.unwrap(point.x, middle);
        if (Double.isFinite(lon + point.y)) {
          box.expandToInclude(lon, point.y);
        }
      }
    }
    return box;
  }
}
