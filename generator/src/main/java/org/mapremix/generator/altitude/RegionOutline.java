package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Curves;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;

/**
 * What a remix keeps of a region: coarse heights and roughness, coast, large lakes and main rivers.
 */
public final class RegionOutline {
  /** A river is kept from where it drains this many squares of the kept size. */
  private static final double MAIN_RIVER = 8;

  // The sea floor falls this much per metre from the shore, down to the least depth in metres plus
  // so many times the height of the land nearby. Deeper, it would drown a low coast in the
  // averaging.
  private static final double SEA_FLOOR_SLOPE = 0.05;
  private static final int LEAST_DEPTH = 2;
  private static final int DEPTH_PER_HEIGHT = 2;

  // The kept size over these gives the blur on shores, the distance from the coast within which the
  // new terrain decides what is sea, and the blur on rivers. The blurs remove the real ones' finer
  // shapes.
  private static final double SHORE_BLUR_DIVISOR = 5.0;
  private static final int SHORE_PLAY_DIVISOR = 4;
  private static final double RIVER_BLUR_DIVISOR = 2.5;

  /** How far a kept river's new bends reach, as a share of the kept size. */
  private static final double RIVER_BENDS = 0.2;

  private RegionOutline() {}

  /** {@code keep} is in the region's cells; 1 keeps its heights whole. */
  public static Outline of(GeoMap region, int keep, Dice dice) {
    Grid grid = region.grid();
    Level level = new Level(grid, Integer.highestOneBit(keep), Outline.MARGIN);
    Raster sea = shore(region, Water.SEA, keep);
    Raster land = Filters.blur(region.height().map(h -> Math.max(0, h)), keep / 2.0);
    // DEMs hold the sea at 0; a floor that slopes away keeps the coast in place through averaging.
    Raster height =
        Raster.of(
            grid.width(),
            grid.height(),
            (x, y) ->
                region.water().get(x, y) != Water.SEA
                    ? region.height().get(x, y)
                    : -Math.min(
                        SEA_FLOOR_SLOPE * Math.abs(sea.get(x, y)),
                        LEAST_DEPTH + DEPTH_PER_HEIGHT * land.get(x, y)));
    double extraBlur = Math.sqrt((keep * keep - level.factor() * level.factor()) / 12.0);
    Raster coarse =
        Resampling.shrink(Filters.blur(height, extraBlur), level.factor())
            .window(-level.margin(), -level.margin(), level.width(), level.height());
    Raster measured =
        region
            .measured()
            .map(flags -> flags.where(flag -> flag != 0))
            .orElse(Raster.filled(grid.width(), grid.height(), 1));
    Waters waters =
        new Waters(
            sea,
            shore(region, Water.LAKE, keep),
            keep * grid.cell() / SHORE_PLAY_DIVISOR,
            mainRivers(region, keep, dice));
    return new Outline(
        level, coarse, waters, Optional.of(new Roughness(height, measured, keep)), 0);
  }

  private static Raster shore(GeoMap region, int kind, int keep) {
    Raster share =
        Filters.blur(region.water().where(value -> value == kind), keep / SHORE_BLUR_DIVISOR);
    return DistanceTransform.signed(share.width(), share.height(), i -> share.values()[i] > 0.5)
        .map(cells -> cells * region.grid().cell());
  }

  /** The trunks of the real drainage, smoothed to the kept scale and given bends of their own. */
  private static List<Guide> mainRivers(GeoMap region, int keep, Dice dice) {
    Grid grid = region.grid();
    Drainage drainage = Drainage.of(region.height(), Courses.of(region.water()), Dice.of(0));
    double least = Math.max(MAIN_RIVER * keep * keep, 1e6 / (grid.cell() * grid.cell()));
    Warp bends = new Warp(dice.fork("bends"), keep * grid.cell(), RIVER_BENDS * keep * grid.cell());
    List<Guide> guides = new ArrayList<>();
    Map<Integer, Coordinate> placed = new HashMap<>();
    for (int[] stem : drainage.stems(cell -> drainage.area().values()[cell] >= least)) {
      List<Coordinate> points =
          Curves.smoothed(Curves.centres(stem, grid), keep / RIVER_BLUR_DIVISOR);
      points = new ArrayList<>(points.stream().map(bends::moved).toList());
      Coordinate mouth = placed.get(stem[stem.length - 1]);
      if (mouth != null) {
        points.set(points.size() - 1, mouth);
      } else {
        Guide.beyond(Curves.centres(stem, grid).get(stem.length - 1), grid, grid.cell())
            .ifPresent(points::add);
      }
      for (int i = 0; i < stem.length; i++) {
        placed.putIfAbsent(stem[i], points.get(i));
      }
      guides.add(new Guide(Shapes.line(points), 0, false));
    }
    return guides;
  }
}
