package org.mapremix.generator.landform;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/**
 * A region at one size of cell, prepared for training.
 *
 * @param height metres, with a made-up sea floor, so that the coast is where they cross 0
 * @param sea 1 in the sea, else 0
 * @param weight of each cell in the loss: 0 in filled voids and the open sea
 * @param area cells that drain through each cell
 * @param crestArea see {@link Ridges#area}
 * @param style the vector of the style that it teaches
 */
record RealLand(
    Tier tier,
    Raster height,
    Raster sea,
    Raster weight,
    Raster area,
    Raster crestArea,
    double cell,
    float[] style) {
  /** A level with a shorter side than this many cells is not worth learning from. */
  private static final int LEAST_SIDE = 48;

  /** Metres. Coarser elevation models hold none of what the fine network is for. */
  private static final double COARSEST_LIDAR = 20;

  /** Cells from the coast beyond which the sea teaches nothing. */
  private static final double INSHORE = 10;

  /** Cells from a void or an edge within which lidar teaches nothing. */
  private static final double RIM = 5;

  /** Cells over which the sea floor falls, at first half as steeply as the land beside it. */
  private static final double SHELF = 4;

  /**
   * The region at its own cell times 1, 4/3, 2, 8/3 and so on, which for the usual DEMs gives the
   * cells that maps are made at.
   *
   * @param factor how many of the region's cells make one that is not mere interpolation
   */
  static List<RealLand> pyramid(Tier tier, GeoMap region, int factor, float[] style) {
    int first = Math.max(factor, (int) (0.75 * tier.finestCell() / region.grid().cell()));
    double cell = region.grid().cell() * first;
    if (tier == Tier.FINE && cell > COARSEST_LIDAR) {
      return List.of();
    }
    Raster height = Resampling.shrink(region.height(), first);
    Raster sea = Resampling.shrink(region.water().where(kind -> kind == Water.SEA), first);
    Raster voids =
        region
            .measured()
            .map(measured -> Resampling.shrink(measured.where(flag -> flag == 0), first))
            .orElse(Raster.zeros(sea.width(), sea.height()));
    List<RealLand> levels = new ArrayList<>();
    addHalvings(tier, height, sea, voids, cell, style, levels);
    addHalvings(
        tier,
        threeQuarters(height),
        threeQuarters(sea),
        threeQuarters(voids),
        cell * 4 / 3,
        style,
        levels);
    return levels;
  }

  private static void addHalvings(
      Tier tier,
      Raster height,
      Raster sea,
      Raster voids,
      double cell,
      float[] style,
      List<RealLand> levels) {
    if (Math.min(height.width(), height.height()) < LEAST_SIDE
        || (cell > 1.01 * tier.coarsestCell() && !levels.isEmpty())) {
      return;
    }
    if (cell > 0.99 * tier.finestCell()) {
      levels.add(of(tier, height, sea.map(share -> share > 0.5 ? 1 : 0), voids, cell, style));
    }
    addHalvings(
        tier,
        Resampling.shrink(height, 2),
        Resampling.shrink(sea, 2),
        Resampling.shrink(voids, 2),
        2 * cell,
        style,
        levels);
  }

  /** Averaging straight onto such cells would leave stripes, which whitening brings out. */
  private static Raster threeQuarters(Raster raster) {
    return Resampling.shrink(
        Resampling.scale(raster, 2 / 3.0, 2 / 3.0, raster.width() * 3 / 2, raster.height() * 3 / 2),
        2);
  }

  private static RealLand of(
      Tier tier, Raster dry, Raster sea, Raster voids, double cell, float[] style) {
    int width = dry.width();
    int rows = dry.height();
    Raster offshore = DistanceTransform.to(width, rows, i -> sea.values()[i] == 0);
    Raster steepness = Filters.blur(Filters.slope(dry), 2 * SHELF);
    Raster height =
        Raster.of(
            width,
            rows,
            (x, y) ->
                sea.get(x, y) == 0
                    ? dry.get(x, y)
                    : -(1 + SHELF * steepness.get(x, y))
                        * (1 - Math.exp(-offshore.get(x, y) / SHELF)));
    Courses courses =
        Courses.of(
            ByteRaster.of(width, rows, (x, y) -> sea.get(x, y) == 0 ? Water.LAND : Water.SEA));
    Raster weight =
        Filters.blur(voids, 1)
            .combine(offshore, (share, cells) -> share < 0.2 && cells < INSHORE ? 1 : 0);
    return new RealLand(
        tier,
        height,
        sea,
        tier == Tier.FINE ? withoutRims(weight, voids) : weight,
        Drainage.of(height, courses, Dice.of(0))
            .area()
            .combine(sea, (cells, wet) -> cells * (1 - wet)),
        Ridges.area(height, Dice.of(0)).combine(sea, (cells, wet) -> cells * (1 - wet)),
        cell,
        style);
  }

  /** An edge and a void's rim are creases, which the fine network would take for rough ground. */
  private static Raster withoutRims(Raster weight, Raster voids) {
    Raster known =
        Mirror.inside(voids.map(share -> 1 - share), -1, -1, voids.width() + 2, voids.height() + 2);
    Raster clear =
        DistanceTransform.to(known.width(), known.height(), i -> known.values()[i] < 0.8);
    return Raster.of(
        weight.width(),
        weight.height(),
        (x, y) -> clear.get(x + 1, y + 1) > RIM ? weight.get(x, y) : 0);
  }
}
