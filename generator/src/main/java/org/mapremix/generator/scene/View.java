package org.mapremix.generator.scene;

import org.mapremix.core.grid.Raster;

/**
 * A way to walk a raster's values that shows it flipped or turned.
 *
 * @param origin index of the view's cell (0, 0)
 * @param right step in the index for a step right in the view
 * @param down step in the index for a step down in the view
 */
public record View(int origin, int right, int down) {
  public static final int TURNS = 8;

  public static View upright(int left, int top, int stride) {
    return new View(top * stride + left, 1, stride);
  }

  /** One of the eight flips and turns of the square of {@code side} cells at (left, top). */
  public static View turned(int left, int top, int side, int stride, int turn) {
    int across = (turn & 1) == 0 ? 1 : -1;
    int along = (turn & 2) == 0 ? stride : -stride;
    int origin = (top + (along < 0 ? side - 1 : 0)) * stride + left + (across < 0 ? side - 1 : 0);
    return (turn & 4) == 0 ? new View(origin, across, along) : new View(origin, along, across);
  }

  public int index(int x, int y) {
    return origin + x * right + y * down;
  }

  /** The first {@code side} × {@code side} cells of the view, as a raster of their own. */
  public Raster cut(Raster raster, int side) {
    return Raster.of(side, side, (x, y) -> raster.values()[index(x, y)]);
  }
}
