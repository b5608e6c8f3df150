package org.mapremix.generator.dream;

import java.util.function.IntToDoubleFunction;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/** Draws a world as an atlas would: tinted by height and depth, and lit from the north-west. */
final class Atlas {
  private static final int ZOOM = 2;

  // Tints at even steps, from the shore to white and from the shore to the deep.
  private static final int[] LAND = {0x8fba7c, 0xb9cf8e, 0xe2d9a0, 0xd2b283, 0xb39c8c, 0xf4f1ee};
  private static final int[] WATER = {0xa5d2e6, 0x76aed4, 0x5b95c4};
  private static final int SHORE = 0x3f7096;

  /** The depth of the last tint of water, as a share of white. */
  private static final double DEEP = 0.3;

  /** Light changes by up to this share, which it nears where the ground rises so much a pixel. */
  private static final double SHADING = 0.42;

  private static final double FULL_SHADE = 0.022;

  private Atlas() {}

  /** {@code greys} are shares of white, below 0 under water. */
  static Colours draw(Raster greys) {
    Raster ground = Resampling.resize(greys, ZOOM * greys.width(), ZOOM * greys.height());
    return Colours.of(
        ground.width(),
        ground.height(),
        (x, y) -> {
          double grey = ground.get(x, y);
          double rise = ZOOM * (ground.clamped(x + 1, y + 1) - ground.clamped(x - 1, y - 1)) / 2;
          if (grey >= 0) {
            return tint(
                LAND, grey, 0.94 + SHADING * Math.tanh(rise / FULL_SHADE) * (rise > 0 ? 0.5 : 1));
          }
          boolean byLand =
              Math.max(
                      Math.max(ground.clamped(x + 1, y), ground.clamped(x - 1, y)),
                      Math.max(ground.clamped(x, y + 1), ground.clamped(x, y - 1)))
                  >= 0;
          return byLand ? SHORE : tint(WATER, -grey / DEEP, 1);
        });
  }

  private static int tint(int[] tints, double share, double light) {
    double place = Math.min(1, share) * (tints.length - 1);
    int below = Math.min(tints.length - 2, (int) place);
    IntToDoubleFunction band =
        index ->
            light
                * ((below + 1 - place) * Colours.part(tints[below], index)
                    + (place - below) * Colours.part(tints[below + 1], index));
    return Colours.pack(band.applyAsDouble(0), band.applyAsDouble(1), band.applyAsDouble(2));
  }
}
