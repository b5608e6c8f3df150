package org.mapremix.generator.altitude;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Level;

/**
 * How rugged a region is, place by place, averaged over the distance that a remix keeps: how strong
 * its detail is, and whether that is mostly valleys or mostly knolls. Coarse heights do not tell a
 * smooth plateau from one cut by gullies; this does, and says nothing of where the gullies are.
 */
public final class Roughness {
  /** Detail is parted into bands between these blurs, in a level's cells. */
  private static final double[] BLURS = {0.7, 1.4, 2.8};

  /** Detail is never scaled by more than this, up or down. */
  private static final double MOST_GAIN = 2.5;

  /** Metres of detail that count as none. */
  private static final double FLAT = 0.02;

  // How hard a difference in skew bends the detail, and cuts the streams that drain STREAM cells or
  // more.

  // For each unit of difference in skew: how hard the detail is bent, and how deep streams are cut,
  // both in units of the detail's local strength. Streams begin where this many cells drain.
  private static final double BENDING = 0.1;
  private static final double INCISION = 2;
  private static final double STREAM = 6;

  // A stream is cut fully once the logarithm of its area has grown by this much. The cut is taken
  // relative to a blur of this many cells, so that the mean height stays.
  private static final int STREAM_LOG_RANGE = 3;
  private static final int STREAM_SURROUNDINGS = 4;

  // Strength is averaged over this share of the kept size, and at least this many of a level's
  // cells. Skew is noisier, and is averaged over so many times as far.
  private static final double REACH_SHARE = 0.6;
  private static final int LEAST_REACH = 3;
  private static final double SKEW_REACHES = 1.5;

  // Limits that keep outliers from making spikes: on detail, in units of its strength, where it is
  // bent and where its skew is measured, and on the difference in skew.
  private static final double MOST_BENT = 2.5;
  private static final double MOST_CUBED = 3.5;
  private static final int MOST_SURPLUS = 2;

  private final Raster real;
  private final Raster measured;
  private final int keep;

  /** {@code measured} is 0 where the heights only fill a void, whose smoothness is not kept. */
  Roughness(Raster real, Raster measured, int keep) {
    this.measured = measured;
    this.real = real;
    this.keep = keep;
  }

  /** Gives {@code made}'s finest detail the local character of the region's. */
  Raster impose(Level level, Raster made, Drainage drainage) {
    Match match = new Match(level);
    return match.strengths(match.lean(made, drainage.area()));
  }

  /** The region as one level sees it. */
  private final class Match {
    private final Level level;
    private final Raster wanted;
    private final double reach;
    private final Raster trust;

    Match(Level level) {
      this.level = level;
      wanted = Resampling.shrink(real, level.factor());
      reach = Math.max(LEAST_REACH, REACH_SHARE * keep / level.factor());
      trust =
          withMargin(
              Filters.blur(Resampling.shrink(measured, level.factor()), reach / 2)
                  .map(share -> share * share));
    }

    /**
     * Where the region leans more to valleys, deepens hollows and streams; elsewhere, raises
     * knolls.
     */
    Raster lean(Raster made, Raster area) {
      Raster detail = above(made, BLURS[1]);
      Raster strength = strength(detail);
      Raster excess =
          skew(detail)
              .combine(withMargin(skew(above(wanted, BLURS[1]))), (have, want) -> have - want);
      Raster streams =
          above(
              Filters.blur(
                  area.map(cells -> within(Math.log(cells / STREAM) / STREAM_LOG_RANGE, 0, 1)),
                  BLURS[0]),
              STREAM_SURROUNDINGS);
      return Raster.of(
          made.width(),
          made.height(),
          (x, y) -> {
            double z = within(detail.get(x, y) / strength.get(x, y), -MOST_BENT, MOST_BENT);
            double surplus =
                within(excess.get(x, y), -MOST_SURPLUS, MOST_SURPLUS) * trust.get(x, y);
            double drop =
                BENDING * surplus * (z * z - 1)
                    + INCISION * Math.max(0, surplus) * streams.get(x, y);
            return made.get(x, y) - drop * strength.get(x, y);
          });
    }

    /** Scales each band of detail to the region's local strength. */
    Raster strengths(Raster made) {
      Raster result = made;
      for (int i = 0; i < BLURS.length; i++) {
        Raster band = band(made, i);
        Raster gain =
            withMargin(strength(band(wanted, i)))
                .combine(
                    strength(band), (want, have) -> within(want / have, 1 / MOST_GAIN, MOST_GAIN));
        Raster before = result;
        result =
            Raster.of(
                made.width(),
                made.height(),
                (x, y) ->
                    before.get(x, y) + band.get(x, y) * (gain.get(x, y) - 1) * trust.get(x, y));
      }
      return result;
    }

    private Raster strength(Raster detail) {
      return Filters.blur(detail.map(value -> value * value), reach)
          .map(mean -> Math.sqrt(Math.max(0, mean)) + FLAT);
    }

    /** Negative where narrow valleys cut broad uplands, positive where knolls stand on a plain. */
    private Raster skew(Raster detail) {
      return Filters.blur(
          detail.combine(
              strength(detail),
              (value, usual) -> Math.pow(within(value / usual, -MOST_CUBED, MOST_CUBED), 3)),
          SKEW_REACHES * reach);
    }

    private Raster withMargin(Raster raster) {
      return raster.window(-level.margin(), -level.margin(), level.width(), level.height());
    }
  }

  private static Raster band(Raster height, int index) {
    return Filters.blur(height, index == 0 ? 0 : BLURS[index - 1])
        .combine(Filters.blur(height, BLURS[index]), (a, b) -> a - b);
  }

  private static Raster above(Raster height, double blur) {
    return height.combine(Filters.blur(height, blur), (h, around) -> h - around);
  }

  private static double within(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
