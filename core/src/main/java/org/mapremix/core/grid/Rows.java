package org.mapremix.core.grid;

/**
 * Arithmetic on whole rows of rasters, in the one form of loop that Java 17 makes vector code of.
 */
public final class Rows {
  private Rows() {}

  /**
   * Adds {@code weight} times the values from {@code from} on to all of {@code sum}.
   *
   * @param spare as long as {@code sum}; overwritten
   */
  public static void add(float[] sum, float weight, float[] values, int from, float[] spare) {
    System.arraycopy(values, from, spare, 0, sum.length);
    for (int x = 0; x < sum.length; x++) {
      sum[x] += weight * spare[x];
    }
  }
}
