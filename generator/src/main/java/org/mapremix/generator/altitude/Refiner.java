package org.mapremix.generator.altitude;

import java.util.Arrays;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;

/**
 * The GAN's generator: from a smooth base and a drainage network to ground with valleys and ridges.
 */
final class Refiner {
  static final Blueprint BLUEPRINT = blueprint();

  /** No output depends on inputs farther away than this, so tiles with such a rim have no seams. */
  private static final int HALO = 24;

  private static final int LARGEST_TILE = 256;

  /** The network halves its input twice. */
  private static final int ALIGNMENT = 4;

  private Refiner() {}

  private static Blueprint blueprint() {
    Blueprint quarter = Blueprint.INPUT.atHalfSize(Blueprint.INPUT.conv(3, 48).relu().conv(3, 48));
    Blueprint half =
        Blueprint.INPUT.atHalfSize(
            Blueprint.INPUT.conv(3, 48).relu().residual(quarter).conv(3, 48).relu().conv(3, 32));
    return Blueprint.INPUT
        .conv(3, 32)
        .residual(
            Blueprint.INPUT
                .relu()
                .sum(half, Blueprint.INPUT.dense(32))
                .conv(3, 32)
                .relu()
                .conv(3, 32))
        .relu()
        .dense(1);
  }

  static Raster refine(float[] weights, RefinerInputs inputs, Dice dice) {
    Base base = inputs.base();
    int width = base.surface().width();
    int height = base.surface().height();
    int columns = tileSide(width);
    int rows = tileSide(height);
    Raster result = Raster.zeros(width, height);
    Shape shape = new Shape(1, rows + 2 * HALO, columns + 2 * HALO, RefinerInputs.CHANNELS);
    float[] tile = new float[shape.length()];
    try (Network network = new Network(BLUEPRINT, shape)) {
      network.load(weights);
      for (int top = 0; top < height; top += rows) {
        for (int left = 0; left < width; left += columns) {
          gather(inputs, left - HALO, top - HALO, shape, dice, tile);
          float[] detail = network.forward(tile);
          for (int y = top; y < Math.min(height, top + rows); y++) {
            for (int x = left; x < Math.min(width, left + columns); x++) {
              float rise = Draft.limit(detail[(y - top + HALO) * shape.width() + x - left + HALO]);
              result.set(x, y, base.surface().get(x, y) + rise * base.relief().get(x, y));
            }
          }
        }
      }
    }
    return result;
  }

  /**
   * Beyond the rasters' edge a tile stays zero, which is the padding that the network trained with.
   */
  private static void gather(
      RefinerInputs inputs, int left, int top, Shape shape, Dice dice, float[] tile) {
    int width = inputs.base().surface().width();
    int height = inputs.base().surface().height();
    View view = View.upright(0, 0, width);
    Dice more = dice.fork("more");
    Arrays.fill(tile, 0);
    Raster.forRows(
        shape.width(),
        shape.height(),
        row -> {
          int y = top + row;
          if (y < 0 || y >= height) {
            return;
          }
          for (int x = Math.max(0, left); x < Math.min(width, left + shape.width()); x++) {
            int index =
                view.index(
                    Math.max(1, Math.min(width - 2, x)), Math.max(1, Math.min(height - 2, y)));
            int at = (row * shape.width() + x - left) * RefinerInputs.CHANNELS;
            inputs.describe(
                index, view, noise(dice.uniform(x, y)), noise(more.uniform(x, y)), tile, at);
          }
        });
  }

  /** A noise input with deviation 1, from a uniform random number. */
  static float noise(double uniform) {
    return (float) ((uniform - 0.5) * 3.46);
  }

  private static int tileSide(int length) {
    int tiles = (length + LARGEST_TILE - 1) / LARGEST_TILE;
    return ((length + tiles - 1) / tiles + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }
}
