package org.mapremix.rasterize.region;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Grid;
import org.mapremix.ingest.dem.DemGrid;
import org.mapremix.ingest.dem.Window;

/** Lays a region's grid in the UTM zone of its middle. */
final class RegionGrid {
  static final int MIN_SIDE = 4;

  /** Beyond this a single zone stretches the edges by more than a few per cent. */
  private static final double WIDEST_DEGREES = 40;

  /** A grid that will be cut down to the DEM's inside may start this much over the limit. */
  private static final double SLACK = 1.25;

  private static final int STEPS_PER_SIDE = 32;
  private static final double ROUNDING = 1e-6;

  private RegionGrid() {}

  /** The smallest grid that holds the box, with its edges on multiples of the cell. */
  static Grid around(Bounds area, double cell) {
    int epsg = zone(area);
    return requireUsable(lay(project(area, Crs.epsg(epsg)), new Coordinate(0, 0), cell, epsg));
  }

  /** A grid that holds all the models, in line with their cells where they share its system. */
  static Grid around(List<DemGrid> dems, double cell) {
    Optional<Bounds> area =
        dems.stream().flatMap(dem -> dem.bounds().stream()).reduce(Bounds::union);
    int epsg = area.map(RegionGrid::zone).orElse(Grid.WEB_MERCATOR);
    Crs crs = Crs.epsg(epsg);
    Envelope box = new Envelope();
    Coordinate anchor = new Coordinate(0, 0);
    for (DemGrid dem : dems) {
      if (dem.crs().orElse(crs).equals(crs)) {
        box.expandToInclude(dem.envelope());
        anchor = dem.position(0, 0);
      } else {
        box.expandToInclude(project(dem.bounds().orElseThrow(), crs));
      }
    }
    Grid grid = lay(box, anchor, cell, epsg);
    return Math.max(grid.width(), grid.height()) > SLACK * Grid.MAX_SIDE
        ? requireUsable(grid)
        : grid;
  }

  static Grid cut(Grid grid, Window window) {
    return requireUsable(
        new Grid(
            window.width(),
            window.height(),
            grid.cell(),
            grid.west() + window.left() * grid.cell(),
            grid.north() - window.top() * grid.cell(),
            grid.epsg()));
  }

  private static int zone(Bounds area) {
    if (area.east() - area.west() > WIDEST_DEGREES) {
      throw new BadInputException(
          "the area " + area + " is too wide for one flat map; take a part with --bbox");
    }
    return Crs.utmCode(area.middleLon(), area.middleLat());
  }

  private static Envelope project(Bounds area, Crs crs) {
    Envelope box = new Envelope();
    for (int i = 0; i <= STEPS_PER_SIDE; i++) {
      for (int j = 0; j <= STEPS_PER_SIDE; j++) {
        Coordinate point =
            crs.fromLonLat(
                area.west() + (area.east() - area.west()) * i / STEPS_PER_SIDE,
                area.south() + (area.north() - area.south()) * j / STEPS_PER_SIDE);
        if (point.isValid()) {
          box.expandToInclude(point);
        }
      }
    }
    return box;
  }

  private static Grid lay(Envelope box, Coordinate anchor, double cell, int epsg) {
    double west = anchor.x + cell * Math.floor((box.getMinX() - anchor.x) / cell + ROUNDING);
    double north = anchor.y + cell * Math.ceil((box.getMaxY() - anchor.y) / cell - ROUNDING);
    return new Grid(
        (int) Math.max(1, Math.ceil((box.getMaxX() - west) / cell - ROUNDING)),
        (int) Math.max(1, Math.ceil((north - box.getMinY()) / cell - ROUNDING)),
        cell,
        west,
        north,
        epsg);
  }

  private static Grid requireUsable(Grid grid) {
    String size =
        String.format(
            Locale.ROOT,
            "the region would be %d x %d cells of %s m",
            grid.width(),
            grid.height(),
            BigDecimal.valueOf(grid.cell()).stripTrailingZeros().toPlainString());
    int longer = Math.max(grid.width(), grid.height());
    if (longer > Grid.MAX_SIDE) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s, over the limit of %d on a side; use --cell %.0f or more, or a smaller --bbox",
              size,
              Grid.MAX_SIDE,
              Math.ceil(grid.cell() * (longer + 2.0) / Grid.MAX_SIDE)));
    }
    if (Math.min(grid.width(), grid.height()) < MIN_SIDE) {
      throw new BadInputException(
          size + ", under the least of " + MIN_SIDE + " on a side; use a smaller --cell");
    }
    return grid;
  }
}
