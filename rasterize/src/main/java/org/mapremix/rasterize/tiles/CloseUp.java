package org.mapremix.rasterize.tiles;

import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;

/**
 * A generated map's texture from nearer than its cells. Edges between classes of cover and between
 * fields stay crisp where interpolation would smear them, and each class gets a grain, such as the
 * crowns of a forest.
 */
record CloseUp(Colours texture, ByteRaster cover, double cell) {
  /** Neighbouring cells of farmland whose levels differ by more than this are two fields. */
  private static final int OTHER_FIELD = 9;

  /** The opaque colour at a point in map metres, for pixels of {@code pixel} metres. */
  int at(Coordinate point, double pixel) {
    double column = point.x / cell - 0.5 + 0.25 * noise(point.x / cell * 1.7, point.y / cell * 1.7);
    double row =
        point.y / cell - 0.5 + 0.25 * noise(point.y / cell * 1.7, 50 + point.x / cell * 1.7);
    int[] cells = new int[4];
    double[] weights = new double[4];
    for (int i = 0; i < 4; i++) {
      int x = (int) Math.floor(column) + i % 2;
      int y = (int) Math.floor(row) + i / 2;
      cells[i] =
          Math.max(0, Math.min(cover.height() - 1, y)) * cover.width()
              + Math.max(0, Math.min(cover.width() - 1, x));
      weights[i] = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
    }
    int winner = cells[0];
    double most = 0;
    for (int candidate : cells) {
      double votes = 0;
      for (int i = 0; i < 4; i++) {
        votes += alike(candidate, cells[i]) ? weights[i] : 0;
      }
      if (votes > most) {
        most = votes;
        winner = candidate;
      }
    }
    double gain = (1 + grain(Cover.of(cover.values()[winner]), point, pixel)) / most;
    double[] levels = new double[3];
    for (int i = 0; i < 4; i++) {
      for (int band = 0; band < 3 && alike(winner, cells[i]); band++) {
        levels[band] += gain * weights[i] * Colours.part(texture.values()[cells[i]], band);
      }
    }
    return 0xff000000 | Colours.pack(levels[0], levels[1], levels[2]);
  }

  private boolean alike(int one, int other) {
    return cover.values()[one] == cover.values()[other]
        && (cover.values()[one] != Cover.FARMLAND.code()
            || Math.abs(
                    Colours.part(texture.values()[one], 0)
                        - Colours.part(texture.values()[other], 0))
                <= OTHER_FIELD);
  }

  /** Grain finer than two pixels fades out. */
  private static double grain(Cover kind, Coordinate point, double pixel) {
    double strength =
        switch (kind) {
          case FOREST -> 0.38;
          case SCRUB, ROCK -> 0.2;
          case BUILT_UP -> 0.14;
          case MEADOW, SAND -> 0.06;
          case FARMLAND, SNOW, WATER, NONE -> 0.02;
        };
    double size = kind == Cover.ROCK ? 11 : 6;
    return strength * Math.min(1, size / (2 * pixel)) * noise(point.x / size, point.y / size);
  }

  /** Smooth values within ±1 that change over a distance of 1. */
  private static double noise(double x, double y) {
    double u = 0.8 * x + 0.6 * y;
    double v = 0.8 * y - 0.6 * x;
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      long column = (long) Math.floor(u) + i % 2;
      long row = (long) Math.floor(v) + i / 2;
      sum +=
          (1 - Math.abs(u - (double) column))
              * (1 - Math.abs(v - (double) row))
              * new SplittableRandom((column << 32) ^ row).nextDouble(-1, 1);
    }
    return sum;
  }
}
