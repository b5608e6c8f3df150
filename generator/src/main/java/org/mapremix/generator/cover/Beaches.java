package org.mapremix.generator.cover;

import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/** Sand gathers on low, gentle coasts, most in bays; waves strip it from headlands. */
final class Beaches {
  /** Metres that a beach reaches inland on a straight coast. Bays have up to twice as much. */
  private static final double WIDTH = 70;

  /** Metres round a shore within which its share of sea tells a bay from a headland. */
  private static final double BAY = 400;

  /** A shore with more sea round it than this share is a bare headland. */
  private static final double EXPOSED = 0.6;

  /** The most rise over run from the waterline on which sand stays. */
  private static final double STEEPEST = 0.09;

  private Beaches() {}

  /** 1 on beaches, else 0. */
  static Raster of(GeoMap map) {
    Raster sea = map.water().where(kind -> kind == Water.SEA);
    if (sea.max() == 0) {
      return sea;
    }
    double cell = map.grid().cell();
    Raster inland = DistanceTransform.to(sea.width(), sea.height(), i -> sea.values()[i] > 0);
    Raster exposure = Filters.blur(sea, BAY / cell);
    return Raster.of(
        sea.width(),
        sea.height(),
        (x, y) -> {
          double metres = inland.get(x, y) * cell;
          double shelter = Math.min(2, (EXPOSED - exposure.get(x, y)) / (EXPOSED - 0.5));
          return metres > 0
                  && metres - cell / 2 < WIDTH * shelter
                  && map.height().get(x, y) < STEEPEST * metres
              ? 1
              : 0;
        });
  }
}
