package org.mapremix.rasterize.region;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Coverage;
import org.mapremix.ingest.osm.OsmLayers;
import org.mapremix.rasterize.Coverages;

/**
 * A region's sea: from the coastline where the extract has one, and from the heights elsewhere.
 *
 * @param mask not 0 on the sea
 */
record Sea(ByteRaster mask, List<Polygon> outlines) {
  /** Within this many metres, and at least {@link #COAST_CELLS}, the coastline outranks the DEM. */
  private static final double COAST_METRES = 300;

  private static final double COAST_CELLS = 3;
  private static final double END_CELLS = 1;

  /** Ground this many metres high, away from any coastline, is land that the extract leaves out. */
  private static final double SURELY_LAND = 30;

  private static final int LEAST_LAND_CELLS = 50;

  /** Low ground with roads or buildings on this share of its cells is a polder, not the sea. */
  private static final double SETTLED_SHARE = 0.03;

  static Sea of(Survey survey, OsmLayers osm, Coverage coverage, ByteRaster mapped) {
    Grid grid = survey.grid();
    if (osm.coastline().isEmpty()) {
      boolean coastWouldShow = !osm.cover().isEmpty();
      return traced(
          DemSea.of(
              survey,
              patch ->
                  share(patch, coverage.roads()) + share(patch, coverage.buildings())
                          > SETTLED_SHARE
                      || (coastWouldShow && share(patch, mapped) > 0.5)),
          grid);
    }
    Coastline coast = new Coastline(osm.coastline(), grid);
    Raster toSea = coast.distanceToShore(true);
    double near = Math.max(COAST_CELLS, Math.max(COAST_METRES, survey.demCell()) / grid.cell());
    if (coast.complete()) {
      List<Polygon> outlines = coast.sea();
      Sea sea = new Sea(Coverages.mask(grid, outlines), outlines);
      if (!sea.floods(survey.heights(), toSea, near)) {
        return sea;
      }
    }
    return traced(patchedFromHeights(survey, coast, toSea, near), grid);
  }

  /**
   * The sea at a level that the user named, whatever the coastline says.
   *
   * @param level metres, or {@link RegionSources#NO_SEA}
   */
  static Sea at(Survey survey, double level) {
    Grid grid = survey.grid();
    if (level == RegionSources.NO_SEA) {
      return traced(ByteRaster.zeros(grid.width(), grid.height()), grid);
    }
    Raster above = survey.heights().map(height -> height - level);
    return traced(
        DemSea.flooding(new Survey(grid, above, survey.inside(), survey.demCell())), grid);
  }

  /** The coastline decides beside itself, but not around a loose end; the heights do elsewhere. */
  private static ByteRaster patchedFromHeights(
      Survey survey, Coastline coast, Raster toSea, double near) {
    Raster toLand = coast.distanceToShore(false);
    Raster toEnd = coast.distanceToLooseEnd();
    ByteRaster low =
        DemSea.of(
            survey, patch -> Arrays.stream(patch).allMatch(at -> isLandward(at, toSea, toLand)));
    return ByteRaster.of(
        low.width(),
        low.height(),
        (x, y) -> {
          double toCoast = Math.max(toSea.get(x, y), toLand.get(x, y));
          if (toCoast > near || toEnd.get(x, y) < toCoast + END_CELLS) {
            return low.get(x, y);
          }
          return toSea.get(x, y) < toLand.get(x, y) ? 1 : 0;
        });
  }

  /** Lowers the sea's cells to 0, and puts its voids there. Depths are kept. */
  void level(Raster heights) {
    float[] values = heights.values();
    for (int i = 0; i < values.length; i++) {
      if (mask.values()[i] != 0 && !(values[i] <= 0)) {
        values[i] = 0;
      }
    }
  }

  private boolean floods(Raster heights, Raster toCoast, double near) {
    int flooded = 0;
    for (int i = 0; i < mask.values().length; i++) {
      if (mask.values()[i] != 0
          && toCoast.values()[i] > near
          && heights.values()[i] > SURELY_LAND) {
        flooded++;
      }
    }
    return flooded >= LEAST_LAND_CELLS;
  }

  private static boolean isLandward(int cell, Raster toSea, Raster toLand) {
    return toLand.values()[cell] < toSea.values()[cell];
  }

  private static Sea traced(ByteRaster mask, Grid grid) {
    return new Sea(mask, MaskOutline.of(mask, grid.cell()));
  }

  private static double share(int[] patch, ByteRaster raster) {
    return Arrays.stream(patch).filter(cell -> raster.values()[cell] != 0).count()
        / (double) patch.length;
  }
}
