package org.mapremix.generator.texture;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.model.Scene;

/**
 * What tells pix2pix one style from another: the colour of a real place's low and high ground.
 *
 * @param low red, green and blue, 0 to 1, of the lower half of the land
 * @param high the same of its top twentieth
 * @param span metres from its low ground to its high ground
 */
public record Tone(List<Double> low, List<Double> high, double span) {
  /** A map must have this share of the span to get the place's high ground. */
  private static final double LEAST_SHARE = 0.7;

  // The snow line as a share of the range of heights where the high ground is black, and how much
  // lower it lies where that is white.
  private static final double SNOW_LINE = 0.97;
  private static final double SNOW_PER_WHITENESS = 0.4;

  /** A cell counts only if more than this share of it is land with imagery. */
  private static final double LEAST_USABLE = 0.9;

  /** The quantile of height at which high ground begins. */
  private static final double HIGH_GROUND = 0.95;

  public Tone {
    if (low == null || high == null || low.size() != 3 || high.size() != 3) {
      throw new BadInputException("a tone has two colours of three numbers each");
    }
    low = List.copyOf(low);
    high = List.copyOf(high);
  }

  /** The tone of a region's imagery, if it has any on land. */
  public static Optional<Tone> of(GeoMap region) {
    return region.texture().isEmpty()
        ? Optional.empty()
        : of(Scene.of(region, Scene.trueCell(region), true), 1);
  }

  /** Metres. The whiter the place's high ground, the farther down a map's heights its snow lies. */
  public double snowLine(GeoMap map) {
    Relief.Range range = Relief.Range.of(map);
    return range.low()
        + Math.max(range.span(), leastSpan())
            * (SNOW_LINE - SNOW_PER_WHITENESS * Collections.min(high));
  }

  double leastSpan() {
    return LEAST_SHARE * span;
  }

  /** From the western {@code share} of the scene. */
  static Optional<Tone> of(Scene scene, double share) {
    int width = scene.height().width();
    float[] height = scene.height().values();
    int[] cells =
        IntStream.range(0, height.length)
            .filter(i -> i % width < share * width && scene.usable().values()[i] > LEAST_USABLE)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> height[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (cells.length < 2) {
      return Optional.empty();
    }
    List<Raster> colour = scene.unlit();
    return Optional.of(
        new Tone(
            mean(colour, cells, 0, cells.length / 2),
            mean(colour, cells, (int) (HIGH_GROUND * cells.length), cells.length),
            Relief.Range.of(scene.height(), scene.sea()).span()));
  }

  private static List<Double> mean(List<Raster> colour, int[] cells, int from, int to) {
    return colour.stream()
        .map(
            band ->
                Arrays.stream(cells, from, to)
                    .mapToDouble(i -> band.values()[i])
                    .average()
                    .orElseThrow())
        .toList();
  }
}
