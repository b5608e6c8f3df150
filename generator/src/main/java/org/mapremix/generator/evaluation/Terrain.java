package org.mapremix.generator.evaluation;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;

/**
 * A piece of ground to be measured: a map, a crop of one, a dream or noise.
 *
 * @param height metres
 * @param cell metres
 * @param water {@code Water} values
 * @param counted 1 on land whose height is known; figures leave all else out
 * @param texture one pixel a cell, black where unknown
 */
record Terrain(
    Raster height, double cell, ByteRaster water, ByteRaster counted, Optional<Colours> texture) {

  /** Hears of a cell. */
  interface Visitor {
    void visit(int x, int y);
  }

  static Terrain of(GeoMap map) {
    ByteRaster counted =
        ByteRaster.of(
            map.grid().width(),
            map.grid().height(),
            (x, y) ->
                map.water().get(x, y) == Water.LAND
                        && (map.measured().isEmpty() || map.measured().get().get(x, y) != 0)
                    ? 1
                    : 0);
    return new Terrain(map.height(), map.grid().cell(), map.water(), counted, map.texture());
  }

  /** Bare heights, of which those at or below 0 are sea. */
  static Terrain of(Raster height, double cell, Optional<Colours> texture) {
    int columns = height.width();
    int rows = height.height();
    return new Terrain(
        height,
        cell,
        ByteRaster.of(columns, rows, (x, y) -> height.get(x, y) > 0 ? Water.LAND : Water.SEA),
        ByteRaster.of(columns, rows, (x, y) -> height.get(x, y) > 0 ? 1 : 0),
        texture);
  }

  int columns() {
    return height.width();
  }

  int rows() {
    return height.height();
  }

  double countedShare() {
    return counted.count(value -> value != 0) / (double) counted.values().length;
  }

  /** Visits the counted cells that lie {@code margin} or more from the edge. */
  void forLand(int margin, Visitor visitor) {
    for (int y = margin; y < rows() - margin; y++) {
      for (int x = margin; x < columns() - margin; x++) {
        if (counted.get(x, y) != 0) {
          visitor.visit(x, y);
        }
      }
    }
  }

  /** Rise over run; NaN if there is no land. */
  double meanSlope() {
    Raster rise = Filters.slope(height);
    DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
    forLand(0, (x, y) -> slopes.accept(rise.get(x, y) / cell));
    return slopes.getSum() / slopes.getCount();
  }

  /** The cells that {@link #atCell} gives a side of this many. */
  int sideAt(int side, double other) {
    return Math.max(1, (int) (side * cell / other + 1e-6));
  }

  /** The same land in cells of another size. */
  Terrain atCell(double other) {
    if (other == cell) {
      return this;
    }
    double step = other / cell;
    int columns = sideAt(columns(), other);
    int rows = sideAt(rows(), other);
    IntUnaryOperator source = at -> (int) ((at + 0.5) * step);
    return changed(
        other,
        heights -> Resampling.scale(heights, step, step, columns, rows),
        mask ->
            ByteRaster.of(
                columns, rows, (x, y) -> mask.clamped(source.applyAsInt(x), source.applyAsInt(y))));
  }

  Terrain crop(int left, int top, int columns, int rows) {
    return new Terrain(
        height.window(left, top, columns, rows),
        cell,
        ByteRaster.of(columns, rows, (x, y) -> water.get(left + x, top + y)),
        ByteRaster.of(columns, rows, (x, y) -> counted.get(left + x, top + y)),
        texture.map(all -> Colours.of(columns, rows, (x, y) -> all.get(left + x, top + y))));
  }

  private Terrain changed(
      double newCell, UnaryOperator<Raster> values, UnaryOperator<ByteRaster> classes) {
    return new Terrain(
        values.apply(height),
        newCell,
        classes.apply(water),
        classes.apply(counted),
        texture.map(colours -> Colours.of(colours.bands().stream().map(values).toList())));
  }
}
