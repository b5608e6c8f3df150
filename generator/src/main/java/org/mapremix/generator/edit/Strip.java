package org.mapremix.generator.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;

/**
 * A map with blank land added on one side, ready to be made.
 *
 * @param map in the strip it mirrors the old edge, so that the first cells can be joined to it
 * @param window holds the strip as its part
 */
@Internal
public record Strip(GeoMap map, Window window) {
  // The old slopes die away over about so many cells, more or less by this share from one stretch
  // of the edge to the next. Were it the same everywhere, they would all end on one straight line.
  private static final double CARRIED = 28;
  private static final double UNEVEN = 0.8;
  private static final double STRETCH = 60;

  /** The grids from {@code old} to {@code larger}, each larger than the last on one side. */
  public static List<Grid> steps(Grid old, Grid larger) {
    int west = left(old, larger);
    int north = top(old, larger);
    return Stream.of(
            new Grid(
                old.width(),
                north + old.height(),
                old.cell(),
                old.west(),
                larger.north(),
                old.epsg()),
            new Grid(
                old.width(), larger.height(), old.cell(), old.west(), larger.north(), old.epsg()),
            new Grid(
                west + old.width(),
                larger.height(),
                old.cell(),
                larger.west(),
                larger.north(),
                old.epsg()),
            larger)
        .filter(grid -> grid.cells() > old.cells())
        .distinct()
        .toList();
  }

  /** The columns of {@code larger} that lie west of {@code old}. */
  static int left(Grid old, Grid larger) {
    return (int) Math.round((old.west() - larger.west()) / old.cell());
  }

  static int top(Grid old, Grid larger) {
    return (int) Math.round((larger.north() - old.north()) / old.cell());
  }

  /** {@code context} is the cells of old land that the window holds. */
  public static Strip beside(GeoMap old, Grid grid, int context, Dice dice) {
    int width = old.grid().width();
    int height = old.grid().height();
    int left = left(old.grid(), grid);
    int top = top(old.grid(), grid);
    ByteRaster.Cells fresh =
        (x, y) -> x < left || y < top || x >= left + width || y >= top + height ? 1 : 0;
    UnaryOperator<ByteRaster> padded =
        raster ->
            ByteRaster.of(
                grid.width(),
                grid.height(),
                (x, y) -> fresh.at(x, y) != 0 ? 0 : raster.get(x - left, y - top));
    GeoMap map =
        new GeoMap(
            grid,
            old.info(),
            Raster.of(
                grid.width(),
                grid.height(),
                (x, y) ->
                    fresh.at(x, y) != 0
                        ? carried(old, x - left, y - top, dice)
                        : old.height().get(x - left, y - top)),
            ByteRaster.of(grid.width(), grid.height(), (x, y) -> water(old, x - left, y - top)),
            new Shift(left * grid.cell(), top * grid.cell()).of(old.features()),
            new Coverage(
                padded.apply(old.coverage().rivers()),
                padded.apply(old.coverage().roads()),
                padded.apply(old.coverage().buildings())),
            old.cover().map(padded),
            old.mapped().map(padded),
            old.measured().map(padded),
            old.texture()
                .map(
                    colours ->
                        Colours.of(
                            grid.width(),
                            grid.height(),
                            (x, y) ->
                                colours.get(
                                    within(mirrored(x - left, width), width),
                                    within(mirrored(y - top, height), height)))));
    boolean across = grid.width() > width;
    Envelope box =
        across
            ? new Envelope(
                left > 0 ? 0 : width, left > 0 ? left - 1 : grid.width() - 1, 0, height - 1)
            : new Envelope(
                0, width - 1, top > 0 ? 0 : height, top > 0 ? top - 1 : grid.height() - 1);
    return new Strip(map, Window.of(grid, box, context, true, fresh));
  }

  /** Sea at the edge goes on, lest its floor show the mirror image of an old coast. */
  private static int water(GeoMap old, int x, int y) {
    return old.water().clamped(x, y) == Water.SEA
        ? Water.SEA
        : old.water().clamped(mirrored(x, old.grid().width()), mirrored(y, old.grid().height()));
  }

  /** The height at a cell beyond the map: water as in the mirror, and land with its slope. */
  private static double carried(GeoMap old, int x, int y, Dice dice) {
    int width = old.grid().width();
    int height = old.grid().height();
    if (old.water().clamped(x, y) == Water.SEA) {
      return old.height().clamped(x, y);
    }
    if (water(old, x, y) != Water.LAND) {
      return old.height().clamped(mirrored(x, width), mirrored(y, height));
    }
    int column = within(x, width);
    int row = within(y, height);
    float edge = old.height().get(column, row);
    double reach = CARRIED * (1 + UNEVEN * dice.smooth(column / STRETCH, row / STRETCH));
    float inside =
        old.height()
            .sample(
                column + 0.5 - reach * Math.tanh((x - column) / reach),
                row + 0.5 - reach * Math.tanh((y - row) / reach));
    return Math.max(
        Math.min(Math.abs(edge), Waters.DRY), 2 * Math.max(0, edge) - Math.max(0, inside));
  }

  private static int mirrored(int index, int length) {
    return index < 0 ? -1 - index : index >= length ? 2 * length - 1 - index : index;
  }

  private static int within(int index, int length) {
    return Math.max(0, Math.min(length - 1, index));
  }
}
