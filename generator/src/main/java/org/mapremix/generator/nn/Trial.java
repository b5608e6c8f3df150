package org.mapremix.generator.nn;

import static org.mapremix.generator.nn.Blueprint.INPUT;

import java.util.SplittableRandom;
import org.mapremix.core.Internal;

/** Checks that the back end computes what it should, on a network of two layers. */
@Internal
public final class Trial {
  /** Wide enough for the shortened numbers that cuDNN multiplies on recent GPUs. */
  public static final double TOLERANCE = 0.01;

  private static final int SIDE = 8;
  private static final int CHANNELS = 16;

  private Trial() {}

  /** The largest difference from the same sums in plain Java, among outputs of about 1. */
  public static double error() {
    SplittableRandom random = new SplittableRandom(0);
    Shape shape = new Shape(1, SIDE, SIDE, CHANNELS);
    float[] input = new float[shape.length()];
    for (int i = 0; i < input.length; i++) {
      input[i] = (float) random.nextGaussian();
    }
    try (Network network = new Network(INPUT.conv(3, CHANNELS).dense(CHANNELS), shape)) {
      float[] weights = network.initialWeights(random);
      network.load(weights);
      float[] found = network.forward(input);
      float[] expected =
          convolved(convolved(input, 3, weights, 0), 1, weights, network.kernels().get(1).offset());
      double error = 0;
      for (int i = 0; i < found.length; i++) {
        error = Math.max(error, Math.abs(found[i] - expected[i]));
      }
      return error;
    }
  }

  /** Without biases, which start at 0. */
  private static float[] convolved(float[] image, int size, float[] weights, int offset) {
    float[] sums = new float[image.length];
    for (int at = 0; at < sums.length; at++) {
      for (int tap = 0; tap < size * size * CHANNELS; tap++) {
        int x = at / CHANNELS % SIDE + tap / CHANNELS % size - size / 2;
        int y = at / CHANNELS / SIDE + tap / CHANNELS / size - size / 2;
        if (x >= 0 && x < SIDE && y >= 0 && y < SIDE) {
          sums[at] +=
              image[(y * SIDE + x) * CHANNELS + tap % CHANNELS]
                  * weights[offset + tap * CHANNELS + at % CHANNELS];
        }
      }
    }
    return sums;
  }
}
