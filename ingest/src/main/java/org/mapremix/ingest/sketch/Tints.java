package org.mapremix.ingest.sketch;

import java.util.Arrays;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Meaning;
import org.mapremix.core.sketch.Sketch;

/**
 * Reads an atlas's height tints: blue water, then green, yellow, brown or red, and white. Heights
 * follow the hue, which hill shading leaves as it is.
 */
final class Tints {
  /** Hues in degrees, falling, and the heights that they stand for. Purple is below 0. */
  private static final double[] HUES = {175, 125, 90, 60, 45, 30, 15, -10, -70};

  private static final double[] HEIGHTS = {0, 0.06, 0.15, 0.3, 0.42, 0.62, 0.78, 0.9, 1};

  // Heights that part green from yellow, and yellow from brown.
  private static final double LOWLAND = 0.22;
  private static final double HIGHLAND = 0.56;

  /** Browns rise by up to this much as they darken, or pale toward snow. */
  private static final double SHADE = 0.3;

  /** Less chroma than this is snow, rock or print. */
  private static final double NEUTRAL = 0.05;

  private static final double PRINT = 0.2;

  /** Steps and shading are smoothed over this share of the longer side. */
  private static final double SMOOTHING = 0.008;

  /** Lowland runs along at least this share of the land's edge; a forest lies within. */
  private static final double LOW_EDGE = 0.2;

  /** Tints are told from other colours on a copy with this many pixels a side. */
  private static final int SAMPLE_SIDE = 200;

  /** A river's blue has at least this hue; a ramp's low valleys are greener. */
  private static final double RIVER_HUE = 190;

  private static final double ROAD_CHROMA = 0.55;

  // Shares of the longer side: half the widest road, and the shortest.
  private static final double ROAD_RADIUS = 0.008;
  private static final double SHORTEST_LINE = 0.06;

  private Tints() {}

  /** Whether green, yellow and brown lie in bands, in that order from the water. */
  static boolean areIn(Picture picture) {
    Picture small = Pictures.sampled(picture, SAMPLE_SIDE);
    float[] heights = Pictures.measure(small, i -> byHue(small, i)).values();
    Mask water = small.where(i -> Paint.isWatery(small, i)).opened(1.5);
    Mask low = small.where(i -> heights[i] < LOWLAND).opened(1);
    Mask middle = small.where(i -> heights[i] >= LOWLAND && heights[i] < HIGHLAND);
    Mask high = small.where(i -> heights[i] >= HIGHLAND).opened(1);
    Mask edge = water.grown(3);
    edge.add(water.border());
    edge = edge.minus(water.grown(1));
    Mask foot = high.grown(2).minus(high.grown(1)).minus(water);
    return !high.isEmpty()
        && low.and(edge).count() > LOW_EDGE * edge.count()
        && middle.and(foot).count() > 2 * low.and(foot).count()
        && middle.and(water.grown(3)).count() <= low.and(water.grown(3)).count();
  }

  static Marks read(Picture picture) {
    int side = picture.longerSide();
    Mask red =
        picture.where(i -> picture.chroma(i) > ROAD_CHROMA && Paint.at(picture, i) == Paint.RED);
    Mask roads = red.keep(patch -> isLine(patch, red, ROAD_RADIUS * side));
    Mask blue = picture.where(i -> Paint.isWatery(picture, i));
    float[] raw = Pictures.measure(picture, i -> height(picture, i)).values();
    Mask high = picture.where(i -> raw[i] > HIGHLAND);
    Mask neutral =
        picture.where(
            i -> picture.opaque(i) && picture.chroma(i) < NEUTRAL && picture.grey(i) > PRINT);
    Mask nearHigh = high.grown(2);
    Mask rim = neutral.minus(neutral.shrunk(1));
    Mask snow =
        neutral.keep(
            patch -> nearHigh.shareOf(Arrays.stream(patch).filter(rim::has).toArray()) > 0.5);
    Mask hidden = blue.or(roads).grown(Paints.fringe(side));
    Raster heights =
        smoothed(
            Pictures.measure(picture, i -> hidden.has(i) ? Double.NaN : snow.has(i) ? 1 : raw[i]));
    Marks marks = new Marks(Sketch.Kind.HEIGHTS, heights).put(Meaning.ROAD, roads).addBlue(blue);
    Mask deepBlue = blue.where(i -> picture.hue(i) > RIVER_HUE);
    return marks.put(
        Meaning.RIVER,
        marks
            .of(Meaning.RIVER)
            .keepBlots(
                blot ->
                    blot.extent() > SHORTEST_LINE * side / 2
                        && deepBlue.shareOf(blot.pixels()) > 0.3));
  }

  private static boolean isLine(int[] patch, Mask mask, double radius) {
    Blot blot = Blot.of(patch, mask.width());
    return blot.extent() > SHORTEST_LINE * mask.longerSide()
        && blot.cutOut().opened(radius).count() < patch.length / 10;
  }

  /** NaN for water and for what has no hue. */
  private static double byHue(Picture picture, int i) {
    if (!picture.opaque(i) || picture.chroma(i) < NEUTRAL || Paint.isWatery(picture, i)) {
      return Double.NaN;
    }
    double hue = picture.hue(i) >= Paint.PURPLE_FROM ? picture.hue(i) - 360 : picture.hue(i);
    for (int k = 1; k < HUES.length; k++) {
      if (hue >= HUES[k]) {
        double share = Math.min(1, (hue - HUES[k]) / (HUES[k - 1] - HUES[k]));
        return HEIGHTS[k] + share * (HEIGHTS[k - 1] - HEIGHTS[k]);
      }
    }
    return 1;
  }

  private static double height(Picture picture, int i) {
    double height = byHue(picture, i);
    double light = picture.brightest(i);
    if (light < PRINT) {
      return Double.NaN;
    }
    double brown = Math.max(0, Math.min(1, (height - LOWLAND) / (HIGHLAND - LOWLAND)));
    double pale = height > HIGHLAND ? 1 - 4 * picture.chroma(i) / light : 0;
    return Math.min(
        1, height + SHADE * (brown * Math.max(1 - light, pale) + (1 - brown) * light * LOWLAND));
  }

  private static Raster smoothed(Raster heights) {
    double sigma = SMOOTHING * Math.max(heights.width(), heights.height());
    Raster sums = Filters.blur(heights.map(h -> Double.isNaN(h) ? 0 : h), sigma);
    Raster weights = Filters.blur(heights.map(h -> Double.isNaN(h) ? 0 : 1), sigma);
    return sums.combine(weights, (sum, weight) -> Math.max(0, Math.min(1, sum / weight)))
        .combine(heights, (smooth, raw) -> Double.isNaN(raw) ? raw : smooth);
  }
}
