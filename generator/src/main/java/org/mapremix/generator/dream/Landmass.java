package org.mapremix.generator.dream;

/**
 * The kinds of world. Each is a rule that says where ground is raised and where it is rugged; the
 * ridges, valleys and shores on it are a GAN's.
 *
 * <p>Places run from −1 to 1 each way. A shape is set by {@link #NUMBERS} normal numbers, and
 * changes smoothly with them.
 */
enum Landmass {
  ISLAND(0.36, 0.9) {
    @Override
    Relief at(double x, double y, float[] n) {
      double along = along(x, y, n) / (1.25 + 0.25 * Math.tanh(n[2]));
      double across = 1.35 * across(x, y, n) + 0.7 * Math.tanh(n[3]) * (along * along - 0.2);
      double inland = 1 - Math.hypot(along, across);
      return new Relief(5 * inland - shore(x, y), 0.45 + Math.max(0, inland));
    }
  },
  COAST(0.62, 0.8) {
    @Override
    Relief at(double x, double y, float[] n) {
      double bays = 0.2 * Math.sin((3 + Math.tanh(n[2])) * along(x, y, n) + 2 * n[3]);
      double inland = across(x, y, n) + bays;
      return new Relief(3.2 * Math.tanh(inland), 0.75 + 0.35 * Math.tanh(2 * inland));
    }
  },
  RANGE(1, 1) {
    @Override
    Relief at(double x, double y, float[] n) {
      double along = along(x, y, n);
      double off = across(x, y, n) + 0.4 * Math.tanh(n[2]) * (along * along - 0.4);
      double crest = bell(off / (0.42 + 0.08 * Math.tanh(n[3])));
      return new Relief(3 * crest - 0.3 * Math.abs(off), 0.12 + 1.2 * crest);
    }
  },
  ARCHIPELAGO(0.22, 0.6) {
    @Override
    Relief at(double x, double y, float[] n) {
      double highest = 0;
      for (int isle = 0; isle < ISLES; isle++) {
        // A sunflower's spiral spreads the isles, and the numbers move and size them.
        double turn = GOLDEN_ANGLE * isle + angle(n);
        double out = 0.78 * Math.sqrt((isle + 0.4) / ISLES);
        double east = x - out * Math.cos(turn) - 0.1 * Math.tanh(n[2 + 3 * isle]);
        double south = y - out * Math.sin(turn) - 0.1 * Math.tanh(n[3 + 3 * isle]);
        double size = 0.17 + 0.1 * Math.tanh(n[4 + 3 * isle]);
        highest = Math.max(highest, Math.sqrt(size / 0.17) * bell(Math.hypot(east, south) / size));
      }
      return new Relief(3.5 * highest - shore(x, y), 0.55 + 0.4 * highest);
    }
  },
  BASIN(0.96, 0.85) {
    @Override
    Relief at(double x, double y, float[] n) {
      double out = Math.hypot(along(x, y, n), (1.2 + 0.2 * Math.tanh(n[2])) * across(x, y, n));
      double rim = 1 / (1 + Math.exp(-8 * (out - 0.72)));
      return new Relief(2.2 * rim + 0.8 * Math.min(1, out), 0.1 + 1.1 * rim);
    }
  },
  LAKES(0.82, 0.35) {
    @Override
    Relief at(double x, double y, float[] n) {
      return new Relief(Math.min(1.5, 0.25 * shore(x, y)), 1);
    }
  };

  private static final int ISLES = 9;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  static final int NUMBERS = 2 + 3 * ISLES;

  /**
   * @param uplift in deviations of the GAN's heights
   * @param ruggedness what those heights are multiplied by
   */
  record Relief(double uplift, double ruggedness) {}

  /** The usual share of land. */
  final double land;

  /** The grey of the highest point in a sketch, 0 to 1. */
  final double summit;

  Landmass(double land, double summit) {
    this.land = land;
    this.summit = summit;
  }

  abstract Relief at(double x, double y, float[] n);

  /** Unlike the angle of a vector, this never jumps. */
  private static double angle(float[] n) {
    return 2.5 * n[0];
  }

  private static double along(double x, double y, float[] n) {
    return x * Math.cos(angle(n)) + y * Math.sin(angle(n));
  }

  private static double across(double x, double y, float[] n) {
    return y * Math.cos(angle(n)) - x * Math.sin(angle(n)) + 0.1 * Math.tanh(n[1]);
  }

  private static double bell(double distance) {
    return Math.exp(-distance * distance);
  }

  /** Nothing inside, and steeply more toward the border. */
  private static double shore(double x, double y) {
    return 6 * Math.pow(Math.pow(Math.abs(x), 3) + Math.pow(Math.abs(y), 3), 3);
  }
}
