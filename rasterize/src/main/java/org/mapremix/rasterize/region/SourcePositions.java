package org.mapremix.rasterize.region;

import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.dem.DemGrid;
import org.mapremix.ingest.dem.Window;

/**
 * Where the cells of a grid lie among those of an elevation model. Positions are projected exactly
 * on a coarse lattice and interpolated between, which errs by far less than a hundredth of a cell.
 */
final class SourcePositions {
  /** Cells between the lattice's points. */
  private static final int STEP = 32;

  /** Hears of the grid's cell (x, y), whose centre is at a column and row of the model. */
  interface Visitor {
    void visit(int x, int y, double column, double row);
  }

  private final Grid grid;
  private final DemGrid dem;

  private final int across;
  private final Coordinate[] lattice;

  /** Columns and rows of the model that one cell of the grid spans, but at least 1. */
  private final Coordinate span = new Coordinate(1, 1);

  private final Envelope extent = new Envelope();

  SourcePositions(Grid grid, DemGrid dem) {
    this.grid = grid;
    this.dem = dem;
    across = grid.width() / STEP + 2;
    lattice = new Coordinate[across * (grid.height() / STEP + 2)];
    Crs target = Crs.epsg(grid.epsg());
    Crs source = dem.crs().orElse(target);
    AffineTransformation toCells = inverse(dem);
    double gridLon =
        new GridProjection(grid).toLonLat(grid.widthMetres() / 2, grid.heightMetres() / 2).x;
    double middle = Bounds.unwrap(gridLon, dem.envelope().centre().x);
    for (int i = 0; i < lattice.length; i++) {
      Coordinate point =
          new Coordinate(
              grid.west() + (i % across * STEP + 0.5) * grid.cell(),
              grid.north() - (Math.floorDiv(i, across) * STEP + 0.5) * grid.cell());
      if (!source.equals(target)) {
        Coordinate lonLat = target.toLonLat(point.x, point.y);
        point = source.fromLonLat(lonLat.x, lonLat.y);
        point.x = source.geographic() ? Bounds.unwrap(point.x, middle) : point.x;
      }
      lattice[i] = toCells.transform(point, new Coordinate());
      if (lattice[i].isValid()) {
        extent.expandToInclude(lattice[i]);
      }
    }
    measureSpan((lattice.length / across - 1) / 2 * across + (across - 1) / 2);
  }

  /** The model's cells that resampling needs. */
  static Window needed(Grid grid, DemGrid dem) {
    SourcePositions positions = new SourcePositions(grid, dem);
    Envelope box = positions.extent.copy();
    box.expandBy(2 * positions.span.x + 2, 2 * positions.span.y + 2);
    box = box.intersection(new Envelope(0, dem.width(), 0, dem.height()));
    return box.isNull()
        ? new Window(0, 0, 0, 0)
        : new Window(
            (int) box.getMinX(),
            (int) box.getMinY(),
            (int) Math.ceil(box.getMaxX()) - (int) box.getMinX(),
            (int) Math.ceil(box.getMaxY()) - (int) box.getMinY());
  }

  double columnSpan() {
    return span.x;
  }

  double rowSpan() {
    return span.y;
  }

  /** Visits, from several threads, each cell of the grid whose centre is inside the model. */
  void forEachInside(Visitor visitor) {
    forEachInsideByRow(() -> visitor);
  }

  /** The same, with a visitor of its own for each row. */
  void forEachInsideByRow(Supplier<Visitor> visitors) {
    Raster.forRows(grid.width(), grid.height(), y -> visitRow(y, visitors.get()));
  }

  private void visitRow(int y, Visitor visitor) {
    int upper = y / STEP * across;
    double down = y % STEP / (double) STEP;
    for (int start = 0; start < grid.width(); start += STEP) {
      Coordinate from = between(upper + start / STEP, down);
      Coordinate to = between(upper + start / STEP + 1, down);
      for (int x = start; x < Math.min(grid.width(), start + STEP); x++) {
        double along = (x - start) / (double) STEP;
        double column = from.x + (to.x - from.x) * along;
        double row = from.y + (to.y - from.y) * along;
        if (column >= 0 && column < dem.width() && row >= 0 && row < dem.height()) {
          visitor.visit(x, y, column, row);
        }
      }
    }
  }

  private Coordinate between(int upper, double down) {
    Coordinate a = lattice[upper];
    Coordinate b = lattice[upper + across];
    return new Coordinate(a.x + (b.x - a.x) * down, a.y + (b.y - a.y) * down);
  }

  private void measureSpan(int at) {
    Coordinate here = lattice[at];
    Coordinate east = lattice[at + 1];
    Coordinate south = lattice[at + across];
    if (here.isValid() && east.isValid() && south.isValid()) {
      span.x = Math.max(1, Math.hypot(east.x - here.x, south.x - here.x) / STEP);
      span.y = Math.max(1, Math.hypot(east.y - here.y, south.y - here.y) / STEP);
    }
  }

  private static AffineTransformation inverse(DemGrid dem) {
    try {
      return dem.toCrs().getInverse();
    } catch (NoninvertibleTransformationException e) {
      throw new IllegalArgumentException("cells of no size: " + dem, e);
    }
  }
}
