package org.mapremix.generator.altitude;

import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Tiling;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.View;

/**
 * The GAN's generator: from a smooth base and a drainage network to ground with valleys and ridges.
 */
final class Refiner {
  static final Blueprint BLUEPRINT = blueprint();

  // Cells by which tiles overlap, which leaves seams of under 1% of the detail, and the multiple
  // that they start at, so that both halvings fall alike in every tile.
  private static final int HALO = 12;
  private static final int ALIGNMENT = 4;

  private static final Tiling TILING =
      new Tiling(BLUEPRINT, RefinerInputs.CHANNELS, HALO, ALIGNMENT);

  /** Cells from the land within which the sea is refined too, since the shore may yet move. */
  private static final int COASTAL = 8;

  // Channels at full size, and at a half and a quarter of it. Trained styles hold only for these.
  private static final int NARROW = 32;
  private static final int WIDE = 48;

  /** About the root of 12, which gives uniform noise a deviation of 1. */
  private static final double NOISE_GAIN = 3.46;

  private Refiner() {}

  private static Blueprint blueprint() {
    Blueprint quarter =
        Blueprint.INPUT.atHalfSize(Blueprint.INPUT.conv(3, WIDE).relu().conv(3, WIDE));
    Blueprint half =
        Blueprint.INPUT.atHalfSize(
            Blueprint.INPUT
                .conv(3, WIDE)
                .relu()
                .residual(quarter)
                .conv(3, WIDE)
                .relu()
                .conv(3, NARROW));
    return Blueprint.INPUT
        .conv(3, NARROW)
        .residual(
            Blueprint.INPUT
                .relu()
                .sum(half, Blueprint.INPUT.dense(NARROW))
                .conv(3, NARROW)
                .relu()
                .conv(3, NARROW))
        .relu()
        .dense(1);
  }

  /** The open sea may keep the base's heights. */
  static Raster refine(float[] weights, RefinerInputs inputs, ByteRaster water, Dice dice) {
    Base base = inputs.base();
    int width = base.surface().width();
    int height = base.surface().height();
    View view = View.upright(0, 0, width);
    Dice more = dice.fork("more");
    Raster result = base.surface().copy();
    float[] offshore =
        DistanceTransform.to(width, height, cell -> water.values()[cell] != Water.SEA).values();
    TILING.run(
        weights,
        width,
        height,
        cell -> offshore[cell] < COASTAL,
        (x, y, tile, at) ->
            inputs.describe(
                view.index(
                    Math.max(1, Math.min(width - 2, x)), Math.max(1, Math.min(height - 2, y))),
                view,
                noise(dice.uniform(x, y)),
                noise(more.uniform(x, y)),
                tile,
                at),
        (x, y, detail, at) ->
            result.set(
                x,
                y,
                base.surface().get(x, y) + Draft.limit(detail[at]) * base.relief().get(x, y)));
    return result;
  }

  /** A noise input with deviation 1, from a uniform random number. */
  static float noise(double uniform) {
    return (float) ((uniform - 0.5) * NOISE_GAIN);
  }
}
