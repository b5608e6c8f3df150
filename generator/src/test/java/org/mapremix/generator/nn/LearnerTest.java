package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LearnerTest {
  private static final float[] INPUTS = {-1, 0, 1, 2};

  private static Learner line() {
    return new Learner(
        new Network(Blueprint.INPUT.dense(1), Shape.vectors(4, 1)), new float[2], 0.9);
  }

  /** Steps toward y = 3x - 1. */
  private static void fit(Learner learner, int steps) {
    for (int step = 0; step < steps; step++) {
      float[] error = learner.network().forward(INPUTS);
      for (int i = 0; i < error.length; i++) {
        error[i] -= 3 * INPUTS[i] - 1;
      }
      learner.step(learner.network().backward(error), 0.05);
    }
  }

  @Test
  void findsALine() {
    try (Learner learner = line()) {
      fit(learner, 500);

      assertThat(learner.averagedWeights()).containsExactly(new float[] {3, -1}, within(0.02f));
    }
  }

  @Test
  void aRestoredLearnerGoesOnAsIfNeverStopped() {
    try (Learner whole = line();
        Learner resumed = line()) {
      fit(whole, 20);
      resumed.restore(whole.state());
      fit(whole, 20);
      fit(resumed, 20);

      assertThat(resumed.state()).isEqualTo(whole.state());
    }
  }

  @Test
  void spectralNormScalesOnlyKernelsPastTheLimit() {
    try (Network network = new Network(Blueprint.INPUT.dense(2), Shape.vectors(1, 2))) {
      SpectralNorm norm = new SpectralNorm(network, 2);
      float[] small = {1, 0, 0, 0.5f, 7, 7};
      for (int i = 0; i < 20; i++) {
        norm.accept(small);
      }
      float[] large = {4, 0, 0, 1, 7, 7};
      norm.accept(large);

      assertThat(small).containsExactly(1, 0, 0, 0.5f, 7, 7);
      assertThat(large).containsExactly(new float[] {2, 0, 0, 0.5f, 7, 7}, within(1e-3f));
    }
  }
}
