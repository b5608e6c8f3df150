package org.mapremix.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.style.Styles;

class MapZoomTest {
  private static final double CELL = 32;
  private static final int RATIO = 8;
  private static final Recipe RECIPE = Recipe.of(Styles.builtIn("hills"), 1);

  /** A river from the east to a bay, and a town on a road across it. */
  private static final GeoMap MAP =
      MapGenerator.generate(
          new Painting((x, y) -> 0.1 + 0.3 * x + 0.8 * Math.abs(y - 0.5))
              .water(Water.SEA, 0, 0.5, 0.25)
              .river(1, 0.5, 0.22, 0.5)
              .road(0.5, 0, 0.5, 1)
              .town(0.5, 0.6)
              .sketch(),
          Frame.parse("64", CELL, OptionalDouble.of(120)),
          RECIPE,
          Progress.SILENT);

  /** From the map's western edge, over the bay, to beyond the town. */
  private static final GeoMap WHOLE = zoom(0, 40);

  private static final int FIRST_ROW = 28;
  private static final int ROWS = 14;

  @Test
  void averagedBackItIsTheMapAndYetHasNewDetail() {
    Raster old = MAP.height().window(0, FIRST_ROW, 40, ROWS);
    Raster smooth = Resampling.enlarge(old, RATIO, 40 * RATIO, ROWS * RATIO);

    assertThat(apart(Resampling.shrink(WHOLE.height(), RATIO), old).mean()).isLessThan(1.5);
    assertThat(finest(WHOLE.height())).isGreaterThan(2 * finest(smooth));
  }

  @Test
  void aWindowIsThatPartOfALargerOne() {
    GeoMap part = zoom(13, 19);
    int left = 13 * RATIO;
    Grid grid = part.grid();
    UnaryOperator<Raster> cut = raster -> raster.window(left, 0, grid.width(), grid.height());
    Function<ByteRaster, Raster> codes =
        bytes -> Raster.of(bytes.width(), bytes.height(), bytes::get);

    assertThat(apart(part.height(), cut.apply(WHOLE.height())).max()).isLessThan(0.1f);
    assertThat(apart(codes.apply(part.water()), cut.apply(codes.apply(WHOLE.water()))).max())
        .isZero();
    Raster otherCover =
        apart(
            codes.apply(part.cover().orElseThrow()),
            cut.apply(codes.apply(WHOLE.cover().orElseThrow())));
    assertThat(otherCover.mean()).isLessThan(0.001);
    assertThat(trees(part, 0, otherCover))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(trees(WHOLE, left, otherCover));
  }

  /** The cell of each tree, counted from column {@code left}, where {@code skipped} is 0. */
  private static List<Point> trees(GeoMap map, int left, Raster skipped) {
    double cell = map.grid().cell();
    return map.features().trees().stream()
        .map(tree -> new Point((int) (tree.x() / cell) - left, (int) (tree.y() / cell)))
        .filter(at -> at.x >= 0 && at.x < skipped.width() && skipped.clamped(at.x, at.y) == 0)
        .toList();
  }

  @Test
  void itHasTheMapsSeaRiversRoadsAndHousesCutAtItsEdge() {
    Geometry box =
        Shapes.FACTORY.toGeometry(
            new Envelope(0, 40 * CELL, FIRST_ROW * CELL, (FIRST_ROW + ROWS) * CELL));
    Features old = MAP.features();
    Features made = WHOLE.features();
    Raster sea = MAP.water().where(kind -> kind == Water.SEA).window(0, FIRST_ROW, 40, ROWS);

    assertThat(made.roads().stream().mapToDouble(road -> road.line().getLength()).sum())
        .isPositive()
        .isCloseTo(
            old.roads().stream()
                .mapToDouble(road -> road.line().intersection(box).getLength())
                .sum(),
            withinPercentage(3));
    assertThat(made.rivers().stream().mapToDouble(river -> river.line().getLength()).sum())
        .isPositive()
        .isCloseTo(
            old.rivers().stream()
                .mapToDouble(river -> river.line().intersection(box).getLength())
                .sum(),
            withinPercentage(3));
    assertThat(made.buildings().stream().mapToDouble(house -> house.footprint().getArea()).sum())
        .isPositive()
        .isCloseTo(
            old.buildings().stream()
                .mapToDouble(house -> house.footprint().intersection(box).getArea())
                .sum(),
            withinPercentage(1));
    assertThat(WHOLE.water().where(kind -> kind == Water.SEA).mean())
        .isPositive()
        .isCloseTo(sea.mean(), within(0.02));
  }

  @Test
  void theSeaReachesTheMapsEdgeAndOnlyItLiesBelowZero() {
    assertThat(WHOLE.water().get(0, 4 * RATIO)).isEqualTo(Water.SEA);
    assertThat(
            WHOLE
                .water()
                .where(kind -> kind == Water.SEA)
                .combine(WHOLE.height(), (sea, height) -> sea > 0 == height <= 0 ? 0 : 1)
                .max())
        .isZero();
  }

  private static GeoMap zoom(int column, int columns) {
    Grid whole = MAP.grid();
    return MapZoom.zoom(
        MAP,
        new Grid(
            columns * RATIO,
            ROWS * RATIO,
            CELL / RATIO,
            whole.west() + column * CELL,
            whole.north() - FIRST_ROW * CELL,
            whole.epsg()),
        RECIPE,
        Progress.SILENT);
  }

  private static Raster apart(Raster one, Raster other) {
    return one.combine(other, (a, b) -> Math.abs(a - b));
  }

  private static double finest(Raster height) {
    return apart(height, Filters.blur(height, 0.7))
        .window(4, 4, height.width() - 8, height.height() - 8)
        .mean();
  }
}
