package org.mapremix.generator.nn;

import java.util.SplittableRandom;
import org.mapremix.core.Internal;

/**
 * The adversarial half of every GAN here: a critic that learns to score real images 1 and made ones
 * 0 by least squares (LSGAN), with its kernels' spectral norms held to a limit.
 */
public final class Adversary {
  private static final double SPECTRAL_LIMIT = 1.5;
  private static final double MOMENTUM = 0.5;

  private final Learner learner;
  private final SpectralNorm smoothness;

  /**
   * @param gradient of the maker's loss, at the made images
   * @param loss the critic's: 0 if it is never fooled, 0.25 if it cannot tell
   */
  public record Outcome(float[] gradient, double loss) {}

  /** Starts from {@code weights}, or from random ones if they are null. */
  public Adversary(Network critic, float[] weights, SplittableRandom random) {
    this(critic, weights, SPECTRAL_LIMIT, random);
  }

  /** A higher limit makes a keener critic. */
  public Adversary(Network critic, float[] weights, double spectralLimit, SplittableRandom random) {
    this(learner(critic, weights, random), spectralLimit);
  }

  @Internal
  public Adversary(Learner critic, double spectralLimit) {
    learner = critic;
    smoothness = new SpectralNorm(critic.network(), spectralLimit);
  }

  /** A learner for either side of a contest; null weights start at random. */
  public static Learner learner(Network network, float[] weights, SplittableRandom random) {
    return new Learner(
        network, weights == null ? network.initialWeights(random) : weights, MOMENTUM);
  }

  public Learner learner() {
    return learner;
  }

  /** Gives the critic one step. The maker's loss is {@code weight} × mean((score − 1)²). */
  public Outcome contest(float[] real, float[] made, double weight, double rate) {
    Network critic = learner.network();
    float[] ofReal = critic.forward(real);
    float[] atWeights = critic.backward(toward(ofReal, 1, 0.5));
    float[] ofMade = critic.forward(made);
    float[] fromMade = critic.backward(toward(ofMade, 0, 0.5));
    critic.backward(toward(ofMade, 1, weight));
    float[] gradient = critic.inputGradient();
    for (int i = 0; i < atWeights.length; i++) {
      atWeights[i] += fromMade[i];
    }
    learner.step(atWeights, rate, smoothness);
    return new Outcome(gradient, loss(ofReal, ofMade));
  }

  /** The critic's loss, without learning. */
  public double judge(float[] real, float[] made) {
    return loss(learner.network().forward(real), learner.network().forward(made));
  }

  /** The gradient of weight × mean((score − target)²). */
  public static float[] toward(float[] scores, double target, double weight) {
    float[] gradient = new float[scores.length];
    for (int i = 0; i < scores.length; i++) {
      gradient[i] = (float) (2 * weight * (scores[i] - target) / scores.length);
    }
    return gradient;
  }

  static double loss(float[] ofReal, float[] ofMade) {
    double sum = 0;
    for (int i = 0; i < ofReal.length; i++) {
      sum += (ofReal[i] - 1) * (ofReal[i] - 1) + ofMade[i] * ofMade[i];
    }
    return sum / (2 * ofReal.length);
  }
}
