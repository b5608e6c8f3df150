package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.scene.Quantiles;

/**
 * How a style's real regions stand at the scales that a sketch decides. All figures are metres.
 *
 * @param floor height of the valley floors above the sea
 * @param relief from lowest to highest ground in the hillier squares of {@link #REFERENCE_SIDE}
 * @param growth relief grows with a square's side to this power, 0 to 1
 * @param dissection how deeply valleys cut the hillier ground: see {@link #dissection(Raster,
 *     double)}
 */
public record TerrainHabits(double floor, double relief, double growth, double dissection) {
  /** Metres: half the side of a usual map. */
  private static final double REFERENCE_SIDE = 16_000;

  // Metres of the cells that regions are measured on, and of the blur that fills their valleys.
  private static final double WORKING_CELL = 300;
  private static final double VALLEY_SCALE = 900;

  // The quantiles of the squares that count as the hillier ground, and as the valley floors.
  private static final double HILLIER = 0.8;
  private static final double LOWER = 0.35;

  // Limits on the growth, which a small region gives only roughly.
  private static final double LEAST_GROWTH = 0.3;
  private static final double MOST_GROWTH = 0.8;

  /** A sketch goes from black to white within about this share of its side. */
  private static final double CLIMB_SPAN = 0.5;

  // A whole sketch is squeezed into a small map, whose real land would be one slope. So on maps of
  // up
  // to so many metres a side that climb has at most this grade. On larger ones the limit soon
  // lifts.
  private static final double LEVEL_SIDE = 4000;
  private static final double WALKABLE = 0.3;

  /** Relief levels off: maps wider than this get no more. */
  private static final double WIDEST = 60_000;

  public static TerrainHabits learn(List<GeoMap> regions) {
    List<Raster> lands = regions.stream().map(TerrainHabits::land).toList();
    int side =
        Math.max(
            2,
            Math.min(
                (int) (REFERENCE_SIDE / WORKING_CELL),
                lands.stream()
                    .mapToInt(land -> Math.min(land.width(), land.height()))
                    .max()
                    .orElseThrow()));
    List<double[]> large = ranges(lands, side);
    double relief =
        Math.max(
            1, Quantiles.of(large.stream().mapToDouble(range -> range[1] - range[0]), HILLIER));
    double halfRelief =
        Math.max(
            1,
            Quantiles.of(
                ranges(lands, side / 2).stream().mapToDouble(range -> range[1] - range[0]),
                HILLIER));
    double growth =
        Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, Math.log(relief / halfRelief) / Math.log(2)));
    double dissection =
        Quantiles.of(
            IntStream.range(0, lands.size())
                .boxed()
                .flatMapToDouble(
                    r -> {
                      float[] land = lands.get(r).values();
                      float[] depth =
                          dissection(working(regions.get(r), regions.get(r).height()), WORKING_CELL)
                              .values();
                      return IntStream.range(0, land.length)
                          .filter(i -> !Float.isNaN(land[i]))
                          .mapToDouble(i -> depth[i]);
                    }),
            HILLIER);
    return new TerrainHabits(
        Math.max(2, Quantiles.of(large.stream().mapToDouble(range -> range[0]), LOWER)),
        relief * Math.pow(REFERENCE_SIDE / (side * WORKING_CELL), growth),
        growth,
        dissection);
  }

  /** Metres from black to white on a map of these sides in metres, if the user does not say. */
  @Internal
  public double whiteOn(double width, double height) {
    double side = Math.sqrt(width * height);
    double steepest = WALKABLE * Math.pow(Math.max(1, side / LEVEL_SIDE), 2);
    return Math.min(steepest * CLIMB_SPAN * side, reliefAcross(CLIMB_SPAN * side));
  }

  /** The height of white, above the floor, on a map with sides of about {@code metres}. */
  public double reliefAcross(double metres) {
    return relief * Math.pow(Math.min(metres, WIDEST) / REFERENCE_SIDE, growth);
  }

  /**
   * The local root mean square of the ground's height above its surroundings within a kilometre or
   * so.
   */
  private static Raster dissection(Raster height, double cell) {
    double sigma = Math.max(1, VALLEY_SCALE / cell);
    Raster squares =
        height.combine(Filters.blur(height, sigma), (h, around) -> (h - around) * (h - around));
    return Filters.blur(squares, 2 * sigma).map(mean -> Math.sqrt(Math.max(0, mean)));
  }

  /** Heights on the working cell, NaN where there is mostly sea or nothing was measured. */
  private static Raster land(GeoMap region) {
    Raster usable = region.water().where(kind -> kind != Water.SEA);
    if (region.measured().isPresent()) {
      usable = usable.combine(region.measured().get().where(flag -> flag != 0), Math::min);
    }
    return working(region, region.height())
        .combine(working(region, usable), (h, share) -> share > 0.5 ? h : Float.NaN);
  }

  private static Raster working(GeoMap region, Raster raster) {
    Grid grid = region.grid();
    return Resampling.resize(
        raster,
        Math.max(2, (int) (grid.widthMetres() / WORKING_CELL)),
        Math.max(2, (int) (grid.heightMetres() / WORKING_CELL)));
  }

  /** The lowest and highest ground of the squares that hold at least half as much land as any. */
  private static List<double[]> ranges(List<Raster> lands, int side) {
    List<DoubleSummaryStatistics> squares = new ArrayList<>();
    int step = Math.max(1, side / 3);
    for (Raster land : lands) {
      for (int top = 0; top == 0 || top + side <= land.height(); top += step) {
        for (int left = 0; left == 0 || left + side <= land.width(); left += step) {
          float[] square = land.window(left, top, side, side).values();
          squares.add(
              IntStream.range(0, square.length)
                  .mapToDouble(i -> square[i])
                  .filter(Double::isFinite)
                  .summaryStatistics());
        }
      }
    }
    long most = squares.stream().mapToLong(square -> square.getCount()).max().orElseThrow();
    return squares.stream()
        .filter(square -> 2 * square.getCount() >= most)
        .map(square -> new double[] {square.getMin(), square.getMax()})
        .toList();
  }
}
