package org.mapremix.generator.dream;

/**
 * What the critic of heights sees of squares in {@link Wavelet} form: their heights, and in place
 * of the colours the slope, curvature, elongation and bumpiness at three scales. Ridges and valleys
 * bend one way and the lumps of noise two, which a small critic does not find out for itself.
 */
final class CriticView {
  /** Pixels between the samples of a difference, at each scale. */
  private static final int[] REACHES = {1, 2, 4};

  /** Added under the roots, so that they have a gradient on level ground. */
  private static final double SOFTNESS = 0.01;

  // Gains that bring first and second differences to about 1 at the finest scale. Differences grow
  // with the reach, so each gain is divided by a quadratic in the scale's index, with these terms.
  // Trained critics hold only for these values.
  private static final double SLOPE_GAIN = 3.0;
  private static final double SLOPE_LINEAR = 0.6;
  private static final double SLOPE_SQUARE = 0.1;
  private static final double BEND_GAIN = 4.0;
  private static final double BEND_LINEAR = 0.9;
  private static final double BEND_SQUARE = 0.5;

  private final float[] packed;
  private final int side;

  /**
   * Is given a pixel's index, its differences at one scale, and the indices of the 3 × 3 heights
   * round it.
   */
  private interface Visitor {
    void visit(int pixel, int scale, Bend bend, int[] around);
  }

  /** First and second differences, scaled to about 1. */
  private record Bend(double east, double south, double total, double stretch, double twist) {
    double slope() {
      return Math.sqrt(east * east + south * south + SOFTNESS);
    }

    double elongation() {
      return Math.sqrt(stretch * stretch + twist * twist + SOFTNESS);
    }

    /** Twice the lesser principal curvature, but for its sign. */
    double lesser() {
      return Math.abs(total) - elongation();
    }
  }

  CriticView(float[] packed, int side) {
    this.packed = packed;
    this.side = side;
  }

  float[] view() {
    float[] view = packed.clone();
    forEach(
        (pixel, scale, bend, around) -> {
          int at = pixel + 1 + scale;
          view[at] = (float) (bend.slope() - 1);
          view[at + Wavelet.BANDS] = (float) bend.total;
          view[at + 2 * Wavelet.BANDS] = (float) (bend.elongation() - 1);
          view[at + 3 * Wavelet.BANDS] = (float) (2 * Math.abs(bend.lesser()) - 1);
        });
    return view;
  }

  /** Carries a gradient at the view back to the squares. */
  float[] back(float[] atView) {
    float[] gradient = new float[packed.length];
    for (int i = 0; i < gradient.length; i += Wavelet.BANDS) {
      gradient[i] = atView[i];
    }
    forEach(
        (pixel, scale, bend, around) -> {
          int at = pixel + 1 + scale;
          double atLesser = 2 * Math.signum(bend.lesser()) * atView[at + 3 * Wavelet.BANDS];
          double atSlope = slopeGain(scale) * atView[at] / bend.slope();
          double atTotal =
              bendGain(scale) * (atView[at + Wavelet.BANDS] + Math.signum(bend.total) * atLesser);
          double atElongation =
              bendGain(scale) * (atView[at + 2 * Wavelet.BANDS] - atLesser) / bend.elongation();
          double stretch = atElongation * bend.stretch;
          float twist = (float) (atElongation * bend.twist / 2);
          gradient[around[4]] -= (float) (4 * atTotal);
          gradient[around[3]] += (float) (atTotal + stretch - atSlope * bend.east);
          gradient[around[5]] += (float) (atTotal + stretch + atSlope * bend.east);
          gradient[around[1]] += (float) (atTotal - stretch - atSlope * bend.south);
          gradient[around[7]] += (float) (atTotal - stretch + atSlope * bend.south);
          gradient[around[0]] += twist;
          gradient[around[8]] += twist;
          gradient[around[2]] -= twist;
          gradient[around[6]] -= twist;
        });
    return gradient;
  }

  /** Near the border the stencil moves inward. */
  private void forEach(Visitor visitor) {
    int[] around = new int[9];
    for (int scale = 0; scale < REACHES.length; scale++) {
      int reach = Math.min(REACHES[scale], (side - 1) / 2);
      double slope = slopeGain(scale);
      double bend = bendGain(scale);
      for (int pixel = 0; pixel < packed.length / Wavelet.CHANNELS; pixel++) {
        int x = Math.max(reach, Math.min(side - 1 - reach, pixel % side));
        int y = Math.max(reach, Math.min(side - 1 - reach, pixel / side % side));
        int centre = (pixel / (side * side) * side + y) * side + x;
        for (int i = 0; i < around.length; i++) {
          around[i] = (centre + reach * ((i / 3 - 1) * side + i % 3 - 1)) * Wavelet.CHANNELS;
        }
        double across = packed[around[3]] + packed[around[5]];
        double along = packed[around[1]] + packed[around[7]];
        visitor.visit(
            pixel * Wavelet.CHANNELS,
            scale,
            new Bend(
                slope * (packed[around[5]] - packed[around[3]]),
                slope * (packed[around[7]] - packed[around[1]]),
                bend * (across + along - 4 * packed[around[4]]),
                bend * (across - along),
                bend
                    * (packed[around[0]]
                        + packed[around[8]]
                        - packed[around[2]]
                        - packed[around[6]])
                    / 2),
            around);
      }
    }
  }

  private static double slopeGain(int scale) {
    return SLOPE_GAIN / (1 + scale * (SLOPE_LINEAR + SLOPE_SQUARE * scale));
  }

  private static double bendGain(int scale) {
    return BEND_GAIN / (1 + scale * (BEND_LINEAR + BEND_SQUARE * scale));
  }
}
