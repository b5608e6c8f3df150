package org.mapremix.generator.nn;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** StyleGAN's mapping network, from latents to styles, with truncation toward the mean style. */
final class Mapping {
  /** The mean style is that of so many fixed latents, which ride along in every batch. */
  static final int PROBES = 128;

  private final int length;
  private final int count;
  private final float truncation;
  private final Port network;
  private final float[] inputs;

  /**
   * Maps {@code count} latents of {@code latent} numbers at a time, to styles of {@code length}.
   */
  Mapping(Arena arena, int count, int latent, int length, double truncation) {
    this.length = length;
    this.count = count;
    this.truncation = (float) truncation;
    network = Port.of(arena, Shape.vectors(count + PROBES, latent), layers(length));
    inputs = new float[(count + PROBES) * latent];
    System.arraycopy(probes(latent), 0, inputs, count * latent, PROBES * latent);
  }

  static Blueprint layers(int length) {
    return Blueprint.INPUT.dense(length).leaky().dense(length).leaky().dense(length);
  }

  static float[] probes(int latent) {
    float[] probes = new float[PROBES * latent];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < probes.length; i++) {
      probes[i] = (float) random.nextGaussian();
    }
    return probes;
  }

  float[] forward(float[] latents) {
    System.arraycopy(latents, 0, inputs, 0, latents.length);
    float[] styles = network.forward(inputs);
    float[] mean = new float[length];
    for (int i = count * length; i < styles.length; i++) {
      mean[i % length] += styles[i] / PROBES;
    }
    float[] truncated = new float[count * length];
    for (int i = 0; i < truncated.length; i++) {
      truncated[i] = truncation * styles[i] + (1 - truncation) * mean[i % length];
    }
    return truncated;
  }

  float[] backward(float[] gradient) {
    float[] atStyles = new float[(count + PROBES) * length];
    float[] atMean = new float[length];
    for (int i = 0; i < gradient.length; i++) {
      atStyles[i] = truncation * gradient[i];
      atMean[i % length] += (1 - truncation) * gradient[i];
    }
    for (int i = gradient.length; i < atStyles.length; i++) {
      atStyles[i] = atMean[i % length] / PROBES;
    }
    return Arrays.copyOf(network.backward(atStyles), inputs.length / (count + PROBES) * count);
  }

  List<Convolution> convolutions() {
    return network.convolutions();
  }
}
