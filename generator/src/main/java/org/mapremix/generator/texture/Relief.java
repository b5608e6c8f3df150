package org.mapremix.generator.texture;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/**
 * What pix2pix reads of the terrain. Heights count within the land's own range and slopes against
 * its mean slope, so that what was learned on imagery of 500 m applies at any scale.
 */
record Relief(List<Raster> planes) {
  static final int PLANES = 8;

  // The most cells that are sorted to find the range of heights. One in so many is left out at each
  // end, so that a lone peak does not set it.
  private static final int MOST_SAMPLES = 50_000;
  private static final int TAIL_DIVISOR = 50;

  // Floors that keep the usual slope finite and above 0: a share of the cells, and metres per cell.
  private static final double LEAST_LAND = 0.02;
  private static final double LEAST_SLOPE = 1e-3;

  // The range of heights becomes an input this wide, centred on 0, which outliers may take only so
  // far below and above 0. Trained models hold only for these values and those below.
  private static final int HEIGHT_GAIN = 3;
  private static final double HEIGHT_OFFSET = 1.5;
  private static final int LOWEST_INPUT = 2;
  private static final int HIGHEST_INPUT = 3;

  // Blurs, in cells, that show the network a cell's surroundings.
  private static final int NEAR = 1;
  private static final int AROUND = 3;
  private static final int WIDE = 8;

  // What brings the input of drained area to about 0, and the cells of blur that soften its thin
  // lines.
  private static final double AREA_OFFSET = 0.7;
  private static final double AREA_BLUR = 0.7;

  /** The heights of the land in metres, without its lowest and highest fiftieth. */
  record Range(double low, double span) {
    static Range of(GeoMap map) {
      return of(map.height(), cell -> map.water().values()[cell] != Water.SEA);
    }

    static Range of(Raster height, Raster sea) {
      return of(height, cell -> sea.values()[cell] < 0.5);
    }

    private static Range of(Raster height, IntPredicate dry) {
      int count = height.values().length;
      int step = 1 + count / MOST_SAMPLES;
      double[] land =
          IntStream.iterate(0, i -> i < count, i -> i + step)
              .filter(dry)
              .mapToDouble(i -> height.values()[i])
              .sorted()
              .toArray();
      return land.length == 0
          ? new Range(0, 1)
          : new Range(
              land[land.length / TAIL_DIVISOR],
              1
                  + land[land.length - 1 - land.length / TAIL_DIVISOR]
                  - land[land.length / TAIL_DIVISOR]);
    }
  }

  /** A land whose heights span less than {@code leastSpan} metres never reaches high ground. */
  static Relief of(Raster ground, Raster sea, double leastSpan) {
    return of(ground, sea, Range.of(ground, sea), leastSpan);
  }

  /** The same for a part of a land that has this range. */
  static Relief of(Raster ground, Raster sea, Range range, double leastSpan) {
    Raster height = ground.combine(sea, (h, share) -> share > 0.5 ? 0 : h);
    double span = Math.max(range.span(), leastSpan);
    Raster slope = Filters.slope(height);
    double usual =
        (slope.mean() / Math.max(LEAST_LAND, 1 - sea.mean()) + LEAST_SLOPE) * span / range.span();
    ByteRaster water =
        ByteRaster.of(
            sea.width(), sea.height(), (x, y) -> sea.get(x, y) > 0.5 ? Water.SEA : Water.LAND);
    Raster drained =
        Drainage.of(height, Courses.of(water), Dice.of(0))
            .area()
            .map(cells -> Math.log(cells) / 2 - AREA_OFFSET);
    return new Relief(
        List.of(
            height.map(
                h ->
                    Math.max(
                        -LOWEST_INPUT,
                        Math.min(
                            HIGHEST_INPUT,
                            HEIGHT_GAIN * (h - range.low()) / span - HEIGHT_OFFSET))),
            slope.map(rise -> Math.sqrt(rise / usual) * 2 - 2),
            Filters.blur(slope, AROUND).map(rise -> Math.sqrt(rise / usual) * 2 - 2),
            prominence(height, NEAR, usual),
            prominence(height, AROUND, usual),
            prominence(height, WIDE, usual),
            Filters.blur(drained, AREA_BLUR),
            sea));
  }

  private static Raster prominence(Raster height, double reach, double usualSlope) {
    return height.combine(
        Filters.blur(height, reach),
        (h, around) -> 2 * Math.tanh((h - around) / (reach * usualSlope)));
  }
}
