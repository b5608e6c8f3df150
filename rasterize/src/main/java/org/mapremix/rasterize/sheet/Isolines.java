package org.mapremix.rasterize.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Raster;

/**
 * Traces the lines on which a raster has one value, by marching squares. All that lies outside the
 * raster counts as lower, so each line is a ring, which closes beyond the raster's edge if it must.
 */
final class Isolines {
  /** How many cells beyond the edge. */
  private static final int BEYOND = 6;

  private static final int[] EAST = {1, 0, -1, 0};
  private static final int[] SOUTH = {0, 1, 0, -1};

  private final Raster raster;
  private final double level;

  /** The high cells whose west side a ring has passed. */
  private final BitSet passed = new BitSet();

  private Isolines(Raster raster, double level) {
    this.raster = raster;
    this.level = level;
  }

  /** In cells; the centre of the first is (0.5, 0.5). Each ring ends with its first point. */
  static List<List<Coordinate>> of(Raster raster, double level) {
    Isolines lines = new Isolines(raster, level);
    List<List<Coordinate>> rings = new ArrayList<>();
    for (int y = 0; y < raster.height(); y++) {
      boolean before = false;
      for (int x = 0; x < raster.width(); x++) {
        boolean high = raster.get(x, y) > level;
        if (high && !before && !lines.passed.get(y * raster.width() + x)) {
          rings.add(lines.ring(x, y));
        }
        before = high;
      }
    }
    return rings;
  }

  /** Walks clockwise round high cells, always at one of them and facing a low neighbour. */
  private List<Coordinate> ring(int startX, int startY) {
    int west = 2;
    List<Coordinate> points = new ArrayList<>();
    int x = startX;
    int y = startY;
    int side = west;
    do {
      if (side == west) {
        passed.set(y * raster.width() + x);
      }
      points.add(crossing(x, y, side));
      int ahead = (side + 1) % 4;
      if (!high(x + EAST[ahead], y + SOUTH[ahead])) {
        side = ahead;
      } else {
        x += EAST[ahead];
        y += SOUTH[ahead];
        if (high(x + EAST[side], y + SOUTH[side])) {
          x += EAST[side];
          y += SOUTH[side];
          side = (side + 3) % 4;
        }
      }
    } while (x != startX || y != startY || side != west);
    points.add(points.get(0).copy());
    return points;
  }

  private Coordinate crossing(int x, int y, int side) {
    double here = raster.get(x, y);
    double share =
        inside(x + EAST[side], y + SOUTH[side])
            ? (here - level) / (here - raster.get(x + EAST[side], y + SOUTH[side]))
            : BEYOND;
    return new Coordinate(x + 0.5 + share * EAST[side], y + 0.5 + share * SOUTH[side]);
  }

  private boolean high(int x, int y) {
    return inside(x, y) && raster.get(x, y) > level;
  }

  private boolean inside(int x, int y) {
    return x >= 0 && y >= 0 && x < raster.width() && y < raster.height();
  }
}
