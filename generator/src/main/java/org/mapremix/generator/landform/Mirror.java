package org.mapremix.generator.landform;

import org.mapremix.core.Internal;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/** Windows that reach beyond a raster's edges. */
@Internal
public final class Mirror {
  private Mirror() {}

  /** The raster is mirrored at its edges, again and again. */
  static Raster window(Raster raster, int left, int top, int width, int height) {
    int[] columns = reflections(left, width, raster.width());
    int[] rows = reflections(top, height, raster.height());
    return Raster.of(width, height, (x, y) -> raster.get(columns[x], rows[y]));
  }

  /**
   * A window in which slopes go on beyond the edges, so that they leave no crease there. Farther
   * out than the raster is wide, the ground is level.
   */
  public static Raster sloping(Raster raster, int left, int top, int width, int height) {
    Raster across =
        Raster.of(
            width,
            raster.height(),
            (x, y) -> {
              int edge = Math.max(0, Math.min(raster.width() - 1, left + x));
              return 2.0 * raster.get(edge, y) - raster.clamped(2 * edge - left - x, y);
            });
    return Raster.of(
        width,
        height,
        (x, y) -> {
          int edge = Math.max(0, Math.min(raster.height() - 1, top + y));
          return 2.0 * across.get(x, edge) - across.clamped(x, 2 * edge - top - y);
        });
  }

  /** A blur that does not flatten slopes at the edges. */
  static Raster blurred(Raster raster, double sigma) {
    int rim = (int) Math.ceil(3 * sigma);
    Raster wider = sloping(raster, -rim, -rim, raster.width() + 2 * rim, raster.height() + 2 * rim);
    return Filters.blur(wider, sigma).window(rim, rim, raster.width(), raster.height());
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
