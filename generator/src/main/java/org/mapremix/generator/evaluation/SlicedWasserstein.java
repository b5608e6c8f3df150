package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * The sliced Wasserstein distance between the small patches of two pictures of one size, in levels
 * of 255, as a mean over the bands of their Laplacian pyramids. It ignores where a patch lies.
 * Patches are not normalised, so wrong contrast counts.
 */
@Internal
public final class SlicedWasserstein {
  private static final int BANDS = 4;
  private static final int SIDE = 7;
  private static final int PATCHES = 4096;
  private static final int DIRECTIONS = 64;

  private final List<List<Raster>> reference;
  private final IntPredicate known;

  /** {@code known} takes the index of a pixel, and says whether patches may lie round it. */
  public SlicedWasserstein(Colours reference, IntPredicate known) {
    this.reference = pyramid(reference);
    this.known = known;
  }

  /** NaN if there is no patch to compare. */
  public double to(Colours picture) {
    List<List<Raster>> other = pyramid(picture);
    return IntStream.range(0, BANDS)
        .mapToDouble(band -> distance(band, other.get(band)))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private double distance(int band, List<Raster> other) {
    int width = other.get(0).width();
    int height = other.get(0).height();
    int fullWidth = reference.get(0).get(0).width();
    int[] allowed =
        IntStream.range(0, width * height)
            .filter(i -> i % width + SIDE <= width && i / width + SIDE <= height)
            .filter(
                i ->
                    known.test(((i / width + SIDE / 2) * fullWidth + i % width + SIDE / 2) << band))
            .toArray();
    if (allowed.length == 0) {
      return Double.NaN;
    }
    SplittableRandom random = new SplittableRandom(band);
    int[] corners = random.ints(PATCHES, 0, allowed.length).map(i -> allowed[i]).toArray();
    double sum = 0;
    for (int slice = 0; slice < DIRECTIONS; slice++) {
      double[] direction =
          DoubleStream.generate(random::nextGaussian).limit(3 * SIDE * SIDE).toArray();
      double length = Math.sqrt(Arrays.stream(direction).map(part -> part * part).sum());
      double[] ours = projected(reference.get(band), corners, direction);
      double[] theirs = projected(other, corners, direction);
      for (int rank = 0; rank < PATCHES; rank++) {
        sum += Math.abs(ours[rank] - theirs[rank]) / length;
      }
    }
    return sum / (PATCHES * DIRECTIONS);
  }

  /** From the least. */
  private static double[] projected(List<Raster> colour, int[] corners, double[] direction) {
    double[] sums = new double[corners.length];
    for (int i = 0; i < direction.length; i++) {
      Raster plane = colour.get(i / (SIDE * SIDE));
      int offset = i / SIDE % SIDE * plane.width() + i % SIDE;
      for (int patch = 0; patch < corners.length; patch++) {
        sums[patch] += direction[i] * plane.values()[corners[patch] + offset];
      }
    }
    Arrays.sort(sums);
    return sums;
  }

  /** Red, green and blue of each band, from the finest. */
  private static List<List<Raster>> pyramid(Colours picture) {
    List<List<Raster>> bands = new ArrayList<>();
    List<Raster> level = picture.bands();
    for (int band = 0; band < BANDS; band++) {
      List<Raster> sharp = level;
      List<Raster> soft = sharp.stream().map(plane -> Filters.blur(plane, 1.2)).toList();
      bands.add(
          IntStream.range(0, 3)
              .mapToObj(i -> sharp.get(i).combine(soft.get(i), (a, b) -> a - b))
              .toList());
      level =
          soft.stream()
              .map(
                  plane ->
                      Raster.of(
                          (plane.width() + 1) / 2,
                          (plane.height() + 1) / 2,
                          (x, y) -> plane.get(2 * x, 2 * y)))
              .toList();
    }
    return bands;
  }
}
