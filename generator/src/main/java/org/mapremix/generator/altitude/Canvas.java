package org.mapremix.generator.altitude;

import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.scene.Dice;

/**
 * A sketch laid over the map's extent on square pixels, with its shores made irregular.
 *
 * @param pixel metres
 * @param greys as in the sketch: NaN where there is no wish
 * @param sea metres to the coast, negative in the sea
 * @param lakes the same for lakes
 * @param towns metres to the nearest painted town
 */
record Canvas(
    Grid grid,
    double pixel,
    Warp warp,
    Raster greys,
    Raster ridges,
    Raster sea,
    Raster lakes,
    Raster towns) {
  // Pixels on the longer side: one for each cell, within these limits.
  private static final int LEAST_SIDE = 256;
  private static final int MOST_SIDE = 512;

  /** Larger cells count as this many metres, so that a coarse preview has its map's canvas. */
  private static final double COARSEST_PIXEL = 30;

  /** The warp's largest bends and their size, as shares of the map's longer side. */
  private static final double BEND = 0.08;

  private static final double BEND_SIZE = 0.009;

  /** The same for the bays and capes that only shores get. */
  private static final double BAY = 0.085;

  private static final double BAY_SIZE = 0.022;

  /** Shores stay as drawn within this share of the side from a drawn town or road. */
  private static final double SHELTER = 0.03;

  /** A lake's coves are this many times smaller than bays along the shore, and half as deep. */
  private static final double COVES_PER_BAY = 3;

  /** The share of their size that capes keep in a lake. */
  private static final double LAKE_CAPES = 0.25;

  static Canvas of(Sketch sketch, Grid grid, Dice dice) {
    double extent = extent(grid);
    double cells = extent / Math.min(grid.cell(), COARSEST_PIXEL);
    double pixel = extent / Math.max(LEAST_SIDE, Math.min(MOST_SIDE, cells));
    int width = Math.max(2, (int) Math.round(grid.widthMetres() / pixel));
    int height = Math.max(2, (int) Math.round(grid.heightMetres() / pixel));
    // A DEM's shapes are real already.
    double looseness = sketch.kind() == Sketch.Kind.DEM ? 0 : extent;
    Warp warp = new Warp(dice.fork("warp"), BEND * extent, BEND_SIZE * looseness);
    Raster known =
        Resampling.resize(sketch.heights().map(grey -> Double.isNaN(grey) ? 0 : 1), width, height);
    Raster greys =
        Resampling.resize(
                sketch.heights().map(grey -> Double.isNaN(grey) ? 0 : grey), width, height)
            .combine(known, (sum, share) -> share > 0.5 ? sum / share : Double.NaN);
    Raster ridges = Resampling.resize(sketch.ridges().where(mark -> mark != 0), width, height);
    Raster towns = distanceToTowns(sketch, width, height);
    Raster freedom =
        towns
            .combine(distanceTo(sketch.roads(), sketch, width, height), Math::min)
            .map(pixels -> Math.min(1, pixels * pixel / (SHELTER * extent)));
    Warp bays = new Warp(dice.fork("bays"), BAY * extent, BAY_SIZE * looseness);
    IntFunction<Raster> drawn =
        kind ->
            drawnShore(
                Resampling.resize(sketch.water().where(value -> value == kind), width, height),
                pixel);
    Warp coves =
        new Warp(dice.fork("coves"), BAY * extent / COVES_PER_BAY, BAY_SIZE * looseness / 2);
    return new Canvas(
        grid,
        pixel,
        warp,
        greys,
        ridges,
        roughened(drawn.apply(Water.SEA), pixel, warp, bays, freedom),
        coved(drawn.apply(Water.LAKE), pixel, coves, freedom),
        towns.map(pixels -> pixels * pixel));
  }

  /** The map's longer side in metres. */
  static double extent(Grid grid) {
    return Math.max(grid.widthMetres(), grid.heightMetres());
  }

  /** A canvas-sized raster's value at a point in map metres. */
  float at(Raster raster, Coordinate point) {
    return raster.sample(point.x / pixel, point.y / pixel);
  }

  /** Pixels to the nearest of the sketch's {@code lines}, on a raster of the given size. */
  static Raster distanceTo(List<LineString> lines, Sketch sketch, int width, int height) {
    boolean[] marked = new boolean[width * height];
    for (LineString line : lines) {
      for (Coordinate point :
          Densifier.densify(line, sketch.width() / (double) width).getCoordinates()) {
        int x = Math.max(0, Math.min(width - 1, (int) (point.x * width / sketch.width())));
        int y = Math.max(0, Math.min(height - 1, (int) (point.y * height / sketch.height())));
        marked[y * width + x] = true;
      }
    }
    return DistanceTransform.to(width, height, i -> marked[i]);
  }

  private static Raster distanceToTowns(Sketch sketch, int width, int height) {
    float[] towns =
        Resampling.resize(sketch.towns().where(mark -> mark != 0), width, height).values();
    return DistanceTransform.to(width, height, i -> towns[i] > 0.5);
  }

  private static Raster drawnShore(Raster share, double pixel) {
    return Filters.blur(
            DistanceTransform.signed(share.width(), share.height(), i -> share.values()[i] > 0.5),
            1)
        .map(pixels -> pixels * pixel);
  }

  /** A lake is small beside the bends, so it grows coves but hardly loses to capes. */
  private static Raster coved(Raster drawn, double pixel, Warp coves, Raster freedom) {
    double reach = 2 * BAY_SIZE * Math.max(drawn.width(), drawn.height()) * pixel;
    if (drawn.min() > reach) {
      return drawn;
    }
    Raster capes = coves.offsets(0, drawn.width(), drawn.height(), 0, pixel);
    return Raster.of(
        drawn.width(),
        drawn.height(),
        (x, y) -> {
          double cape = drawn.get(x, y) > reach ? 0 : capes.get(x, y);
          return drawn.get(x, y) + cape * (cape > 0 ? LAKE_CAPES : freedom.get(x, y));
        });
  }

  private static Raster roughened(
      Raster drawn, double pixel, Warp warp, Warp bays, Raster freedom) {
    int width = drawn.width();
    int height = drawn.height();
    if (drawn.min() > 0 || drawn.max() < 0) {
      return drawn;
    }
    Raster bent = warp.bent(drawn, pixel);
    // Round a pond, an islet or a strait the distance is the same a little way off on either side;
    // those get smaller bays, and so survive.
    Raster straightness =
        Filters.slope(Filters.blur(bent, BAY_SIZE * Math.max(width, height)))
            .map(rise -> Math.min(1, rise / pixel));
    Raster capes = bays.offsets(0, width, height, 0, pixel);
    return Raster.of(
        width,
        height,
        (x, y) -> {
          double wild = bent.get(x, y) + Math.pow(straightness.get(x, y), 2) * capes.get(x, y);
          return drawn.get(x, y) + freedom.get(x, y) * (wild - drawn.get(x, y));
        });
  }
}
