package org.mapremix.generator.earthworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.edit.Shift;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;

class EarthworksTest {
  private static final double CELL = 2;
  private static final Grid GRID = new Grid(300, 220, CELL, 500_010, 4_700_030, 32631);
  private static final ByteRaster DRY = ByteRaster.zeros(GRID.width(), GRID.height());

  private static final Road WEST = road(-900, 150, 100, 200, 250, 210, 400, 200);
  private static final Road BRIDGE =
      new Road(Shapes.line(400, 200, 414, 200), RoadClass.TERTIARY, 6, true, false, false);
  private static final Road EAST = road(414, 200, 520, 190, 1500, 230);
  private static final Road SIDE = road(250, 210, 265, 280, 340, 320);
  private static final River STREAM =
      new River(Shapes.line(430, 900, 407, 300, 407, 120, 380, -500), 3, false, false);
  private static final Features FEATURES =
      new Features(
          List.of(STREAM),
          List.of(WEST, BRIDGE, EAST, SIDE),
          List.of(house(200, 213), house(212, 213), house(280, 190), house(295, 230)),
          List.of());

  private static Raster hill;
  private static Earthworks village;

  /** On bumpy ground that rises by 15% to the south. */
  @BeforeAll
  static void build() {
    hill =
        Raster.of(
            GRID.width(),
            GRID.height(),
            (x, y) ->
                100
                    + 0.15 * CELL * y
                    + 2 * Dice.of(1).smooth(x / 20.0, y / 20.0)
                    + 0.5 * Dice.of(2).smooth(x / 3.0, y / 3.0));
    village = Earthworks.of(GRID, hill, DRY, FEATURES);
  }

  @Test
  void roadsAreLevelAcrossAndSmoothAlong() {
    for (int index : new int[] {0, 2, 3}) {
      List<Vec> track = track(village.features().roads().get(index).line());
      for (int i = 1; i < track.size() - 1; i++) {
        Vec here = track.get(i);
        Vec edge = track.get(i + 1).minus(track.get(i - 1)).unit().normal().times(3);
        assertThat(at(here.plus(edge, 1))).isCloseTo(at(here.minus(edge)), within(0.36));
        assertThat(at(track.get(i - 1)) + at(track.get(i + 1)))
            .isCloseTo(2 * at(here), within(0.2));
      }
    }
  }

  @Test
  void housesStandLevelEvenWallToWall() {
    for (Building house : FEATURES.buildings()) {
      DoubleSummaryStatistics walls =
          Lines.resample(Lines.points(house.footprint().getExteriorRing()), 1).stream()
              .mapToDouble(EarthworksTest::at)
              .summaryStatistics();
      assertThat(walls.getMax() - walls.getMin()).isLessThan(0.5);
    }
  }

  @Test
  void aRiverFallsBetweenBanksAndUnderItsBridge() {
    double lowest = Double.POSITIVE_INFINITY;
    for (Vec place : track(village.features().rivers().get(0).line())) {
      assertThat(at(place)).isLessThan(lowest + 0.1);
      lowest = Math.min(lowest, at(place));
      assertThat(at(place.plus(new Vec(5.5, 0), 1))).isGreaterThan(at(place) + 0.2);
      assertThat(at(place.plus(new Vec(5.5, 0), -1))).isGreaterThan(at(place) + 0.2);
    }
    assertThat(Math.min(at(new Vec(400, 200)), at(new Vec(414, 200))))
        .isGreaterThan(at(new Vec(407, 200)) + 1);
  }

  @Test
  void curvesStayCloseToTheirLinesAndKeepJunctions() {
    LineString side = village.features().roads().get(3).line();

    assertThat(side.getNumPoints()).isGreaterThan(6);
    assertThat(side.getCoordinates())
        .allMatch(point -> SIDE.line().distance(Shapes.FACTORY.createPoint(point)) < 2.6);
    assertThat(side.getCoordinateN(0)).isEqualTo(new Coordinate(250, 210));
    assertThat(village.features().roads().get(0).line().getCoordinates())
        .contains(new Coordinate(250, 210));
  }

  @Test
  void aCurveDoesNotCutIntoTheHouseOnItsCorner() {
    Building corner = house(100.5, 100.5);
    Features features =
        new Features(
            List.of(), List.of(road(200, 100, 100, 100, 100, 200)), List.of(corner), List.of());

    assertThat(Bends.round(features, GRID).roads().get(0).line().distance(corner.footprint()))
        .isGreaterThan(0.49);
  }

  @Test
  void aRailwayGetsALevelBedWithAnEvenGrade() {
    Railway railway = new Railway(Shapes.line(-500, 200, 1500, 200), false, false);

    Raster bed =
        Earthworks.of(GRID, hill, DRY, Features.NONE.withRailways(List.of(railway))).height();

    for (int x = 10; x < 290; x++) {
      assertThat(bed.get(x, 99)).isCloseTo(bed.get(x, 100), within(0.02f));
      assertThat(bed.get(x, 100)).isCloseTo(bed.get(x + 5, 100), within(0.3f));
    }
  }

  @Test
  void aTunnelLeavesTheGroundAlone() {
    Road tunnel = new Road(SIDE.line(), RoadClass.PRIMARY, 9, false, true, false);
    Features features = new Features(List.of(), List.of(tunnel), List.of(), List.of());

    assertThat(Earthworks.of(GRID, hill, DRY, features).height().values()).isEqualTo(hill.values());
  }

  @Test
  void waterKeepsItsLevelAndRoadsStayAboveIt() {
    ByteRaster water =
        ByteRaster.of(
            GRID.width(),
            GRID.height(),
            (x, y) ->
                x < 40 + y / 9 ? Water.SEA : Math.hypot(x - 150, y - 80) < 25 ? Water.LAKE : 0);
    Raster height =
        Raster.of(
            GRID.width(),
            GRID.height(),
            (x, y) -> water.get(x, y) == Water.SEA ? -2 : water.get(x, y) == Water.LAKE ? 3 : 3.5);
    Features causeway =
        new Features(List.of(), List.of(road(100, 160, 500, 160)), List.of(), List.of());

    Earthworks built = Earthworks.of(GRID, height, water, causeway);

    for (int cell = 0; cell < GRID.cells(); cell++) {
      float metres = built.height().values()[cell];
      int kind = built.water().values()[cell];
      assertThat(kind == Water.SEA ? metres <= 0 : kind == Water.LAKE ? metres == 3 : metres > 0)
          .isTrue();
    }
    assertThat(built.water().get(150, 70)).isEqualTo(Water.LAKE);
    assertThat(built.water().get(150, 80)).isEqualTo(Water.LAND);
    assertThat(built.height().get(150, 80)).isGreaterThan(3.4f);
  }

  @Test
  void aWindowAgreesWithTheWholeWhateverTheOrderOfTheFeatures() {
    int left = 51;
    int top = 7;
    int margin = (int) (Earthworks.REACH / CELL);
    Grid grid =
        new Grid(240, 200, CELL, GRID.west() + left * CELL, GRID.north() - top * CELL, GRID.epsg());
    Features moved = new Shift(-left * CELL, -top * CELL).of(FEATURES);

    Raster window =
        Earthworks.of(
                grid,
                hill.window(left, top, grid.width(), grid.height()),
                ByteRaster.zeros(grid.width(), grid.height()),
                new Features(
                    moved.rivers(),
                    reversed(moved.roads()),
                    reversed(moved.buildings()),
                    List.of()))
            .height();

    Raster inner = window.window(margin, margin, 90, 50);
    Raster whole = village.height().window(left + margin, top + margin, 90, 50);
    Raster natural = hill.window(left + margin, top + margin, 90, 50);
    assertThat(inner.combine(whole, (a, b) -> Math.abs(a - b)).max()).isLessThan(0.02f);
    assertThat(inner.combine(natural, (a, b) -> Math.abs(a - b)).max()).isBetween(1f, 5f);
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }

  /** Points 5 m apart, as far as they are well on the grid. */
  private static List<Vec> track(LineString line) {
    Envelope inner = Stations.around(GRID, -8);
    return Lines.resample(Lines.points(line), 5).stream()
        .filter(place -> inner.contains(place.coordinate()))
        .toList();
  }

  private static double at(Vec place) {
    return village.height().sample(place.x() / CELL, place.y() / CELL);
  }

  private static Road road(double... xy) {
    return new Road(Shapes.line(xy), RoadClass.TERTIARY, 6, false, false, false);
  }

  private static Building house(double west, double north) {
    return new Building(
        (Polygon) Shapes.FACTORY.toGeometry(new Envelope(west, west + 12, north, north + 9)), 6);
  }
}
