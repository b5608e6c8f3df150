package org.mapremix.generator.altitude;

import org.mapremix.generator.nn.Blueprint;

/**
 * The GAN's discriminator, a PatchGAN. Beside the refiner's conditions it sees the detail, the
 * detail's differences and its curvature, which keeps it from overlooking fine texture.
 */
final class Critic {
  // Channels of the input, of the first layer and of the others.
  static final int CHANNELS = RefinerInputs.CONDITIONS + 4;
  private static final int NARROW = 32;
  private static final int WIDE = 64;

  static final Blueprint BLUEPRINT =
      Blueprint.INPUT
          .conv(4, 2, NARROW)
          .relu()
          .conv(4, 2, WIDE)
          .relu()
          .conv(3, WIDE)
          .relu()
          .dense(1);

  /** The gain on differences between neighbours, which are small beside the detail itself. */
  private static final float EMPHASIS = 3;

  private Critic() {}

  /** The critic's input for square images of {@code side} cells. */
  static float[] input(float[] refinerInput, float[] detail, int side) {
    float[] input = new float[detail.length * CHANNELS];
    for (int i = 0; i < detail.length; i++) {
      System.arraycopy(
          refinerInput, i * RefinerInputs.CHANNELS, input, i * CHANNELS, RefinerInputs.CONDITIONS);
      int at = i * CHANNELS + RefinerInputs.CONDITIONS;
      input[at] = detail[i];
      if (inner(i, side)) {
        input[at + 1] = EMPHASIS * (detail[i + 1] - detail[i]);
        input[at + 2] = EMPHASIS * (detail[i + side] - detail[i]);
        input[at + 3] =
            detail[i - 1] + detail[i + 1] + detail[i - side] + detail[i + side] - 4 * detail[i];
      }
    }
    return input;
  }

  /** Carries a gradient at the critic's input back to the detail. */
  static float[] detailGradient(float[] inputGradient, int side) {
    float[] gradient = new float[inputGradient.length / CHANNELS];
    for (int i = 0; i < gradient.length; i++) {
      int at = i * CHANNELS + RefinerInputs.CONDITIONS;
      gradient[i] += inputGradient[at];
      if (inner(i, side)) {
        float across = EMPHASIS * inputGradient[at + 1];
        float along = EMPHASIS * inputGradient[at + 2];
        float curve = inputGradient[at + 3];
        gradient[i] -= across + along + 4 * curve;
        gradient[i + 1] += across + curve;
        gradient[i + side] += along + curve;
        gradient[i - 1] += curve;
        gradient[i - side] += curve;
      }
    }
    return gradient;
  }

  private static boolean inner(int index, int side) {
    int x = index % side;
    int y = index / side % side;
    return x > 0 && y > 0 && x < side - 1 && y < side - 1;
  }
}
