package org.mapremix.generator.nn;

import java.util.Map;
import java.util.SplittableRandom;

/** The training of one model, in steps small enough to stop between. */
public interface Lesson extends AutoCloseable {
  /**
   * Learns from one batch and returns its loss.
   *
   * @param done share of the lesson that is over, 0 to 1; it sets the learning rate
   */
  double step(double done, SplittableRandom random);

  /** The same loss on data that is never learned from. */
  double heldOutLoss();

  /** Other measures on held-out data, by name, for the end of the lesson. */
  default Map<String, Double> figures() {
    return Map.of();
  }

  /** The networks being trained, by the names they have in a style. */
  Map<String, Learner> learners();

  @Override
  default void close() {
    learners().values().forEach(Learner::close);
  }

  /**
   * A rate that rises from a tenth within the first fortieth, so that the optimiser can settle,
   * holds, and falls to a tenth over the second half.
   */
  static double rate(double peak, double done) {
    return peak * Math.min(Math.min(1, 0.1 + 40 * done), 1.9 - 1.8 * done);
  }
}
