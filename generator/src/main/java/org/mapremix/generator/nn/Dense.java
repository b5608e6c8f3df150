package org.mapremix.generator.nn;

/**
 * A dense layer in plain Java, for one cell at a time on one thread. Inputs of 0, which over half
 * of a rectified layer's are, cost nothing.
 */
final class Dense {
  /** Inputs added in one pass over the sums: the most that the compiler makes vector code of. */
  private static final int AT_ONCE = 4;

  /** For each input its weights, and last the biases. */
  private final float[][] rows;

  private final float[] sums;
  private final int[] active;
  private final float[] levels;

  Dense(int inputs, int outputs) {
    rows = new float[inputs + 1][outputs];
    sums = new float[outputs];
    active = new int[inputs + AT_ONCE];
    levels = new float[inputs + AT_ONCE];
  }

  /**
   * Takes {@code count} outputs, from {@code first} on, from a flat layer that begins {@code at}.
   */
  void take(float[] weights, int at, int first, int count) {
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(weights, at + i * count, rows[i], first, count);
    }
  }

  /**
   * The sums, in an array that the next call overwrites. {@code rectify} ignores inputs below 0.
   */
  float[] apply(float[] values, boolean rectify) {
    int count = gather(values, rectify);
    System.arraycopy(rows[rows.length - 1], 0, sums, 0, sums.length);
    for (int i = 0; i < count; i += AT_ONCE) {
      addFour(i);
    }
    return sums;
  }

  /**
   * Lists the inputs that count, without a branch for the processor to guess, and pads the list.
   */
  private int gather(float[] values, boolean rectify) {
    int sign = rectify ? -1 : Integer.MAX_VALUE;
    int count = 0;
    for (int i = 0; i < rows.length - 1; i++) {
      int bits = Float.floatToRawIntBits(values[i]) & sign;
      active[count] = i;
      levels[count] = values[i];
      count += (-bits & ~bits) >>> 31;
    }
    for (int i = count; i < count + AT_ONCE; i++) {
      levels[i] = 0;
    }
    return count;
  }

  private void addFour(int at) {
    float[] sum = sums;
    float[] a = rows[active[at]];
    float[] b = rows[active[at + 1]];
    float[] c = rows[active[at + 2]];
    float[] d = rows[active[at + 3]];
    float wa = levels[at];
    float wb = levels[at + 1];
    float wc = levels[at + 2];
    float wd = levels[at + 3];
    for (int n = 0; n < sum.length; n++) {
      sum[n] += (wa * a[n] + wb * b[n]) + (wc * c[n] + wd * d[n]);
    }
  }
}
