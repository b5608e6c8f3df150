package org.mapremix.generator.buildings;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.generator.layout.Buckets;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;

/** Grants plots that are on the map and clear of roads, rivers, water, cliffs and each other. */
final class PlotRegister {
  // Metres kept clear between a plot and the edge of a road, or of a river.
  private static final double ROAD_VERGE = 0.6;
  private static final double RIVER_BANK = 3;

  // The greatest rise per metre that is built on, and the most metres that the ground may fall
  // under one building. Its width is taken as that of a square, about this many radii.
  private static final double STEEPEST = 0.62;
  private static final double DEEPEST_FALL = 14;
  private static final double WIDTH_IN_RADII = 1.4;

  /** Metres a side of the buckets in which plots are looked up. */
  private static final int BUCKET = 40;

  private final Land land;
  private final Segments roads;
  private final Segments otherWays;
  private final Buckets index;
  private final List<Plot> plots = new ArrayList<>();

  /** {@code otherWays} are railways and tracks. */
  PlotRegister(Land land, Segments roads, Segments otherWays) {
    this.otherWays = otherWays;
    this.land = land;
    this.roads = roads;
    index = new Buckets(BUCKET, land.extent());
  }

  /** Takes a plot if it is free, with {@code gap} metres to the others. */
  boolean claim(Plot plot, double gap) {
    if (meetsPlot(plot, gap)
        || plot.meetsAny(roads, ROAD_VERGE)
        || plot.meetsAny(otherWays, ROAD_VERGE)
        || plot.meetsAny(land.rivers(), RIVER_BANK)
        || !isFirm(plot)) {
      return false;
    }
    reserve(plot);
    return true;
  }

  /** Grants nothing more on a plot. */
  void reserve(Plot plot) {
    Vec middle = plot.middle();
    double reach = plot.radius();
    index.add(
        plots.size(),
        middle.x() - reach,
        middle.y() - reach,
        middle.x() + reach,
        middle.y() + reach);
    plots.add(plot);
  }

  private boolean meetsPlot(Plot plot, double gap) {
    Vec middle = plot.middle();
    for (int i = index.around(middle.x(), middle.y(), plot.radius() + gap) - 1; i >= 0; i--) {
      if (plot.meets(plots.get(index.found(i)), gap)) {
        return true;
      }
    }
    return false;
  }

  private boolean isFirm(Plot plot) {
    int parts = 1 + (int) (2 * plot.radius() / land.cell());
    for (int i = 0; i <= parts; i++) {
      for (int j = 0; j <= parts; j++) {
        Vec place = plot.at(i / (double) parts, j / (double) parts);
        if (!land.isDry(place) || land.toEdge(place) < 1) {
          return false;
        }
      }
    }
    double slope = land.slope(plot.middle());
    return slope < STEEPEST && slope * plot.radius() * WIDTH_IN_RADII < DEEPEST_FALL;
  }
}
