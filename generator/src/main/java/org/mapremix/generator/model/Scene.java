package org.mapremix.generator.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;

/**
 * A region's terrain and imagery on cells of a chosen size, for a GAN to learn from.
 *
 * @param height metres
 * @param colour red, green and blue, 0 to 1; black without imagery
 * @param light the natural logarithm of how much the sun in the imagery brightens each cell
 * @param sea share of each cell
 * @param usable share of each cell that is measured land, with imagery if that is asked for
 */
public record Scene(Raster height, List<Raster> colour, Raster light, Raster sea, Raster usable) {
  /** Shading is told from the ground's own colour by what changes within this many cells. */
  private static final double SHADING_REACH = 3;

  /** The share of a square that must be usable for it to be learned from. */
  private static final double LEAST_USABLE = 0.9;

  /** Shading levels off at about this many times the mean slope. */
  private static final int FULL_SHADE = 3;

  /**
   * Added to the sum of the bands, so that black has a logarithm and shadows do not rule the fit.
   */
  private static final double DARKEST = 0.03;

  /** Cells are never finer than the region's own. */
  public static Scene of(GeoMap region, double cell, boolean coloured) {
    Grid grid = region.grid();
    double step = Math.max(1, cell / grid.cell());
    UnaryOperator<Raster> coarsen =
        raster ->
            Resampling.scale(
                raster,
                step,
                step,
                Math.max(1, (int) (grid.width() / step)),
                Math.max(1, (int) (grid.height() / step)));
    Colours imagery =
        region.texture().orElseGet(() -> Colours.of(grid.width(), grid.height(), (x, y) -> 0));
    Raster height = coarsen.apply(region.height());
    Raster sea = region.water().where(kind -> kind == Water.SEA);
    Raster usable =
        coarsen.apply(
            Raster.of(
                grid.width(),
                grid.height(),
                (x, y) ->
                    sea.get(x, y) == 0
                            && (region.measured().isEmpty()
                                || region.measured().get().get(x, y) != 0)
                            && (!coloured || imagery.get(x, y) != 0)
                        ? 1
                        : 0));
    List<Raster> colour =
        imagery.bands().stream()
            .map(band -> coarsen.apply(band).map(level -> level / 255))
            .toList();
    return new Scene(height, colour, light(height, colour, usable), coarsen.apply(sea), usable);
  }

  /** The finest cell at which both a region's imagery and its DEM hold more than interpolation. */
  public static double trueCell(GeoMap region) {
    return Stream.of(MapInfo.IMAGERY_CELL, MapInfo.DEM_CELL)
        .mapToDouble(
            key ->
                region.info().details().get(key) instanceof Number metres
                    ? metres.doubleValue()
                    : 0)
        .reduce(region.grid().cell(), Math::max);
  }

  /** The colours with the sun's shading taken out. */
  public List<Raster> unlit() {
    return colour.stream()
        .map(band -> band.combine(light, (level, gain) -> Math.min(1, level * Math.exp(-gain))))
        .toList();
  }

  /**
   * The north-west corners, as indices, of the squares that are nearly all usable. Corners lie
   * {@code stride} cells apart.
   */
  public int[] squares(int side, int stride) {
    int width = height.width();
    double[] sums = new double[(width + 1) * (height.height() + 1)];
    for (int y = 0; y < height.height(); y++) {
      for (int x = 0; x < width; x++) {
        int at = (y + 1) * (width + 1) + x + 1;
        sums[at] = usable.get(x, y) + sums[at - 1] + sums[at - width - 1] - sums[at - width - 2];
      }
    }
    IntStream.Builder corners = IntStream.builder();
    for (int y = 0; y + side <= height.height(); y += stride) {
      for (int x = 0; x + side <= width; x += stride) {
        int top = y * (width + 1) + x;
        int bottom = top + side * (width + 1);
        if (sums[bottom + side] - sums[bottom] - sums[top + side] + sums[top]
            >= LEAST_USABLE * side * side) {
          corners.add(y * width + x);
        }
      }
    }
    return corners.build().toArray();
  }

  /** Fits the sun: brightness against the ground's tilt to the east and to the south. */
  private static Raster light(Raster height, List<Raster> colour, Raster usable) {
    int width = height.width();
    double steep = FULL_SHADE * Filters.slope(height).mean() + 1e-6;
    Raster east =
        Raster.of(
            width,
            height.height(),
            (x, y) ->
                Math.tanh((height.clamped(x + 1, y) - height.clamped(x - 1, y)) / (2 * steep)));
    Raster south =
        Raster.of(
            width,
            height.height(),
            (x, y) ->
                Math.tanh((height.clamped(x, y + 1) - height.clamped(x, y - 1)) / (2 * steep)));
    Raster brightness =
        local(
            Raster.of(
                width,
                height.height(),
                (x, y) ->
                    Math.log(
                        DARKEST
                            + colour.get(0).get(x, y)
                            + colour.get(1).get(x, y)
                            + colour.get(2).get(x, y))));
    double fromEast = regression(local(east), brightness, usable);
    double fromSouth = regression(local(south), brightness, usable);
    return east.combine(south, (e, s) -> fromEast * e + fromSouth * s);
  }

  private static Raster local(Raster raster) {
    return raster.combine(Filters.blur(raster, SHADING_REACH), (value, around) -> value - around);
  }

  private static double regression(Raster cause, Raster effect, Raster weight) {
    Raster weighted = cause.combine(weight, (c, w) -> c * w);
    return weighted.combine(effect, (c, e) -> c * e).mean()
        / (weighted.combine(cause, (c, d) -> c * d).mean() + 1e-9);
  }
}
