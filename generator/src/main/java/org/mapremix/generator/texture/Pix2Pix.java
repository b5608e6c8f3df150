package org.mapremix.generator.texture;

import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Tiling;

/** The U-Net that turns terrain and a tone into ground colour, and its PatchGAN. */
final class Pix2Pix {
  /** The relief, the light, two colours of a tone, and noise. */
  static final int CHANNELS = Relief.PLANES + 8;

  /** The first three are red, green and blue. Narrower layers can be many times slower. */
  static final int OUTPUTS = 16;

  /** Colours enter as the roots of their levels, since most land is dark; this is one unit. */
  private static final double SPREAD = 0.08;

  // Pixels by which tiles overlap, which is more than the network sees, and the multiple that they
  // start at, so that its three halvings fall alike in every tile.
  private static final int HALO = 32;
  private static final int ALIGNMENT = 8;

  // The level of colour, 0 to 1, whose input is 0, and the gain that brings the light to about unit
  // size. Trained models hold only for these values.
  private static final double USUAL_LEVEL = 0.2;
  private static final int LIGHT_GAIN = 4;

  private Pix2Pix() {}

  /** Where a U-Net joins a skip and convolves the two, this convolves each and adds: the same. */
  static Blueprint generator(int width) {
    Blueprint inner = Blueprint.INPUT.conv(3, 3 * width).leaky();
    for (int channels : new int[] {3 * width, 2 * width, width}) {
      inner =
          Blueprint.INPUT
              .conv(3, channels)
              .leaky()
              .sum(
                  Blueprint.INPUT.dense(channels),
                  Blueprint.INPUT.halved().then(inner).dense(channels).doubled())
              .leaky();
    }
    return inner.conv(3, width).leaky().dense(OUTPUTS);
  }

  /** Sees the generator's input, with the colour in place of its last three planes. */
  static Blueprint critic(int width) {
    return Blueprint.INPUT
        .conv(4, 2, 2 * width)
        .leaky()
        .conv(4, 2, 3 * width)
        .leaky()
        .conv(3, 3 * width)
        .leaky()
        .dense(1);
  }

  static Tiling tiling(int width) {
    return new Tiling(generator(width), CHANNELS, HALO, ALIGNMENT);
  }

  /** The six inputs that a tone gives every pixel. */
  static float[] code(Tone tone, double[] tint) {
    float[] code = new float[6];
    for (int band = 0; band < 3; band++) {
      double low = tint[band] * tone.low().get(band);
      code[band] = output(low, USUAL_LEVEL) / 2;
      code[3 + band] = output(tint[band] * tone.high().get(band), low) / 2;
    }
    return code;
  }

  /** {@code uniform} is a random number from 0 to 1. */
  static void describe(
      Relief relief, int cell, double light, float[] code, double uniform, float[] inputs, int at) {
    for (int i = 0; i < Relief.PLANES; i++) {
      inputs[at + i] = relief.planes().get(i).values()[cell];
    }
    inputs[at + Relief.PLANES] = (float) (LIGHT_GAIN * light);
    System.arraycopy(code, 0, inputs, at + Relief.PLANES + 1, code.length);
    inputs[at + CHANNELS - 1] = (float) (2 * uniform - 1);
  }

  /** The output that stands for a level of 0 to 1, where the tone's low ground has {@code low}. */
  static float output(double level, double low) {
    return (float) ((Math.sqrt(Math.max(0, level)) - Math.sqrt(Math.max(0, low))) / SPREAD);
  }

  static float level(double output, double low) {
    double root = Math.max(0, Math.min(1, Math.sqrt(Math.max(0, low)) + SPREAD * output));
    return (float) (root * root);
  }
}
