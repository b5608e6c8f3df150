package org.mapremix.generator.zoom;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.rasterize.Coverages;

/**
 * Lays a map's sea and lakes on finer cells, with smooth shores, and brings the ground to meet
 * them. Houses and roads stay dry.
 */
@Internal
public final class FinerWaters {
  /** Outlines are blurred by this share of the map's cell, which takes the steps out of them. */
  private static final double ROUNDING = 0.4;

  /**
   * Invented outlines also bend by up to this share of that cell, or they would run in eight
   * directions.
   */
  private static final double BEND = 0.45;

  /** Metres beside a house or a road that are kept dry. */
  private static final double QUAY = 3;

  /** Metres by which the ground at a shore stands above the water, and the sea floor below it. */
  private static final double LIP = 0.1;

  private final GeoMap map;
  private final Tile tile;
  private final Grid grid;
  private final Features features;
  private final Dice dice;
  private final double rounding;

  /** {@code features} are the map's, in the tile's metres. */
  public FinerWaters(GeoMap map, Tile tile, Features features, Dice dice) {
    this.dice = dice;
    this.map = map;
    this.tile = tile;
    this.features = features;
    grid = tile.on(map.grid());
    rounding = ROUNDING * map.grid().cell() / tile.cell();
  }

  /** Metres from which the map's water bears on a place. */
  public static double reach(Grid map) {
    return (4 * ROUNDING + BEND) * map.cell();
  }

  public Ground fit(Raster land) {
    Raster height = land.copy();
    ByteRaster water = ByteRaster.zeros(tile.width(), tile.height());
    Tile old = tile.covering(map.grid().cell());
    Optional<Raster> built = features.water().isEmpty() ? Optional.empty() : Optional.of(built());
    share(false, built).ifPresent(lakes -> fillLakes(lakes, levels(old), height, water));
    share(true, built).ifPresent(sea -> fillSea(sea, height, water));
    if (map.features().water().stream().anyMatch(WaterBody::sea)) {
      Raster sunken =
          tile.read(
              Raster.of(
                  old.width(),
                  old.height(),
                  (x, y) ->
                      map.height().clamped(old.left() + x, old.top() + y) < 0
                              && map.water().clamped(old.left() + x, old.top() + y) != Water.SEA
                          ? 1
                          : 0),
              old);
      for (int cell = 0; cell < water.values().length; cell++) {
        if (water.values()[cell] == Water.LAND && sunken.values()[cell] < 0.1) {
          height.values()[cell] = (float) Math.max(LIP, height.values()[cell]);
        }
      }
    }
    return new Ground(grid, height, water, features.rivers());
  }

  private static void fillLakes(Raster share, Raster levels, Raster height, ByteRaster water) {
    for (int cell = 0; cell < water.values().length; cell++) {
      float wet = share.values()[cell];
      if (wet > 0.5) {
        water.values()[cell] = Water.LAKE;
        height.values()[cell] = levels.values()[cell];
      } else if (wet > 0) {
        height.values()[cell] = toward(height.values()[cell], levels.values()[cell] + LIP, wet);
      }
    }
  }

  private static void fillSea(Raster share, Raster height, ByteRaster water) {
    for (int cell = 0; cell < water.values().length; cell++) {
      float wet = share.values()[cell];
      if (wet > 0.5) {
        water.values()[cell] = Water.SEA;
        height.values()[cell] = toward(Math.min(0, height.values()[cell]), -LIP, 1 - wet);
      } else if (wet > 0) {
        height.values()[cell] = toward(height.values()[cell], LIP, wet);
      }
    }
  }

  /** {@code nearness} is a half at the shore, and 0 far from it. */
  private static float toward(double height, double level, double nearness) {
    return (float) (height + 2 * nearness * (level - height));
  }

  /** The blurred share of sea or of lakes, if the tile has any. */
  private Optional<Raster> share(boolean sea, Optional<Raster> built) {
    List<Polygon> outlines =
        features.water().stream()
            .filter(body -> body.sea() == sea)
            .map(WaterBody::outline)
            .toList();
    if (outlines.isEmpty()) {
      return Optional.empty();
    }
    ByteRaster mask = Coverages.mask(grid, outlines);
    // Outlines end at the map's edge, and the water does not.
    int rim = (int) Math.ceil(map.grid().cell() / 2 / tile.cell());
    int columns = (int) (map.grid().widthMetres() / tile.cell());
    int rows = (int) (map.grid().heightMetres() / tile.cell());
    double step = tile.cell() / map.grid().cell();
    double bend = map.mapped().isPresent() ? 0 : BEND / step;
    Raster wet =
        Raster.of(
            tile.width(),
            tile.height(),
            (x, y) -> {
              int column = tile.left() + x;
              int row = tile.top() + y;
              int east = (int) Math.round(bend * dice.smooth(column * step, row * step));
              int south = (int) Math.round(bend * dice.smooth(row * step, column * step + 99));
              return mask.clamped(
                  Math.max(rim, Math.min(columns - 1 - rim, column + east)) - tile.left(),
                  Math.max(rim, Math.min(rows - 1 - rim, row + south)) - tile.top());
            });
    boolean surveyed = !sea && map.mapped().isPresent();
    return Optional.of(
        Filters.blur(wet, surveyed ? Math.min(2, rounding) : rounding)
            .combine(built.orElseThrow(), (share, dry) -> Math.max(0, Math.min(share, 1 - dry))));
  }

  /** 1 under houses and roads, and a half at the quay's edge. */
  private Raster built() {
    List<Road> paved =
        features.roads().stream().filter(road -> !road.bridge() && !road.tunnel()).toList();
    Coverage covered =
        Coverages.of(grid, new Features(List.of(), paved, features.buildings(), List.of()));
    return DistanceTransform.to(
            tile.width(),
            tile.height(),
            cell -> covered.roads().values()[cell] != 0 || covered.buildings().values()[cell] != 0)
        .map(cells -> Math.max(0, 1 - cells * tile.cell() / QUAY / 2));
  }

  /** That of the nearest of the map's lake cells; for a pond that has none, the ground's. */
  private Raster levels(Tile old) {
    Raster levels =
        Raster.of(old.width(), old.height(), (x, y) -> levelAt(old.left() + x, old.top() + y));
    double step = tile.cell() / old.cell();
    return Raster.of(
        tile.width(),
        tile.height(),
        (x, y) ->
            levels.sample(
                (tile.left() + x + 0.5) * step - old.left(),
                (tile.top() + y + 0.5) * step - old.top()));
  }

  private double levelAt(int column, int row) {
    double level = map.height().clamped(column, row);
    int nearest = Integer.MAX_VALUE;
    for (int down = -2; down <= 2; down++) {
      for (int across = -2; across <= 2; across++) {
        int far = across * across + down * down;
        if (far < nearest && map.water().clamped(column + across, row + down) == Water.LAKE) {
          nearest = far;
          level = map.height().clamped(column + across, row + down);
        }
      }
    }
    return level;
  }
}
