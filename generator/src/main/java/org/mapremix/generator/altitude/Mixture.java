package org.mapremix.generator.altitude;

/** A mixture of three Gaussians, given by nine outputs: weights' logits, means, log deviations. */
final class Mixture {
  private static final int PARTS = 3;
  static final int OUTPUTS = 3 * PARTS;

  /** Added to each deviation, so that perfectly flat ground cannot give an endless likelihood. */
  private static final double LEAST_DEVIATION = 0.01;

  /** The limit on the logarithm of a deviation, so that a wild output cannot overflow. */
  private static final int MOST_LOG_DEVIATION = 5;

  private Mixture() {}

  /** A sample, from one uniform and one normal random number. */
  static float sample(float[] outputs, double uniform, double normal) {
    double[] weights = weights(outputs, 0);
    int part = 0;
    double left = uniform;
    while (part < PARTS - 1 && left >= weights[part]) {
      left -= weights[part++];
    }
    return (float) (outputs[PARTS + part] + normal * deviation(outputs[2 * PARTS + part]));
  }

  /** The negative log-likelihood of {@code value}; writes its gradient at the outputs. */
  static double loss(float[] outputs, int at, double value, float[] gradient) {
    double[] weights = weights(outputs, at);
    double[] density = new double[PARTS];
    double total = 1e-30;
    for (int k = 0; k < PARTS; k++) {
      double deviation = deviation(outputs[at + 2 * PARTS + k]);
      double z = (value - outputs[at + PARTS + k]) / deviation;
      density[k] = weights[k] * Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
      total += density[k];
    }
    for (int k = 0; k < PARTS; k++) {
      double deviation = deviation(outputs[at + 2 * PARTS + k]);
      double z = (value - outputs[at + PARTS + k]) / deviation;
      double share = density[k] / total;
      gradient[at + k] = (float) (weights[k] - share);
      gradient[at + PARTS + k] = (float) (-share * z / deviation);
      gradient[at + 2 * PARTS + k] =
          (float) (share * (1 - z * z) * (1 - LEAST_DEVIATION / deviation));
    }
    return -Math.log(total);
  }

  private static double deviation(float output) {
    return LEAST_DEVIATION + Math.exp(Math.min(output, MOST_LOG_DEVIATION));
  }

  private static double[] weights(float[] outputs, int at) {
    double most = Math.max(outputs[at], Math.max(outputs[at + 1], outputs[at + 2]));
    double[] weights = new double[PARTS];
    double sum = 0;
    for (int k = 0; k < PARTS; k++) {
      weights[k] = Math.exp(outputs[at + k] - most);
      sum += weights[k];
    }
    for (int k = 0; k < PARTS; k++) {
      weights[k] /= sum;
    }
    return weights;
  }
}
