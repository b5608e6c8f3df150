package org.mapremix.generator.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.edit.Shift;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;
import org.mapremix.rasterize.region.MapAssembler;

class TreesTest {
  private static final int SIDE = 300;
  private static final Road ROAD =
      new Road(Shapes.line(-50, 300, 700, 330), RoadClass.PRIMARY, 9, false, false, false);
  private static final River RIVER = new River(Shapes.line(100, 0, 500, 600), 4, false, false);
  private static final Building HOUSE =
      new Building((Polygon) Shapes.FACTORY.toGeometry(new Envelope(100, 140, 180, 230)), 8);

  @Test
  void noTreeStandsOnARoadInAHouseOrInWater() {
    assertThat(plant(0, 300, Climate.TEMPERATE))
        .isNotEmpty()
        .allMatch(tree -> ROAD.line().distance(trunk(tree)) > 4.5)
        .allMatch(tree -> RIVER.line().distance(trunk(tree)) > 2)
        .allMatch(tree -> HOUSE.footprint().distance(trunk(tree)) > 2)
        .allMatch(tree -> Math.hypot(tree.x() - 80, tree.y() - 480) > 50);
  }

  @Test
  void forestIsDenseAndFieldsHaveHedgesAndWoodedBanks() {
    List<Tree> trees = plant(0, 300, Climate.TEMPERATE);
    List<Tree> inFields = trees.stream().filter(tree -> tree.x() > 204).toList();
    long onBanks = inFields.stream().filter(tree -> RIVER.line().distance(trunk(tree)) < 9).count();

    assertThat(trees.stream().filter(tree -> tree.x() < 200).count() / 12).isBetween(180L, 280L);
    assertThat(onBanks).isGreaterThan(20);
    assertThat(inFields.size() - onBanks).isBetween(50L, 800L);
  }

  @Test
  void treesThinAndShrinkTowardsTheTreeLine() {
    List<Tree> low = plant(0, 1400, Climate.ALPINE);
    List<Tree> high = plant(0, 2300, Climate.ALPINE);

    assertThat(high).hasSizeLessThan(2 * low.size() / 3);
    assertThat(meanHeight(high)).isLessThan(meanHeight(low) / 2);
    assertThat(plant(0, 2500, Climate.ALPINE)).allMatch(tree -> tree.x() < 200);
  }

  @Test
  void kindsFollowClimateAndAltitude() {
    assertThat(count(plant(0, 20, Climate.TROPICAL), TreeKind.PALM)).isPositive();
    assertThat(count(plant(0, 20, Climate.TEMPERATE), TreeKind.PALM)).isZero();
    assertThat(count(plant(0, 1500, Climate.TEMPERATE), TreeKind.BROADLEAF))
        .isLessThan(count(plant(0, 20, Climate.TEMPERATE), TreeKind.BROADLEAF) / 2);
  }

  @Test
  void aWindowHasTheTreesOfTheWhole() {
    assertThat(inner(plant(37, 300, Climate.TEMPERATE), 74))
        .hasSizeGreaterThan(500)
        .isEqualTo(inner(plant(0, 300, Climate.TEMPERATE), 0));
  }

  /** Those that both windows can answer for, to the millimetre. */
  private static List<List<Long>> inner(List<Tree> trees, double west) {
    return trees.stream()
        .filter(tree -> tree.x() + west > 74 + Trees.REACH && tree.x() + west < 600 - Trees.REACH)
        .map(
            tree ->
                Stream.of(tree.x() + west, tree.y(), tree.height(), tree.radius())
                    .map(metres -> Math.round(1000 * metres))
                    .toList())
        .toList();
  }

  /** Forest with a lake in the west and farmland in the east, from column {@code left} on. */
  private static List<Tree> plant(int left, float altitude, Climate climate) {
    Grid grid = new Grid(SIDE, SIDE, 2, 400_010 + 2 * left, 5_000_030, 32632);
    GeoMap map =
        MapAssembler.assemble(
            grid,
            new MapInfo(List.of(), Map.of()),
            Raster.filled(SIDE, SIDE, altitude),
            ByteRaster.of(
                SIDE, SIDE, (x, y) -> Math.hypot(left + x - 39.5, y - 239.5) < 26 ? Water.LAKE : 0),
            new Shift(-2 * left, 0)
                .of(new Features(List.of(RIVER), List.of(ROAD), List.of(HOUSE), List.of())));
    ByteRaster classes =
        ByteRaster.of(
            SIDE, SIDE, (x, y) -> (left + x < 100 ? Cover.FOREST : Cover.FARMLAND).code());
    return Trees.plant(map, LandCover.parcelled(grid, classes, Dice.of(1)), climate, Dice.of(2));
  }

  private static Point trunk(Tree tree) {
    return Shapes.FACTORY.createPoint(new Coordinate(tree.x(), tree.y()));
  }

  private static double meanHeight(List<Tree> trees) {
    return trees.stream().mapToDouble(Tree::height).average().orElseThrow();
  }

  private static long count(List<Tree> trees, TreeKind kind) {
    return trees.stream().filter(tree -> tree.kind() == kind).count();
  }
}
