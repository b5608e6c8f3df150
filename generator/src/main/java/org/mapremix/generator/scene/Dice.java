package org.mapremix.generator.scene;

import java.util.SplittableRandom;

/**
 * Random numbers as a hash of (seed, purpose, place), so that a result depends neither on the order
 * in which cells are visited nor on the number of threads.
 */
public record Dice(long key) {
  public static Dice of(long seed) {
    return new Dice(mix(seed));
  }

  /** Independent dice for a named purpose. */
  public Dice fork(String purpose) {
    return fork(purpose.hashCode());
  }

  /** Independent dice for one of many things. */
  public Dice fork(long index) {
    return new Dice(mix(key + mix(index)));
  }

  /** From 0 up to but not including 1. */
  public double uniform(int x, int y) {
    return (hash(x, y) >>> 11) * 0x1.0p-53;
  }

  /** Normally distributed, with mean 0 and deviation 1. */
  public double normal(int x, int y) {
    long bits = hash(x, y);
    double radius = Math.sqrt(-2 * Math.log(((bits >>> 32) + 1) * 0x1.0p-32));
    return radius * Math.cos((bits & 0xffffffffL) * 0x1.0p-31 * Math.PI);
  }

  /**
   * Smooth values within about ±1 that change over a distance of 1, favouring no direction much.
   */
  public double smooth(double x, double y) {
    return new Walk().smooth(x, y);
  }

  /**
   * Gives the values of {@link #smooth}, faster where each point lies near the last. One thread's.
   */
  public Walk walk() {
    return new Walk();
  }

  /** Remembers the corners of the last square of the lattice that it was in. */
  public final class Walk {
    private int left = Integer.MIN_VALUE;
    private int top;
    private double topLeft;
    private double topRight;
    private double bottomLeft;
    private double bottomRight;

    private Walk() {}

    public double smooth(double x, double y) {
      double u = 0.8 * x + 0.6 * y;
      double v = 0.8 * y - 0.6 * x;
      if (!(u >= left && u < left + 1 && v >= top && v < top + 1)) {
        enter((int) Math.floor(u), (int) Math.floor(v));
      }
      double across = ease(u - left);
      double down = ease(v - top);
      double upper = topLeft * (1 - across) + topRight * across;
      double lower = bottomLeft * (1 - across) + bottomRight * across;
      return 2 * (upper * (1 - down) + lower * down) - 1;
    }

    private void enter(int column, int row) {
      left = column;
      top = row;
      topLeft = uniform(left, top);
      topRight = uniform(left + 1, top);
      bottomLeft = uniform(left, top + 1);
      bottomRight = uniform(left + 1, top + 1);
    }
  }

  /** A stream, for work that is done in a fixed order on one thread. */
  public SplittableRandom stream() {
    return new SplittableRandom(key);
  }

  private long hash(int x, int y) {
    return mix(key ^ mix(((long) x << 32) ^ (y & 0xffffffffL)));
  }

  private static double ease(double t) {
    return t * t * (3 - 2 * t);
  }

  /** The SplitMix64 step. */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
