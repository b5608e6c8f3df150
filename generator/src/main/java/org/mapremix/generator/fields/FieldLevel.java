package org.mapremix.generator.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.Layer;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

/**
 * What a field's network reads at one scale. No plane depends on which way is north, since the
 * little data there is would teach directions that mean nothing.
 *
 * @param inputs the planes' values, cell after cell, which is how they are read
 * @param steepness rise over run
 * @param offshore cells from the land
 */
record FieldLevel(int depth, float[] inputs, Raster steepness, Raster offshore) {
  /** Cells of the finest level in metres: that of the DEMs that the fields are learned on. */
  static final double FINEST_CELL = 90;

  // The scales that a field is swept at, and the inputs that describe a cell's ground at each.
  static final int LEVELS = 3;
  static final int PLANES = 16;

  /** Each level's cells are this many times as wide as the next finer one's. */
  private static final int STEP = 4;

  /** The share of sea from which a cell has no land. */
  private static final double ALL_SEA = 0.999;

  /** Lines count as strips of this many metres. */
  private static final double STRIP = 30;

  /**
   * The least metres over which the altitude input runs its whole range, so that hills get no tree
   * line.
   */
  private static final double LEAST_SPAN = 1500;

  /** How often a line is sampled in the width of a cell. */
  private static final int SAMPLES_PER_CELL = 4;

  // Blurs, in a level's cells, that show the network its surroundings. Like the numbers below they
  // shape its inputs, so trained styles hold only for these values.
  private static final int NEAR = 1;
  private static final int AROUND = 3;
  private static final int WIDE = 8;

  // These bring the logarithm of the drained cells to about unit size.
  private static final int AREA_DIVISOR = 3;
  private static final double AREA_OFFSET = 0.5;

  /**
   * Height is measured above the streams that drain 1 km², and above the rivers that drain this
   * many.
   */
  private static final int RIVER_KM2 = 20;

  // Where nearness is a half: metres from the sea, and cells from a river at two scales.
  private static final int COAST = 1000;
  private static final double BANK = 1.5;
  private static final int VALLEY = 6;

  // Rise over run that is added to slopes, so that plains give finite inputs, and a gain that puts
  // the input's 0 at about one in ten.
  private static final double LEAST_SLOPE = 0.01;
  private static final int SLOPE_GAIN = 10;

  /** Metres above a channel from which that input grows only as the logarithm. */
  private static final int RISE_UNIT = 10;

  /** One scale's heights, and the planes that depend neither on the roads nor on the field. */
  record Terrain(Raster height, List<Raster> planes, Raster steepness, Raster offshore) {}

  /** Coarsest first. Each covers the ground's extent exactly. */
  static List<FieldLevel> pyramid(Field field, Ground ground, List<Road> roads) {
    return pyramid(field, survey(ground, field != Field.RIVERS), ground.grid(), roads);
  }

  /** The same from a {@link #survey}. */
  static List<FieldLevel> pyramid(Field field, List<Terrain> survey, Grid grid, List<Road> roads) {
    boolean covers = field.layer() == Layer.COVER;
    List<Raster> shares =
        scales(
            field == Field.BUILDINGS || covers
                ? roads.stream().map(Road::line).toList()
                : List.of(),
            grid);
    List<FieldLevel> levels = new ArrayList<>();
    for (Terrain terrain : survey) {
      Raster share = shares.get(levels.size());
      List<Raster> planes = new ArrayList<>(terrain.planes);
      planes.add(covers ? altitude(terrain.height) : share.map(FieldLevel::shareInput));
      planes.add(Filters.blur(share, NEAR).map(FieldLevel::shareInput));
      planes.add(Filters.blur(share, AROUND).map(FieldLevel::shareInput));
      levels.add(
          new FieldLevel(levels.size(), interleaved(planes), terrain.steepness, terrain.offshore));
    }
    return levels;
  }

  private static float[] interleaved(List<Raster> planes) {
    int width = planes.get(0).width();
    float[] inputs = new float[planes.get(0).values().length * PLANES];
    Raster.forRows(
        width,
        planes.get(0).height(),
        y -> {
          for (int plane = 0; plane < PLANES; plane++) {
            float[] values = planes.get(plane).values();
            for (int cell = y * width; cell < (y + 1) * width; cell++) {
              inputs[cell * PLANES + plane] = values[cell];
            }
          }
        });
    return inputs;
  }

  /** What all fields read alike, at each scale. */
  static List<Terrain> survey(Ground ground, boolean withRivers) {
    Grid grid = ground.grid();
    List<Raster> heights = scales(ground.height().map(h -> Math.max(h, 0)), grid);
    List<Raster> seas = scales(ground.water().where(kind -> kind == Water.SEA), grid);
    List<Raster> rivers =
        scales(withRivers ? ground.rivers().stream().map(River::line).toList() : List.of(), grid);
    return IntStream.range(0, LEVELS)
        .mapToObj(
            depth ->
                terrain(
                    heights.get(depth),
                    seas.get(depth),
                    rivers.get(depth),
                    grid.widthMetres() / heights.get(depth).width()))
        .toList();
  }

  private static List<Raster> scales(List<LineString> lines, Grid grid) {
    return scales(
        share(lines, grid, cells(grid.widthMetres(), grid), cells(grid.heightMetres(), grid)),
        grid);
  }

  private static List<Raster> scales(Raster source, Grid grid) {
    int width = cells(grid.widthMetres(), grid);
    int height = cells(grid.heightMetres(), grid);
    Raster finest = Resampling.resize(source, width, height);
    return IntStream.range(0, LEVELS)
        .mapToDouble(depth -> Math.pow(STEP, LEVELS - 1 - depth))
        .mapToObj(
            factor ->
                Resampling.resize(
                    finest,
                    Math.max(2, (int) Math.round(width / factor)),
                    Math.max(2, (int) Math.round(height / factor))))
        .toList();
  }

  private static int cells(double metres, Grid grid) {
    return Math.max(2, (int) Math.round(metres / Math.max(FINEST_CELL, grid.cell())));
  }

  int width() {
    return steepness.width();
  }

  int height() {
    return steepness.height();
  }

  /**
   * The share of each cell that the lines cover, on {@code width} × {@code height} cells over the
   * grid.
   */
  static Raster share(List<LineString> lines, Grid grid, int width, int height) {
    Raster share = Raster.zeros(width, height);
    double across = grid.widthMetres() / width;
    double along = grid.heightMetres() / height;
    for (LineString line : lines) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        Coordinate from = line.getCoordinateN(i - 1);
        Coordinate to = line.getCoordinateN(i);
        int steps = (int) Math.ceil(from.distance(to) / (across / SAMPLES_PER_CELL));
        for (int k = 0; k < steps; k++) {
          double t = (k + 0.5) / steps;
          int x = Math.max(0, Math.min(width - 1, (int) ((from.x + t * (to.x - from.x)) / across)));
          int y = Math.max(0, Math.min(height - 1, (int) ((from.y + t * (to.y - from.y)) / along)));
          share.values()[y * width + x] +=
              (float) (from.distance(to) / steps * STRIP / (across * along));
        }
      }
    }
    return share.map(covered -> Math.min(1, covered));
  }

  private static Terrain terrain(Raster height, Raster sea, Raster rivers, double cell) {
    Raster steepness = Filters.slope(height).map(rise -> rise / cell);
    Raster around = Filters.blur(steepness, AROUND);
    ByteRaster water =
        ByteRaster.of(
            sea.width(), sea.height(), (x, y) -> sea.get(x, y) > 0.5 ? Water.SEA : Water.LAND);
    Drainage drainage = Drainage.of(height, Courses.of(water), Dice.of(0));
    double cellsPerKm2 = 1e6 / (cell * cell);
    Raster area = drainage.area().map(cells -> Math.log(cells) / AREA_DIVISOR - AREA_OFFSET);
    List<Raster> planes =
        List.of(
            steepness.map(FieldLevel::slopeInput),
            around.map(FieldLevel::slopeInput),
            prominence(height, around, NEAR, cell),
            prominence(height, around, AROUND, cell),
            prominence(height, around, WIDE, cell),
            area,
            Filters.blur(area, NEAR),
            drainage.heightAboveChannel(height, cellsPerKm2).map(FieldLevel::riseInput),
            drainage.heightAboveChannel(height, RIVER_KM2 * cellsPerKm2).map(FieldLevel::riseInput),
            sea,
            nearness(sea, 0.5, COAST / cell),
            nearness(rivers, 0, BANK),
            nearness(rivers, 0, VALLEY));
    return new Terrain(
        height,
        planes,
        steepness,
        DistanceTransform.to(sea.width(), sea.height(), i -> sea.values()[i] < ALL_SEA));
  }

  /** From -2 at the lowest to 2 at the highest, or less in land too low to have a tree line. */
  private static Raster altitude(Raster height) {
    double low = height.min();
    double span = Math.max(LEAST_SPAN, height.max() - low);
    return height.map(h -> 4 * (h - low) / span - 2);
  }

  private static Raster prominence(Raster height, Raster steepness, double sigma, double cell) {
    return height
        .combine(Filters.blur(height, sigma), (h, around) -> h - around)
        .combine(
            steepness,
            (rise, slope) ->
                2 * rise / (Math.abs(rise) + (slope + LEAST_SLOPE) * cell * sigma / 2));
  }

  /** 1 on cells whose share is above {@code least}, and a half {@code reach} cells away. */
  private static Raster nearness(Raster share, double least, double reach) {
    return DistanceTransform.to(share.width(), share.height(), i -> share.values()[i] > least)
        .map(distance -> 1 / (1 + distance * distance / (reach * reach)));
  }

  private static double slopeInput(double slope) {
    return Math.log(SLOPE_GAIN * (slope + LEAST_SLOPE));
  }

  private static double riseInput(double metres) {
    return Math.log(1 + Math.max(0, metres) / RISE_UNIT) / 2 - 1;
  }

  private static double shareInput(double share) {
    return 2 * Math.sqrt(Math.max(0, share));
  }
}
