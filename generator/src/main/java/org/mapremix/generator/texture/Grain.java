package org.mapremix.generator.texture;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * The direction of streaks and furrows in each block of 2 × 2 pixels.
 *
 * @param angle radians from east toward south
 * @param order 0 where the pattern favours no direction, to 1 where it is all lines
 */
@Internal
public record Grain(Raster angle, Raster order) {
  /** Pixels over which a picture's grain is averaged. */
  private static final double REACH = 7;

  /** The direction in which brightness changes least, from the structure tensor. */
  static Grain of(Raster light) {
    int width = light.width();
    int height = light.height();
    Raster east =
        Raster.of(width, height, (x, y) -> light.clamped(x + 1, y) - light.clamped(x - 1, y));
    Raster south =
        Raster.of(width, height, (x, y) -> light.clamped(x, y + 1) - light.clamped(x, y - 1));
    Function<DoubleBinaryOperator, Raster> mean =
        product -> Filters.blur(Resampling.shrink(east.combine(south, product), 2), REACH / 2);
    Raster sin = mean.apply((e, s) -> -2 * e * s);
    Raster cos = mean.apply((e, s) -> s * s - e * e);
    Raster angle = sin.combine(cos, (s, c) -> Math.atan2(s, c) / 2);
    Raster order =
        sin.combine(cos, (s, c) -> Math.sqrt(s * s + c * c))
            .combine(mean.apply((e, s) -> s * s + e * e), (along, all) -> along / (all + 1e-6));
    return new Grain(angle, order);
  }
}
