package org.mapremix.benchmarks;

import java.util.List;

/** Measures how fast some pieces of work run beside each other. */
final class Rates {
  private static final int ROUNDS = 7;
  private static final double ROUND_SECONDS = 0.7;

  record Work(double flops, Runnable once) {}

  private Rates() {}

  /**
   * GFLOPS. They take turns, so that a noisy machine slows all alike; each keeps its best round.
   */
  static double[] of(List<Work> works) {
    double[] best = new double[works.size()];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.max(best[i], gflops(works.get(i)));
      }
    }
    return best;
  }

  private static double gflops(Work work) {
    long start = System.nanoTime();
    int runs = 0;
    for (; System.nanoTime() - start < ROUND_SECONDS * 1e9; runs++) {
      work.once.run();
    }
    return work.flops * runs / (System.nanoTime() - start);
  }
}
