package org.mapremix.generator.landform;

import org.mapremix.core.grid.Raster;

/** Windows that reach beyond a raster's edges. */
final class Mirror {
  private Mirror() {}

  /** The raster is mirrored at its edges, again and again. */
  static Raster window(Raster raster, int left, int top, int width, int height) {
    int[] columns = reflections(left, width, raster.width());
    int[] rows = reflections(top, height, raster.height());
    return Raster.of(width, height, (x, y) -> raster.get(columns[x], rows[y]));
  }

  /** 0 where {@link #window} would mirror. */
  static Raster inside(Raster raster, int left, int top, int width, int height) {
    return Raster.of(
        width,
        height,
        (x, y) ->
            left + x < 0 || top + y < 0 || left + x >= raster.width() || top + y >= raster.height()
                ? 0
                : raster.get(left + x, top + y));
  }

  private static int[] reflections(int first, int count, int length) {
    int[] indices = new int[count];
    for (int i = 0; i < count; i++) {
      int folded = Math.floorMod(first + i, 2 * length);
      indices[i] = Math.min(folded, 2 * length - 1 - folded);
    }
    return indices;
  }
}
