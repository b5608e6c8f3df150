package org.mapremix.generator.dream;

import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on the inputs of a terrain GAN. Each method returns a new vector. */
public final class Latents {
  /** Vectors whose angle has a smaller sine lie on one line, and have no arc between them. */
  private static final double LEAST_SINE = 1e-4;

  private Latents() {}

  /** On the straight line from {@code from} (0) to {@code to} (1), whose middle is blander. */
  public static float[] linear(float[] from, float[] to, double share) {
    return sum(1 - share, from, share, to);
  }

  /** On the arc between them, where vectors are as long as those that the GAN trained on. */
  public static float[] spherical(float[] from, float[] to, double share) {
    double angle =
        Math.acos(
            Math.max(-1, Math.min(1, dot(from, to) / Math.sqrt(dot(from, from) * dot(to, to)))));
    return Math.sin(angle) > LEAST_SINE
        ? sum(
            Math.sin((1 - share) * angle) / Math.sin(angle),
            from,
            Math.sin(share * angle) / Math.sin(angle),
            to)
        : linear(from, to, share);
  }

  public static float[] mean(List<float[]> group) {
    float[] mean = new float[group.get(0).length];
    for (float[] member : group) {
      mean = sum(1, mean, 1.0 / group.size(), member);
    }
    return mean;
  }

  /** a × {@code one} + b × {@code other}. */
  public static float[] sum(double a, float[] one, double b, float[] other) {
    float[] sum = new float[one.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = (float) (a * one[i] + b * other[i]);
    }
    return sum;
  }

  /** The same direction, at the length that normal numbers have. */
  public static float[] typical(float[] vector) {
    return sum(Math.sqrt(vector.length / (dot(vector, vector) + 1e-12)), vector, 0, vector);
  }

  /** {@code coarse}, with all but the first of its {@code count} latents from {@code fine}. */
  static float[] mixed(float[] coarse, float[] fine, int length, int count) {
    float[] mixed = coarse.clone();
    System.arraycopy(fine, length, mixed, length, (count - 1) * length);
    return mixed;
  }

  private static double dot(float[] one, float[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> (double) one[i] * other[i]).sum();
  }
}
