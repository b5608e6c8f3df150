package org.mapremix.generator.earthworks;

import java.util.Arrays;

/**
 * Finds the heights that best meet many weighted wishes, by least squares. A wish is that a sum of
 * up to three heights, each times a factor, lies within a range. The problem is convex, so it has
 * one answer whatever the order of the wishes; conjugate gradients find it.
 */
final class Levels {
  /** The search ends when no height alone would move by more than these metres. */
  private static final double SETTLED = 2e-6;

  private static final int MOST_STEPS = 4000;

  /** Numbers stored for a wish: three factors, the range's ends, and the weight. */
  private static final int FIELDS = 6;

  private final double[] natural;
  private final double[] inertia;
  private int[] heights = new int[3 * 256];
  private double[] data = new double[FIELDS * 256];
  private int wishes;

  /** Each height wishes to stay {@code natural}, with a weight above 0 in {@code inertia}. */
  Levels(double[] natural, double[] inertia) {
    this.natural = natural;
    this.inertia = inertia;
  }

  void atLeast(int height, double least, double weight) {
    add(new int[] {height, height, height}, 1, 0, 0, least, Double.POSITIVE_INFINITY, weight);
  }

  /** Two heights differ by {@code most} at most. */
  void near(int one, int other, double most, double weight) {
    add(new int[] {one, other, other}, 1, -1, 0, -most, most, weight);
  }

  /** The grade changes by {@code most} at most, from the run before the middle to that after. */
  void straight(int[] three, double before, double after, double most, double weight) {
    add(three, 1 / before, -1 / before - 1 / after, 1 / after, -most, most, weight);
  }

  double[] solve() {
    int count = natural.length;
    double[] level = natural.clone();
    double[] sums = sums(level, new double[wishes]);
    double[] rates = new double[wishes];
    double[] stiffness = stiffness();
    double[] force = new double[count];
    double[] oldForce = new double[count];
    double[] direction = new double[count];
    double oldPower = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      forces(level, sums, force);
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
      if (Boolean.getBoolean("v") && (largest < SETTLED || step%500==0)) System.out.println(step+" "+largest+" "+count+" "+wishes); //DEBUG
      if (largest < SETTLED) {
        break;
      }
      double kept = Math.max(0, (power - overlap) / oldPower);
      oldPower = power;
      for (int i = 0; i < count; i++) {
        direction[i] = force[i] / stiffness[i] + kept * direction[i];
      }
      double length = stride(level, direction, sums, sums(direction, rates));
      for (int i = 0; i < count; i++) {
        level[i] += length * direction[i];
      }
      for (int wish = 0; wish < wishes; wish++) {
        sums[wish] += length * rates[wish];
      }
    }
    return level;
  }

  private void add(
      int[] three, double a, double b, double c, double low, double high, double weight) {
    if (3 * wishes == heights.length) {
      heights = Arrays.copyOf(heights, 2 * heights.length);
      data = Arrays.copyOf(data, 2 * data.length);
    }
    System.arraycopy(three, 0, heights, 3 * wishes, 3);
    System.arraycopy(new double[] {a, b, c, low, high, weight}, 0, data, FIELDS * wishes++, FIELDS);
  }

  private double[] sums(double[] values, double[] sums) {
    for (int wish = 0; wish < wishes; wish++) {
      sums[wish] =
          data[FIELDS * wish] * values[heights[3 * wish]]
              + data[FIELDS * wish + 1] * values[heights[3 * wish + 1]]
              + data[FIELDS * wish + 2] * values[heights[3 * wish + 2]];
    }
    return sums;
  }

  private double[] stiffness() {
    double[] stiffness = inertia.clone();
    for (int wish = 0; wish < wishes; wish++) {
      for (int k = 0; k < 3; k++) {
        double factor = data[FIELDS * wish + k];
        stiffness[heights[3 * wish + k]] += data[FIELDS * wish + 5] * factor * factor;
      }
    }
    return stiffness;
  }

  /** How far a sum lies above its wish's range, or below it if negative. */
  private double excess(int wish, double sum) {
    double low = data[FIELDS * wish + 3];
    double high = data[FIELDS * wish + 4];
    return sum < low ? sum - low : sum > high ? sum - high : 0;
  }

  private void forces(double[] level, double[] sums, double[] force) {
    for (int i = 0; i < force.length; i++) {
      force[i] = inertia[i] * (natural[i] - level[i]);
    }
    for (int wish = 0; wish < wishes; wish++) {
      double pull = data[FIELDS * wish + 5] * excess(wish, sums[wish]);
      for (int k = 0; k < 3 && pull != 0; k++) {
        force[heights[3 * wish + k]] -= pull * data[FIELDS * wish + k];
      }
    }
  }

  /** How far to go in a direction, by two steps of Newton's method. */
  private double stride(double[] level, double[] direction, double[] sums, double[] rates) {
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
          double weighted = data[FIELDS * wish + 5] * rates[wish];
          slope += weighted * excess;
          curve += weighted * rates[wish];
        }
      }
      length -= slope / curve;
    }
    return length;
  }
}
