package org.mapremix.generator.nn;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps a discriminator smooth by scaling down each kernel whose largest singular value passes a
 * limit. The value is tracked by one power iteration a call, so the limit holds only nearly.
 */
final class SpectralNorm implements Consumer<float[]> {
  private final List<Network.Kernel> kernels;
  private final double limit;
  private final float[][] directions;

  SpectralNorm(Network network, double limit) {
    this.limit = limit;
    kernels = network.kernels();
    directions = new float[kernels.size()][];
    for (int k = 0; k < directions.length; k++) {
      directions[k] = new float[kernels.get(k).outputs()];
      Arrays.fill(directions[k], (float) (1 / Math.sqrt(directions[k].length)));
    }
  }

  @Override
  public void accept(float[] weights) {
    for (int k = 0; k < directions.length; k++) {
      Network.Kernel kernel = kernels.get(k);
      double norm = iterate(weights, kernel, directions[k]);
      if (norm > limit) {
        float scale = (float) (limit / norm);
        for (int i = 0; i < kernel.inputs() * kernel.outputs(); i++) {
          weights[kernel.offset() + i] *= scale;
        }
      }
    }
  }

  /** Moves the unit vector {@code direction} to WᵀW × direction; returns the norm this suggests. */
  private static double iterate(float[] weights, Network.Kernel kernel, float[] direction) {
    float[] next = new float[direction.length];
    for (int row = 0; row < kernel.inputs(); row++) {
      int start = kernel.offset() + row * direction.length;
      float product = 0;
      for (int j = 0; j < direction.length; j++) {
        product += weights[start + j] * direction[j];
      }
      for (int j = 0; j < direction.length; j++) {
        next[j] += weights[start + j] * product;
      }
    }
    double squares = 1e-30;
    for (float value : next) {
      squares += value * value;
    }
    double length = Math.sqrt(squares);
    for (int j = 0; j < direction.length; j++) {
      direction[j] = (float) (next[j] / length);
    }
    return Math.sqrt(length);
  }
}
