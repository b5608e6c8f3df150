package org.mapremix.generator.altitude;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.nn.PixelRnn;
import org.mapremix.generator.scene.Dice;

/**
 * A real region at one size of cell, prepared for training.
 *
 * @param residual the real heights less the draft's base, metres
 * @param detail what the refiner should answer
 * @param crops indices of the north-west corners of the squares to learn from
 * @param heldOut the same for squares that overlap none of those
 */
record RealLevel(
    Raster residual,
    Raster relief,
    Draft draft,
    RefinerInputs inputs,
    Raster detail,
    int[] crops,
    int[] heldOut) {
  /** Side of a training square. */
  static final int CROP = 48;

  /** A square lies at least this far from the edge. */
  static final int RIM = PixelRnn.REACH;

  /** A square may hold this share of sea and filled voids. */
  private static final double MOST_UNUSABLE = 0.04;

  /** The held-out corner's side is about that of the usable land over this. */
  private static final int HELD_OUT_DIVISOR = 5;

  /**
   * @param unusable share of each cell that is sea or was not measured
   * @param holdOut whether to keep some of the land out of training
   */
  static RealLevel of(
      Raster height, Raster unusable, ByteRaster water, double cell, boolean holdOut) {
    Raster coarser = Resampling.shrink(height, 2);
    Base plain = Base.above(coarser, height.width(), height.height(), cell);
    Base soft = Base.softlyAbove(coarser, height.width(), height.height(), cell);
    Dice dice = Dice.of(0);
    // Drainage taken from the real, fine ground is what teaches the refiner valleys.
    Raster area = Drainage.of(height, Courses.of(water), dice).area();
    Raster detail =
        height
            .combine(soft.surface(), (h, u) -> h - u)
            .combine(soft.relief(), (rise, relief) -> Draft.limit((float) (rise / relief)));
    int[] usable = usableCorners(unusable);
    int[] heldOut = holdOut ? lastCorners(usable, height.width()) : new int[0];
    return new RealLevel(
        height.combine(plain.surface(), (h, u) -> h - u),
        plain.relief(),
        new Draft(plain, dice),
        new RefinerInputs(soft, area),
        detail,
        apartFrom(usable, heldOut, height.width()),
        heldOut);
  }

  int width() {
    return detail.width();
  }

  private static int[] usableCorners(Raster unusable) {
    int width = unusable.width();
    int stride = width + 1;
    double[] sums = new double[stride * (unusable.height() + 1)];
    for (int y = 0; y < unusable.height(); y++) {
      for (int x = 0; x < width; x++) {
        int at = (y + 1) * stride + x + 1;
        sums[at] = unusable.get(x, y) + sums[at - 1] + sums[at - stride] - sums[at - stride - 1];
      }
    }
    return IntStream.range(0, unusable.values().length)
        .filter(
            corner -> {
              int x = corner % width;
              int y = corner / width;
              if (x < RIM
                  || y < RIM
                  || x + CROP + RIM > width
                  || y + CROP + RIM > unusable.height()) {
                return false;
              }
              int at = y * stride + x;
              double sum =
                  sums[at + CROP * stride + CROP]
                      - sums[at + CROP * stride]
                      - sums[at + CROP]
                      + sums[at];
              return sum <= MOST_UNUSABLE * CROP * CROP;
            })
        .toArray();
  }

  /** The corners near the last one: one square in a small region, some 4 % of a large one. */
  private static int[] lastCorners(int[] corners, int width) {
    if (corners.length == 0) {
      return corners;
    }
    int last = corners[corners.length - 1];
    double reach = Math.max(0, Math.sqrt(corners.length) / HELD_OUT_DIVISOR - CROP);
    return Arrays.stream(corners)
        .filter(
            corner ->
                Math.abs(corner % width - last % width) <= reach
                    && last / width - corner / width <= reach)
        .toArray();
  }

  private static int[] apartFrom(int[] corners, int[] others, int width) {
    if (others.length == 0) {
      return corners;
    }
    int top = others[0] / width;
    int left = Arrays.stream(others).map(corner -> corner % width).min().orElseThrow();
    int right = Arrays.stream(others).map(corner -> corner % width).max().orElseThrow();
    return Arrays.stream(corners)
        .filter(
            corner ->
                corner / width + CROP <= top
                    || corner % width + CROP <= left
                    || corner % width >= right + CROP)
        .toArray();
  }
}
