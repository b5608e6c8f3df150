package org.mapremix.generator.earthworks;

import java.util.Arrays;

/**
 * Finds the heights that best meet many weighted wishes, by least squares. A wish is that a sum of
 * some heights, each times a factor, lies within a range. The problem is convex, so it has one
 * answer whatever the order of the wishes; conjugate gradients find it.
 */
final class Levels {
  private static final int MOST_STEPS = 4000;

  private final double[] natural;
  private final double[] inertia;
  private final double[] level;

  // The terms of all wishes, one after another.
  private int[] heights = new int[256];
  private double[] factors = new double[256];
  private int terms;

  // For each wish: where its terms end, its range and its weight.
  private int[] ends = new int[256];
  private double[] lows = new double[256];
  private double[] highs = new double[256];
  private double[] weights = new double[256];
  private int wishes;

  /** Each height wishes to stay {@code natural}, with a weight above 0 in {@code inertia}. */
  Levels(double[] natural, double[] inertia) {
    this.natural = natural;
    this.inertia = inertia;
    level = natural.clone();
  }

  /** Adds a term to the sum of the next wish. */
  Levels plus(double factor, int height) {
    if (terms == heights.length) {
      heights = Arrays.copyOf(heights, 2 * terms);
      factors = Arrays.copyOf(factors, 2 * terms);
    }
    heights[terms] = height;
    factors[terms++] = factor;
    return this;
  }

  /** Wishes the sum of the terms since the last wish to lie in a range; returns its number. */
  int between(double low, double high, double weight) {
    if (wishes == ends.length) {
      ends = Arrays.copyOf(ends, 2 * wishes);
      lows = Arrays.copyOf(lows, 2 * wishes);
      highs = Arrays.copyOf(highs, 2 * wishes);
      weights = Arrays.copyOf(weights, 2 * wishes);
    }
    ends[wishes] = terms;
    lows[wishes] = low;
    highs[wishes] = high;
    weights[wishes] = weight;
    return wishes++;
  }

  /** Gives a wish another weight, for the next search. */
  void weigh(int wish, double weight) {
    weights[wish] = weight;
  }

  void atLeast(int height, double least, double weight) {
    plus(1, height).between(least, Double.POSITIVE_INFINITY, weight);
  }

  /** Two heights differ by {@code most} at most. */
  int near(int one, int other, double most, double weight) {
    return plus(1, one).plus(-1, other).between(-most, most, weight);
  }

  /** The grade changes by {@code most} at most, from the run before the middle to that after. */
  void straight(int[] three, double before, double after, double most, double weight) {
    plus(1 / before, three[0])
        .plus(-1 / before - 1 / after, three[1])
        .plus(1 / after, three[2])
        .between(-most, most, weight);
  }

  /**
   * Searches on from the last answer, until no height alone would move by more than {@code settled}
   * metres.
   */
  double[] solve(double settled) {
    int count = natural.length;
    double[] sums = sums(level, new double[wishes]);
    double[] rates = new double[wishes];
    double[] stiffness = stiffness();
    double[] force = new double[count];
    double[] oldForce = new double[count];
    double[] direction = new double[count];
    double oldPower = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      forces(sums, force);
      double power = 0;
      double overlap = 0;
      double largest = 0;
      for (int i = 0; i < count; i++) {
        double move = force[i] / stiffness[i];
        power += move * force[i];
        overlap += move * oldForce[i];
        largest = Math.max(largest, Math.abs(move));
        oldForce[i] = force[i];
      }
      if (largest < settled) {
        break;
      }
      double kept = Math.max(0, (power - overlap) / oldPower);
      oldPower = power;
      for (int i = 0; i < count; i++) {
        direction[i] = force[i] / stiffness[i] + kept * direction[i];
      }
      double length = stride(direction, sums, sums(direction, rates));
      for (int i = 0; i < count; i++) {
        level[i] += length * direction[i];
      }
      for (int wish = 0; wish < wishes; wish++) {
        sums[wish] += length * rates[wish];
      }
    }
    return level.clone();
  }

  private double[] sums(double[] values, double[] sums) {
    int term = 0;
    for (int wish = 0; wish < wishes; wish++) {
      double sum = 0;
      for (; term < ends[wish]; term++) {
        sum += factors[term] * values[heights[term]];
      }
      sums[wish] = sum;
    }
    return sums;
  }

  private double[] stiffness() {
    double[] stiffness = inertia.clone();
    int term = 0;
    for (int wish = 0; wish < wishes; wish++) {
      for (; term < ends[wish]; term++) {
        stiffness[heights[term]] += weights[wish] * factors[term] * factors[term];
      }
    }
    return stiffness;
  }

  /** How far a sum lies above its wish's range, or below it if negative. */
  private double excess(int wish, double sum) {
    return sum < lows[wish] ? sum - lows[wish] : sum > highs[wish] ? sum - highs[wish] : 0;
  }

  private void forces(double[] sums, double[] force) {
    for (int i = 0; i < force.length; i++) {
      force[i] = inertia[i] * (natural[i] - level[i]);
    }
    for (int wish = 0; wish < wishes; wish++) {
      double pull = weights[wish] * excess(wish, sums[wish]);
      for (int term = wish == 0 ? 0 : ends[wish - 1]; term < ends[wish] && pull != 0; term++) {
        force[heights[term]] -= pull * factors[term];
      }
    }
  }

  /** How far to go in a direction, by two steps of Newton's method. */
  private double stride(double[] direction, double[] sums, double[] rates) {
    double ownSlope = 0;
    double ownCurve = 0;
    for (int i = 0; i < level.length; i++) {
      ownSlope += inertia[i] * (level[i] - natural[i]) * direction[i];
      ownCurve += inertia[i] * direction[i] * direction[i];
    }
    double length = 0;
    for (int step = 0; step < 2; step++) {
      double slope = ownSlope + length * ownCurve;
      double curve = ownCurve;
      for (int wish = 0; wish < wishes; wish++) {
        double excess = excess(wish, sums[wish] + length * rates[wish]);
        if (excess != 0) {
          double weighted = weights[wish] * rates[wish];
          slope += weighted * excess;
          curve += weighted * rates[wish];
        }
      }
      length -= slope / curve;
    }
    return length;
  }
}
