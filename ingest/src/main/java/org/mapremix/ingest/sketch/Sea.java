package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.SeaLevel;
import org.mapremix.core.sketch.Sketch;

/** Finds the level of a heightmap's sea, and floods or drains a sketch. */
final class Sea {
  /** Shares of white that a flat sea varies by, when it is stored exactly and with noise. */
  private static final double EXACT = 0.1 / 255;

  private static final double NOISY = 2.5 / 255;

  /** This share of the pixels may lie under the sea's grey, as JPEG rings along a coast. */
  private static final double STRAYS = 0.02;

  /** A sea covers this share of the picture. */
  private static final double LEAST_AREA = 0.05;

  /** It holds this share of the border in one stretch, or twice that in all. A valley has less. */
  private static final double SHORE = 0.19;

  /** Water that is smaller than this share of the picture is noise. */
  private static final double LEAST_WATER = 0.0003;

  /** The eight-bit value of white. */
  private static final int WHITE = 255;

  /** How much some low ground looks like a sea. */
  enum Likeness {
    NONE,
    SOME,
    MUCH
  }

  private Sea() {}

  /** The height just above the lowest flat of a heightmap. */
  static double flatLevel(Raster heights) {
    double low = Pictures.quantile(sample(heights), STRAYS);
    long same = sample(heights).filter(grey -> Math.abs(grey - low) <= EXACT).count();
    long under = sample(heights).filter(grey -> grey < low - EXACT).count();
    boolean exact = under == 0 && same > LEAST_AREA * sample(heights).count();
    return low + (exact ? EXACT : NOISY);
  }

  /** Whether far more ground lies at {@code level} than a little above it, as on no slope. */
  static boolean isFlat(Raster heights, double level) {
    long at = sample(heights).filter(grey -> grey <= level).count();
    long above = sample(heights).filter(grey -> grey > level && grey <= level + 2 * NOISY).count();
    return at > 2 * above;
  }

  private static DoubleStream sample(Raster heights) {
    float[] values = heights.values();
    int step = 1 + 2 * (values.length >> 16);
    return IntStream.iterate(0, i -> i < values.length, i -> i + step)
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite);
  }

  static Likeness likeness(Raster heights, double level) {
    Mask low = below(heights, level);
    int[] border = low.border();
    int longest = 0;
    int run = 0;
    for (int k = 0; k < 2 * border.length; k++) {
      run = low.has(border[k % border.length]) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    double hold = Math.max(longest / (double) border.length, low.shareOf(border) / 2);
    if (low.share() < LEAST_AREA || low.share() > 1 - 10 * LEAST_WATER || hold < SHORE / 5) {
      return Likeness.NONE;
    }
    return hold < SHORE ? Likeness.SOME : Likeness.MUCH;
  }

  private static Mask below(Raster heights, double level) {
    return Mask.of(heights.width(), heights.height(), i -> heights.values()[i] <= level);
  }

  /** With the sea that the user asked for. */
  static Sketch at(Path file, SeaLevel given, Sketch sketch) {
    return given.isNone() ? drained(sketch) : flooded(sketch, level(file, given, sketch));
  }

  /** The user's level in the unit of the sketch's heights. */
  private static double level(Path file, SeaLevel given, Sketch sketch) {
    DoubleSummaryStatistics range = range(sketch.heights());
    if (range.getCount() == 0) {
      throw BadInputException.of(
          file, "it shows no heights to flood, so the only sea-level that it takes is none");
    }
    double level;
    if (sketch.kind() == Sketch.Kind.DEM) {
      double span = range.getMax() - range.getMin();
      level = given.percent() ? range.getMin() + given.value() / 100 * span : given.value();
    } else {
      level = given.value() / (given.percent() ? 100 : given.value() < 1 ? 1 : WHITE) + EXACT;
    }
    if (level >= range.getMax()) {
      throw BadInputException.of(file, "that sea-level would drown even its highest ground");
    }
    return level;
  }

  static DoubleSummaryStatistics range(Raster heights) {
    float[] values = heights.values();
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /**
   * With water up to {@code level}, from which the land's heights then count. In an elevation model
   * hollows that the sea does not reach stay dry.
   */
  static Sketch flooded(Sketch sketch, double level) {
    boolean metres = sketch.kind() == Sketch.Kind.DEM;
    float[] old = sketch.heights().values();
    Mask painted = Mask.of(sketch.width(), sketch.height(), i -> sketch.water().values()[i] != 0);
    Mask low = below(sketch.heights(), level);
    double least = LEAST_WATER * old.length;
    // The ground under the blurred edge of paint has no height, and must not part two waters.
    Mask unknown = Mask.of(low.width(), low.height(), i -> Float.isNaN(old[i]));
    Mask wet = low.or(painted);
    Mask water =
        wet.continuedUnder(unknown, 4 * Paints.fringe(low.longerSide()))
            .filled(Paints.speck(low.longerSide()))
            .keep(
                patch ->
                    Arrays.stream(patch).anyMatch(painted::has)
                        || (patch.length >= least && (!metres || low.touchesBorder(patch))));
    if (water.isEmpty()) {
      return sketch;
    }
    Raster heights =
        Raster.of(
            low.width(),
            low.height(),
            (x, y) ->
                water.has(x, y)
                    ? Double.NaN
                    : Math.max(0, sketch.heights().get(x, y) - level) / (metres ? 1 : 1 - level));
    return with(sketch, heights, Blues.seaAndLakes(water));
  }

  /** With low ground in place of the sea. Lakes stay. */
  private static Sketch drained(Sketch sketch) {
    ByteRaster water = sketch.water();
    boolean drawing = sketch.kind() == Sketch.Kind.DRAWING;
    return with(
        sketch,
        Raster.of(
            water.width(),
            water.height(),
            (x, y) -> water.get(x, y) == Water.SEA && !drawing ? 0 : sketch.heights().get(x, y)),
        ByteRaster.of(
            water.width(),
            water.height(),
            (x, y) -> water.get(x, y) == Water.SEA ? Water.LAND : water.get(x, y)));
  }

  private static Sketch with(Sketch sketch, Raster heights, ByteRaster water) {
    return new Sketch(
        sketch.kind(),
        heights,
        sketch.ridges(),
        water,
        sketch.rivers(),
        sketch.roads(),
        sketch.towns(),
        sketch.forest());
  }
}
