package org.mapremix.generator.texture;

/**
 * A loss against patterns that are lit from one side, whose brightness rises sharply and falls
 * slowly along some direction: the squared skew of its steps. Every real square has such a side, so
 * the critic alone would ask for one.
 */
final class SunLoss {
  /** East and south. */
  private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};

  private SunLoss() {}

  /** At a square pattern. Its length is about twice the skew. */
  static float[] gradient(float[] pattern, int side) {
    float[] gradient = new float[pattern.length];
    for (int[] direction : DIRECTIONS) {
      int next = 3 * (direction[1] * side + direction[0]);
      float[] rises = new float[side * side];
      double squares = 1e-9;
      double cubes = 0;
      for (int y = 0; y < side - 1; y++) {
        for (int i = y * side + 1; i < (y + 1) * side - 1; i++) {
          rises[i] = pattern[3 * i + next] - pattern[3 * i];
          squares += rises[i] * rises[i];
          cubes += rises[i] * rises[i] * rises[i];
        }
      }
      double skew = side * cubes / Math.pow(squares, 1.5);
      for (int i = 0; i < rises.length; i++) {
        if (rises[i] != 0) {
          float push = (float) (skew * side * rises[i] * rises[i] / squares);
          gradient[3 * i + next] += push;
          gradient[3 * i] -= push;
        }
      }
    }
    return gradient;
  }
}
