package org.mapremix.rasterize.tiles;

import java.util.SplittableRandom;
import org.mapremix.core.feature.Cover;

/** What a class of cover shows from nearer than a map's cells: crowns, stones and tufts. */
final class CloseGrain {
  /** Metres between the crowns of a forest. */
  private static final double CROWN = 7;

  // The widest noise as a share of a cell, and the finest in metres. Each is so many times finer
  // than the last.
  private static final double WIDEST = 0.6;
  private static final double FINEST = 0.15;
  private static final double STEP = 2.3;

  private CloseGrain() {}

  /**
   * The share by which brightness changes at a point in map metres. What the cells can show, and
   * what is as fine as a pixel, fades out.
   */
  static double of(Cover kind, double x, double y, double cell, double pixel) {
    double strength =
        switch (kind) {
          case ROCK -> 0.14;
          case FOREST, SCRUB -> 0.2;
          case BUILT_UP -> 0.08;
          case MEADOW -> 0.07;
          case SAND, FARMLAND -> 0.03;
          case SNOW, WATER, NONE -> 0.01;
        };
    double sum = 0;
    for (double size = WIDEST * cell; size > Math.max(FINEST, pixel); size /= STEP) {
      double noise = noise(x / size + size, y / size);
      // Creases, which read as cracks in rock.
      sum += shown(size, cell, pixel) * (kind == Cover.ROCK ? 2 * Math.abs(noise) - 0.7 : noise);
    }
    double crowns = kind == Cover.FOREST ? 0.9 : kind == Cover.SCRUB ? -0.25 : 0;
    return strength * sum
        + (crowns == 0 ? 0 : crowns * shown(CROWN / 2, cell, pixel) * crown(x, y));
  }

  /** About 0 on average: higher on the crown of a tree, and lower between crowns. */
  static double crown(double x, double y) {
    double highest = 0;
    for (int i = 0; i < 9; i++) {
      long column = (long) Math.floor(x / CROWN) + i % 3 - 1;
      long row = (long) Math.floor(y / CROWN) + i / 3 - 1;
      SplittableRandom luck = luck(column, row);
      double east = x / CROWN - (double) column - luck.nextDouble();
      double south = y / CROWN - (double) row - luck.nextDouble();
      double size = 0.55 + 0.3 * luck.nextDouble();
      highest = Math.max(highest, size * size - east * east - south * south);
    }
    return 1.3 * Math.sqrt(highest) - 0.68;
  }

  /** Smooth values within ±1 that change over a distance of 1. */
  static double noise(double x, double y) {
    double u = 0.8 * x + 0.6 * y;
    double v = 0.8 * y - 0.6 * x;
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      long column = (long) Math.floor(u) + i % 2;
      long row = (long) Math.floor(v) + i / 2;
      sum +=
          (1 - Math.abs(u - (double) column))
              * (1 - Math.abs(v - (double) row))
              * (2 * luck(column, row).nextDouble() - 1);
    }
    return sum;
  }

  private static double shown(double size, double cell, double pixel) {
    return Math.max(0, Math.min(1, Math.min(2 - size * 1.5 / cell, 2 * (size / pixel - 1))));
  }

  private static SplittableRandom luck(long column, long row) {
    return new SplittableRandom((column << 32) ^ row);
  }
}
