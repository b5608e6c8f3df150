package org.mapremix.generator.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.scene.Dice;
import org.mapremix.rasterize.region.MapAssembler;

/** The land is in metres from the north-west corner of the first map, which is 6 km a side. */
class NameStageTest {
  private static final Grid GRID = new Grid(200, 200, 30, 0, 0, Grid.WEB_MERCATOR);
  private static final NameStage STAGE =
      new NameStage(Optional.of(NameModel.builtIn("hills")), Dice.of(1));
  private static final GeoMap MAP = STAGE.name(map(GRID, NameStageTest::land));

  @Test
  void eachKindOfPlaceIsFoundWhereItLies() {
    assertThat(MAP.features().places())
        .extracting(place -> place.kind().tag())
        .containsExactly(
            "village", "hamlet", "peak", "peak", "peak", "lake", "river", "bay", "island");
    Place highest = first(MAP, PlaceKind.PEAK);
    assertThat(Math.hypot(highest.x() - 1500, highest.y() - 1000)).isLessThan(30);
    assertThat(highest.elevation()).isCloseTo(550, within(2.0));
    assertThat(MAP.features().places().get(3).size()).as("prominence").isCloseTo(200, within(10.0));
    assertThat(first(MAP, PlaceKind.VILLAGE).size()).isEqualTo(100);
    assertThat(first(MAP, PlaceKind.RIVER).size()).as("by its longer branch").isEqualTo(4000);
    assertThat(first(MAP, PlaceKind.BAY).x()).isBetween(2700.0, 3300.0);
    assertThat(MAP.info().attribution()).anyMatch(credit -> credit.startsWith("Names"));
  }

  @Test
  void aDrownedPeakLosesItsNameAndTheRestStay() {
    Place drowned = MAP.features().places().get(3);
    GeoMap edited = map(GRID, (x, y) -> Math.hypot(x - 4000, y - 1000) < 500 ? -1 : land(x, y));

    List<Place> places = STAGE.afterEdit(MAP, edited, false).features().places();

    assertThat(places)
        .containsAll(
            MAP.features().places().stream().filter(place -> !place.equals(drowned)).toList());
    assertThat(places).extracting(Place::name).doesNotContain(drowned.name());
    assertThat(places).filteredOn(place -> place.kind() == PlaceKind.LAKE).hasSize(2);
  }

  @Test
  void aRaisedPeakKeepsItsNameAtItsNewHeight() {
    GeoMap edited = map(GRID, (x, y) -> land(x, y) + hill(x - 1560, y - 1000, 100, 500));

    Place peak = first(STAGE.afterEdit(MAP, edited, false), PlaceKind.PEAK);

    assertThat(peak.name()).isEqualTo(first(MAP, PlaceKind.PEAK).name());
    assertThat(peak.elevation()).isGreaterThan(630);
  }

  @Test
  void newLandGetsNewNamesAndTheOldStayInPlace() {
    GeoMap wider = map(new Grid(300, 200, 30, -3000, 0, Grid.WEB_MERCATOR), NameStageTest::land);

    List<Place> places = STAGE.afterEdit(MAP, wider, false).features().places();

    assertThat(places).hasSize(10).extracting(Place::name).doesNotHaveDuplicates();
    assertThat(places.get(0).name()).isEqualTo(MAP.features().places().get(0).name());
    assertThat(places.get(0).x()).isEqualTo(MAP.features().places().get(0).x() + 3000);
    assertThat(places.get(9).x()).isCloseTo(1500, within(30.0));
  }

  @Test
  void aZoomKeepsTheNameOfARiverWhosePointLiesOutside() {
    GeoMap near = map(new Grid(150, 150, 10, 4500, -500, Grid.WEB_MERCATOR), NameStageTest::land);

    assertThat(STAGE.afterZoom(MAP, near, false).features().places())
        .extracting(Place::name)
        .containsExactly(first(MAP, PlaceKind.RIVER).name());
  }

  @Test
  void aZoomOfARealPlaceInventsNothing() {
    GeoMap near = map(new Grid(150, 150, 10, 700, -300, Grid.WEB_MERCATOR), NameStageTest::land);
    GeoMap unnamed = MAP.withPlaces(List.of());

    assertThat(STAGE.afterZoom(unnamed, near, true).features().places()).isEmpty();
    assertThat(STAGE.afterZoom(unnamed, near, false).features().places()).hasSize(1);
  }

  private static Place first(GeoMap map, PlaceKind kind) {
    return map.features().places().stream()
        .filter(place -> place.kind() == kind)
        .findFirst()
        .orElseThrow();
  }

  /** A plain with hills and a lake, and in the south a sea with a bay and an island. */
  private static double land(double x, double y) {
    if (y > 4800 || Math.hypot(x - 3000, y - 4500) < 500) {
      return hill(x - 1000, y - 5600, 90, 300) - 10;
    }
    return Math.hypot(x - 3000, y - 2500) < 200
        ? -1
        : 50
            + hill(x - 1500, y - 1000, 500, 900)
            + hill(x - 4000, y - 1000, 200, 450)
            + hill(x + 1500, y - 1000, 300, 700);
  }

  private static double hill(double x, double y, double height, double radius) {
    return height * Math.max(0, 1 - (x * x + y * y) / (radius * radius));
  }

  private static GeoMap map(Grid grid, DoubleBinaryOperator land) {
    double west = grid.west();
    double top = -grid.north();
    Raster height =
        Raster.of(
            grid.width(),
            grid.height(),
            (x, y) ->
                land.applyAsDouble(west + (x + 0.5) * grid.cell(), top + (y + 0.5) * grid.cell()));
    ByteRaster water =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) ->
                height.get(x, y) >= 0
                    ? Water.LAND
                    : top + y * grid.cell() > 3500 ? Water.SEA : Water.LAKE);
    Envelope frame = new Envelope(0, grid.widthMetres(), 0, grid.heightMetres());
    List<Building> buildings = new ArrayList<>();
    for (int i = 0; i < 109; i++) {
      double x = (i < 100 ? 1000 + 30 * (i % 10) : 4000 + 30 * (i % 3)) - west;
      double y = 3000 + 30 * Math.floorDiv(i % 100, 10) - top;
      if (frame.contains(x, y)) {
        buildings.add(
            new Building(
                (Polygon) Shapes.FACTORY.toGeometry(new Envelope(x, x + 10, y, y + 10)), 6));
      }
    }
    List<River> rivers =
        Stream.of(
                new double[] {5500, 600, 5500, 1900},
                new double[] {5200, 1900, 5500, 1900},
                new double[] {5500, 1900, 5500, 4600})
            .map(ends -> Shapes.line(ends[0] - west, ends[1] - top, ends[2] - west, ends[3] - top))
            .filter(line -> frame.contains(line.getEnvelopeInternal()))
            .map(line -> new River(line, 5, false, false))
            .toList();
    return MapAssembler.assemble(
        grid,
        new MapInfo(List.of(), Map.of()),
        height,
        water,
        new Features(rivers, List.of(), buildings, List.of()));
  }
}
