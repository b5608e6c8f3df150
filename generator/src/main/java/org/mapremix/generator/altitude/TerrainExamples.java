package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.scene.View;

/** Squares of real ground at every size of cell that the regions truly measure. */
public final class TerrainExamples {
  /** The least side, in cells no finer than its DEM's, that leaves a square to hold out. */
  public static final int LEAST_SIDE = 2 * (RealLevel.CROP + RealLevel.RIM);

  /** Nothing is generated from cells larger than this many metres, unless the region's own are. */
  private static final double LARGEST_CELL = 1600;

  // A level with cells below this share of its DEM's holds only interpolation. Such a region is
  // coarsened to at least the second share.
  private static final double FINEST_SHARE = 0.7;
  private static final double COARSENED_SHARE = 0.85;

  // Radar DEMs of about 30 m are speckled. This many cells of blur, on cells between these metres,
  // keep the networks from learning that.
  private static final double DESPECKLE = 0.7;
  private static final int FINEST_RADAR = 20;
  private static final int COARSEST_RADAR = 45;

  /** Levels are drawn by this power of their size, so that the small coarse ones get their turn. */
  private static final double SIZE_POWER = 0.3;

  /** A square in one of its eight flips and turns. */
  record Crop(RealLevel level, int left, int top, int turn) {}

  private final List<RealLevel> levels;
  private final List<RealLevel> heldOut;
  private final double[] cumulative;

  private TerrainExamples(List<RealLevel> all) {
    levels = all.stream().filter(level -> level.crops().length > 0).toList();
    heldOut = all.stream().filter(level -> level.heldOut().length > 0).toList();
    cumulative =
        levels.stream().mapToDouble(level -> Math.pow(level.crops().length, SIZE_POWER)).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
  }

  /** Refuses regions that together hold too little measured land. */
  public static TerrainExamples of(List<GeoMap> regions) {
    List<RealLevel> all =
        regions.parallelStream().flatMap(region -> pyramid(region).stream()).toList();
    if (all.stream().noneMatch(level -> level.crops().length > 0 && level.heldOut().length > 0)) {
      GeoMap first = regions.get(0);
      double cell = first.grid().cell() * finestFactor(first);
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "too small to learn from: training needs about %d x %d cells of measured land (%.1f km a side at %.0f m a cell), not counting sea and voids",
              LEAST_SIDE,
              LEAST_SIDE,
              LEAST_SIDE * cell / 1000,
              cell));
    }
    return new TerrainExamples(all);
  }

  /** How many different squares there are to learn from, flips and turns aside. */
  public long size() {
    return levels.stream().mapToLong(level -> level.crops().length).sum();
  }

  Crop training(SplittableRandom random) {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
    RealLevel level = levels.get(found < 0 ? -found - 1 : found);
    return pick(level, level.crops(), random);
  }

  Crop heldOut(SplittableRandom random) {
    RealLevel level = heldOut.get(random.nextInt(heldOut.size()));
    return pick(level, level.heldOut(), random);
  }

  private static Crop pick(RealLevel level, int[] corners, SplittableRandom random) {
    int corner = corners[random.nextInt(corners.length)];
    return new Crop(
        level, corner % level.width(), corner / level.width(), random.nextInt(View.TURNS));
  }

  /** How many of the region's cells make one, along a side, that is not mere interpolation. */
  public static int finestFactor(GeoMap region) {
    double demCell =
        region.info().details().get(MapInfo.DEM_CELL) instanceof Number metres
            ? metres.doubleValue()
            : 0;
    return region.grid().cell() >= FINEST_SHARE * demCell
        ? 1
        : (int) Math.ceil(COARSENED_SHARE * demCell / region.grid().cell());
  }

  private static List<RealLevel> pyramid(GeoMap region) {
    int factor = finestFactor(region);
    double cell = region.grid().cell() * factor;
    Raster height = Resampling.shrink(region.height(), factor);
    if (cell > FINEST_RADAR && cell < COARSEST_RADAR) {
      height = Filters.blur(height, DESPECKLE);
    }
    Raster fullSea = region.water().where(kind -> kind == Water.SEA);
    Raster unusable =
        Resampling.shrink(
            region
                .measured()
                .map(measured -> measured.where(flag -> flag == 0).combine(fullSea, Math::max))
                .orElse(fullSea),
            factor);
    Raster sea = Resampling.shrink(fullSea, factor);
    List<RealLevel> levels = new ArrayList<>();
    while (Math.min(height.width(), height.height()) >= RealLevel.CROP + 2 * RealLevel.RIM
        && (levels.isEmpty() || cell <= LARGEST_CELL)) {
      Raster share = sea;
      ByteRaster water =
          ByteRaster.of(
              sea.width(), sea.height(), (x, y) -> share.get(x, y) > 0.5 ? Water.SEA : Water.LAND);
      levels.add(RealLevel.of(height, unusable, water, cell, levels.isEmpty()));
      height = Resampling.shrink(height, 2);
      unusable = Resampling.shrink(unusable, 2);
      sea = Resampling.shrink(sea, 2);
      cell *= 2;
    }
    return levels;
  }
}
