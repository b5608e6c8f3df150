package org.mapremix.rasterize.tiles;

import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;

/**
 * A generated map's texture from nearer than its cells. Edges between classes of cover and between
 * fields stay crisp where interpolation would smear them, and each class gets its {@link
 * CloseGrain}.
 */
record CloseUp(Colours texture, ByteRaster cover, double cell) {
  /** Cells of farmland whose shares of red in red and green differ by more are two fields. */
  private static final double OTHER_HUE = 0.012;

  /** So are those whose levels of red differ by more than this. */
  private static final int OTHER_LEVEL = 16;

  /** The cells that vote on a point: the nearest and its neighbours. */
  private static final int VOTERS = 9;

  /** The share by which noise changes a wild class's votes, which frays its edge. */
  private static final double FRAYING = 0.4;

  /** The opaque colour at a point in map metres, for pixels of {@code pixel} metres. */
  int at(Coordinate point, double pixel) {
    int[] cells = new int[VOTERS];
    double[] weights = new double[VOTERS];
    for (int i = 0; i < VOTERS; i++) {
      int x = (int) Math.floor(point.x / cell) + i % 3 - 1;
      int y = (int) Math.floor(point.y / cell) + i / 3 - 1;
      cells[i] =
          Math.max(0, Math.min(cover.height() - 1, y)) * cover.width()
              + Math.max(0, Math.min(cover.width() - 1, x));
      weights[i] = spline(point.x / cell - x - 0.5) * spline(point.y / cell - y - 0.5);
    }
    int winner = winner(cells, weights, point);
    double total = 0;
    double[] levels = new double[3];
    for (int i = 0; i < VOTERS; i++) {
      if (alike(winner, cells[i])) {
        total += weights[i];
        for (int band = 0; band < 3; band++) {
          levels[band] += weights[i] * Colours.part(texture.values()[cells[i]], band);
        }
      }
    }
    double gain = (1 + CloseGrain.of(kind(winner), point.x, point.y, cell, pixel)) / total;
    return 0xff000000 | Colours.pack(gain * levels[0], gain * levels[1], gain * levels[2]);
  }

  /** A cell of the patch that has the most votes. */
  private int winner(int[] cells, double[] weights, Coordinate point) {
    int winner = cells[0];
    double most = -1;
    boolean[] counted = new boolean[VOTERS];
    for (int candidate = 0; candidate < VOTERS; candidate++) {
      if (!counted[candidate]) {
        double votes = 0;
        for (int i = 0; i < VOTERS; i++) {
          boolean alike = alike(cells[candidate], cells[i]);
          counted[i] |= alike;
          votes += alike ? weights[i] : 0;
        }
        votes *= votes > 0.9 ? 1 : 1 + FRAYING * fringe(kind(cells[candidate]), point);
        if (votes > most) {
          most = votes;
          winner = cells[candidate];
        }
      }
    }
    return winner;
  }

  /** Within about ±1. Fields and shores have smooth edges, and woods end in whole crowns. */
  private double fringe(Cover kind, Coordinate point) {
    double x = point.x / cell + 50 * kind.code();
    double y = point.y / cell;
    return switch (kind) {
      case FARMLAND, WATER, BUILT_UP, MEADOW, SAND, NONE -> 0;
      case FOREST, SCRUB -> CloseGrain.noise(2 * x, 2 * y) + CloseGrain.crown(point.x, point.y);
      case ROCK, SNOW -> CloseGrain.noise(2 * x, 2 * y) + CloseGrain.noise(9 * y, 9 * x) / 2;
    };
  }

  private boolean alike(int one, int other) {
    if (cover.values()[one] != cover.values()[other] || kind(one) != Cover.FARMLAND) {
      return cover.values()[one] == cover.values()[other];
    }
    int first = texture.values()[one];
    int second = texture.values()[other];
    return Math.abs(hue(first) - hue(second)) <= OTHER_HUE
        && Math.abs(Colours.part(first, 0) - Colours.part(second, 0)) <= OTHER_LEVEL;
  }

  private Cover kind(int index) {
    return Cover.of(cover.values()[index]);
  }

  private static double hue(int colour) {
    return Colours.part(colour, 0) / (Colours.part(colour, 0) + Colours.part(colour, 1) + 1.0);
  }

  /** The quadratic B-spline, whose contours do not show the steps of the cells. */
  private static double spline(double offset) {
    double away = Math.abs(offset);
    return away < 0.5 ? 0.75 - away * away : (1.5 - away) * (1.5 - away) / 2;
  }
}
