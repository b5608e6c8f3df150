package org.mapremix.generator.texture;

import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/**
 * What pix2pix reads of the terrain. Heights count within the land's own range and slopes against
 * its mean slope, so that what was learned on imagery of 500 m applies at any scale.
 */
record Relief(List<Raster> planes) {
  static final int PLANES = 8;
  private static final int MOST_SAMPLES = 50_000;

  /** The heights of the land in metres, without its lowest and highest fiftieth. */
  record Range(double low, double span) {
    static Range of(Raster height, Raster sea) {
      int step = 1 + height.values().length / MOST_SAMPLES;
      double[] land =
          IntStream.range(0, height.values().length)
              .filter(i -> i % step == 0 && sea.values()[i] < 0.5)
              .mapToDouble(i -> height.values()[i])
              .sorted()
              .toArray();
      return land.length == 0
          ? new Range(0, 1)
          : new Range(
              land[land.length / 50],
              1 + land[land.length - 1 - land.length / 50] - land[land.length / 50]);
    }
  }

  /** A land whose heights span less than {@code leastSpan} metres never reaches high ground. */
  static Relief of(Raster ground, Raster sea, double leastSpan) {
    Raster height = ground.combine(sea, (h, share) -> share > 0.5 ? 0 : h);
    Range range = Range.of(height, sea);
    double span = Math.max(range.span(), leastSpan);
    Raster slope = Filters.slope(height);
    double usual = (slope.mean() / Math.max(0.02, 1 - sea.mean()) + 1e-3) * span / range.span();
    ByteRaster water =
        ByteRaster.of(
            sea.width(), sea.height(), (x, y) -> sea.get(x, y) > 0.5 ? Water.SEA : Water.LAND);
    Raster drained =
        Drainage.of(height, Courses.of(water), Dice.of(0))
            .area()
            .map(cells -> Math.log(cells) / 2 - 0.7);
    return new Relief(
        List.of(
            height.map(h -> Math.max(-2, Math.min(3, 3 * (h - range.low()) / span - 1.5))),
            slope.map(rise -> Math.sqrt(rise / usual) * 2 - 2),
            Filters.blur(slope, 3).map(rise -> Math.sqrt(rise / usual) * 2 - 2),
            prominence(height, 1, usual),
            prominence(height, 3, usual),
            prominence(height, 8, usual),
            Filters.blur(drained, 0.7),
            sea));
  }

  private static Raster prominence(Raster height, double reach, double usualSlope) {
    return height.combine(
        Filters.blur(height, reach),
        (h, around) -> 2 * Math.tanh((h - around) / (reach * usualSlope)));
  }
}
