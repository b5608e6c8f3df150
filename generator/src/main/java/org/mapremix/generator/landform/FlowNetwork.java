package org.mapremix.generator.landform;

import static org.mapremix.generator.nn.Blueprint.INPUT;

import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;

/**
 * The flow-matching network, built for a batch of tiles of one size. At time t a detail x is mixed
 * with noise n as t·x + (1 − t)·n, and the network gives the <em>velocity</em> x − n.
 *
 * <p>A U-Net reads the mixture and the planes of the {@link Conditions}, with 2 × 2 cells folded
 * into the channels of one pixel. A perceptron turns the time and the other numbers into a scale
 * and a shift for each of the U-Net's channels.
 */
final class FlowNetwork implements AutoCloseable {
  /** A tile's sides are multiples of this many cells. */
  static final int ALIGNMENT = 8;

  private static final int FOLDED = 4;

  private static final int HIDDEN = 96;

  private final int width;
  private final int height;
  private final int cellInputs;
  private final Network unet;
  private final Network perceptron;
  private final float[] inputs;
  private final float[] numbers;

  FlowNetwork(Tier tier, int batch, int width, int height) {
    cellInputs = 1 + Conditions.planes(tier);
    this.width = width;
    this.height = height;
    unet =
        new Network(
            tier == Tier.FINE ? blueprint(32, 64, 96) : blueprint(48, 96, 128),
            new Shape(batch, height / 2, width / 2, FOLDED * cellInputs));
    perceptron =
        new Network(
            INPUT
                .dense(HIDDEN)
                .leaky()
                .dense(HIDDEN)
                .leaky()
                .convFromZero(1, unet.modulationLength()),
            Shape.vectors(batch, Conditions.NUMBERS));
    inputs = new float[unet.input().length()];
    numbers = new float[perceptron.input().length()];
  }

  /** For one tile at a time, with a model's weights. */
  static FlowNetwork of(LandformModel model, int width, int height) {
    FlowNetwork network = new FlowNetwork(model.tier(), 1, width, height);
    try {
      network.unet.load(model.unet());
      network.perceptron.load(model.perceptron());
    } catch (RuntimeException damaged) {
      network.close();
      throw damaged;
    }
    return network;
  }

  /** With so many channels at a half, a quarter and an eighth of the cells' resolution. */
  private static Blueprint blueprint(int fine, int middle, int coarse) {
    Blueprint eighth = below(middle, coarse, block(coarse).then(block(coarse)));
    Blueprint quarter = below(fine, middle, block(middle).then(eighth).then(block(middle)));
    return INPUT
        .dense(fine)
        .then(block(fine))
        .then(quarter)
        .then(block(fine))
        .then(block(fine))
        .modulated()
        .convFromZero(1, FOLDED);
  }

  private static Blueprint block(int channels) {
    return INPUT.residual(
        INPUT.modulated().conv(3, channels).modulated().convFromZero(3, channels));
  }

  /** Adds what {@code inner} makes at half the resolution. The gain makes up for the spreading. */
  private static Blueprint below(int outside, int inside, Blueprint inner) {
    return INPUT.residual(
        INPUT.atHalfSize(INPUT.dense(inside).then(inner).dense(outside).gain(channel -> 4)));
  }

  /** The least side that a tile can have and that holds so many cells. */
  static int aligned(int cells) {
    return (cells + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }

  Network unet() {
    return unet;
  }

  Network perceptron() {
    return perceptron;
  }

  /**
   * Makes a tile the next input for one image of the batch.
   *
   * @param mixture of the tile's size
   * @param left the column of the conditions at which the tile begins
   */
  void put(int image, Raster mixture, Conditions conditions, int left, int top, double time) {
    float gain = (float) (1 / deviation(time));
    Raster.forRows(
        width,
        height,
        y -> {
          for (int x = 0; x < width; x++) {
            int at = index(image, x, y) * cellInputs;
            inputs[at] = gain * mixture.get(x, y);
            conditions.describe(left + x, top + y, inputs, at + 1);
          }
        });
    conditions.describe(time, numbers, image * Conditions.NUMBERS);
  }

  /** The raw answers for the batch, in the order of {@link #index}. */
  float[] run() {
    unet.modulate(perceptron.forward(numbers));
    return unet.forward(inputs);
  }

  int index(int image, int x, int y) {
    return ((image * height / 2 + y / 2) * (width / 2) + x / 2) * FOLDED + (y & 1) * 2 + (x & 1);
  }

  /**
   * The velocity that a raw answer stands for. The network only corrects what would be right for
   * Gaussian detail, and its answers have a deviation of about 1 at every time.
   */
  static double velocity(double answer, double mixture, double time) {
    double deviation = deviation(time);
    return ((2 * time - 1) * mixture / deviation + answer) / deviation;
  }

  /** That of the mixture, for detail with a deviation of 1. */
  static double deviation(double time) {
    return Math.sqrt(time * time + (1 - time) * (1 - time));
  }

  @Override
  public void close() {
    unet.close();
    perceptron.close();
  }
}
