package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;

/**
 * An {@link Adversary} whose one set of weights judges images of several sizes, and learns from
 * them all in each step. What it learns where images are large and many then serves where they are
 * small.
 */
@Internal
public final class SharedAdversary implements AutoCloseable {
  private static final double MOMENTUM = 0.7;

  private final List<Network> networks;
  private final Learner learner;
  private final SpectralNorm smoothness;

  /**
   * @param networks one blueprint, built for each size
   * @param start null for random weights
   */
  public SharedAdversary(
      List<Network> networks, float[] start, double spectralLimit, SplittableRandom random) {
    this.networks = networks;
    Network first = networks.get(0);
    learner =
        Learner.withMuon(first, start == null ? first.initialWeights(random) : start, MOMENTUM);
    smoothness = new SpectralNorm(first, spectralLimit);
  }

  public Learner learner() {
    return learner;
  }

  /** Takes one step. The lists hold a batch for each size. */
  public List<Adversary.Outcome> contest(List<float[]> real, List<float[]> made, double rate) {
    share();
    float[] atWeights = new float[learner.network().weightCount()];
    List<Adversary.Outcome> outcomes = new ArrayList<>();
    for (int size = 0; size < networks.size(); size++) {
      Network critic = networks.get(size);
      // Every size brings the same noise to the step, which falls with the root of its scores.
      double weight = Math.sqrt(critic.output().length());
      float[] ofReal = critic.forward(real.get(size));
      Synthesis.add(atWeights, critic.backward(Adversary.toward(ofReal, 1, weight)));
      float[] ofMade = critic.forward(made.get(size));
      Synthesis.add(atWeights, critic.backward(Adversary.toward(ofMade, 0, weight)));
      critic.backward(Adversary.toward(ofMade, 1, 1));
      outcomes.add(new Adversary.Outcome(critic.inputGradient(), Adversary.loss(ofReal, ofMade)));
    }
    learner.step(atWeights, rate, smoothness);
    return outcomes;
  }

  /** The mean loss over the sizes, without learning. */
  public double judge(List<float[]> real, List<float[]> made) {
    share();
    return IntStream.range(0, networks.size())
            .mapToDouble(
                size ->
                    Adversary.loss(
                        networks.get(size).forward(real.get(size)),
                        networks.get(size).forward(made.get(size))))
            .sum()
        / networks.size();
  }

  /** Closes the networks that the learner does not. */
  @Override
  public void close() {
    networks.stream().skip(1).forEach(Network::close);
  }

  private void share() {
    networks.stream().skip(1).forEach(learner::loadInto);
  }
}
