package org.mapremix.generator.scene;

import java.util.OptionalDouble;
import java.util.function.IntBinaryOperator;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/**
 * A whole map at a glance, which takes the same time for a map of any size.
 *
 * @param grid the map's
 * @param height metres, with the sea at 0, on at most {@link #SIDE} pixels a side
 * @param shore metres to the coast, negative in the sea
 * @param seaDepth metres of its deepest sea, if it has any
 */
@Internal
public record Overview(Grid grid, Raster height, Raster shore, OptionalDouble seaDepth) {
  private static final int SIDE = 192;

  /** Share of the longer side by which heights are smoothed, as paint is. */
  private static final double BLUR = 0.03;

  public static Overview of(GeoMap map) {
    Grid grid = map.grid();
    double step = Math.max(1, Math.max(grid.width(), grid.height()) / (double) SIDE);
    int width = (int) Math.max(1, grid.width() / step);
    int height = (int) Math.max(1, grid.height() / step);
    IntBinaryOperator cell =
        (x, y) ->
            grid.width() * (int) ((y + 0.5) * grid.height() / height)
                + (int) ((x + 0.5) * grid.width() / width);
    ByteRaster sea =
        ByteRaster.of(
            width,
            height,
            (x, y) -> map.water().values()[cell.applyAsInt(x, y)] == Water.SEA ? 1 : 0);
    Raster ground =
        Raster.of(width, height, (x, y) -> map.height().values()[cell.applyAsInt(x, y)]);
    return new Overview(
        grid,
        ground.combine(sea.where(wet -> wet != 0), (h, wet) -> wet > 0 ? 0 : h),
        DistanceTransform.signed(width, height, i -> sea.values()[i] != 0)
            .map(pixels -> pixels * step * grid.cell()),
        sea.count(wet -> wet != 0) > 0
            ? OptionalDouble.of(Math.max(0, -ground.min()))
            : OptionalDouble.empty());
  }

  /** The longer side, in metres. */
  public double extent() {
    return Math.max(grid.widthMetres(), grid.heightMetres());
  }

  /** Metres from the lowest smoothed ground to the highest. */
  public double range() {
    Raster smooth = smooth();
    return smooth.max() - smooth.min();
  }

  /** Of the smoothed heights, in metres. */
  public double deviation() {
    Raster smooth = smooth();
    double mean = smooth.mean();
    return Math.sqrt(smooth.map(h -> (h - mean) * (h - mean)).mean());
  }

  private Raster smooth() {
    return Filters.blur(height, BLUR * Math.max(height.width(), height.height()));
  }
}
