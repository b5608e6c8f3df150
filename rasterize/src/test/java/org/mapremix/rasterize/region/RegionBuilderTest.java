package org.mapremix.rasterize.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.ingest.osm.OsmExtract;

/** The test DEMs have 100 x 100 cells of 0.001°, north-east of 9°E, 0°N unless they say so. */
class RegionBuilderTest {
  private static final double VOID = -9999;
  private static final Bounds MIDDLE = new Bounds(9.01, 0.01, 9.09, 0.09);

  @TempDir Path folder;
  private final StringBuilder osm = new StringBuilder();
  private int ids;

  @ParameterizedTest
  @ValueSource(doubles = {30, 300})
  void twoTilesGiveOneSeamlessSlopeWithNoEmptyCorners(double cell) throws IOException {
    List<Path> tiles = List.of(dem(9, this::slope), dem(9.1, (e, n) -> slope(e + 0.1, n)));
    GeoMap map = build(RegionSources.of(tiles, cell));
    assertThat(map.grid().epsg()).isEqualTo(32632);
    assertThat(map.grid().widthMetres()).isCloseTo(22_250, within(cell));
    assertThat(map.measured().orElseThrow().values()).containsOnly(1);
    assertThat(map.mapped().orElseThrow().values()).containsOnly(0);
    assertThat((double) map.info().details().get(MapInfo.DEM_CELL)).isCloseTo(111, within(0.5));
    GridProjection projection = new GridProjection(map.grid());
    for (int x = 5; x < map.grid().width() - 5; x++) {
      Coordinate place = projection.toLonLat((x + 0.5) * cell, 20.5 * cell);
      assertThat((double) map.height().get(x, 20))
          .isCloseTo(slope(place.x - 9, place.y), within(0.1));
    }
  }

  @Test
  void aMosaicThatLacksATileKeepsAllItsOthers() throws IOException {
    Path west = dem(9, this::slope);
    Path north =
        Files.writeString(
            folder.resolve("north.asc"),
            Files.readString(west).replace("yllcorner 0", "yllcorner 0.1"));

    GeoMap map = build(RegionSources.of(List.of(west, north, dem(9.1, this::slope)), 200));

    ByteRaster measured = map.measured().orElseThrow();
    assertThat(List.of(at(map, measured, 0.05, 0.19), at(map, measured, 0.19, 0.05)))
        .containsOnly(1);
    assertThat(at(map, measured, 0.15, 0.15)).isZero();
  }

  @Test
  void tilesJoinAcrossThe180thMeridian() throws IOException {
    GeoMap map =
        build(RegionSources.of(List.of(dem(179.9, this::slope), dem(-180, this::slope)), 100));
    assertThat(map.grid().width()).isBetween(220, 224);
    assertThat(map.measured().orElseThrow().values()).containsOnly(1);
  }

  @Test
  void aVoidIsMaskedAndFilledSmoothly() throws IOException {
    GeoMap map = build(alone((e, n) -> near(e, n, 0.05, 0.05) ? VOID : slope(e, n)));
    assertThat(at(map, map.measured().orElseThrow(), 0.05, 0.05)).isZero();
    assertThat(Filters.slope(map.height()).max()).isLessThan(2);
    assertThat((double) map.height().get(185, 184)).isCloseTo(300, within(3.0));
  }

  @Test
  void lowGroundIsSeaOnlyWhereItReachesTheBorder() throws IOException {
    GeoMap map = build(alone((e, n) -> near(e, n, 0.07, 0.05) ? -20 : seaInTheWest(e, n)));
    assertThat(at(map, map.water(), 0.01, 0.05)).isEqualTo(Water.SEA);
    assertThat(at(map, map.water(), 0.07, 0.05)).isEqualTo(Water.LAND);
    assertThat(map.height().min()).isLessThanOrEqualTo(-20);
    assertThat(map.features().water()).extracting(WaterBody::sea).containsExactly(true);
  }

  @ParameterizedTest
  @CsvSource({"1,2", "500,0"})
  void aVoidOnTheBorderIsSeaIfItsRimIsLow(double rim, int water) throws IOException {
    GeoMap map = build(alone((e, n) -> e < 0.03 ? VOID : rim).within(MIDDLE));
    assertThat(at(map, map.water(), 0.02, 0.05)).isEqualTo(water);
  }

  @Test
  void beyondTheDemTheSeaAndTheLandBothCarryOn() throws IOException {
    GeoMap map =
        build(alone((e, n) -> e < 0.03 ? VOID : 2).within(new Bounds(9.01, 0.01, 9.09, 0.12)));
    assertThat(at(map, map.water(), 0.02, 0.11)).isEqualTo(Water.SEA);
    assertThat(at(map, map.water(), 0.06, 0.11)).isEqualTo(Water.LAND);
    assertThat(at(map, map.measured().orElseThrow(), 0.06, 0.11)).isZero();
  }

  @Test
  void aPolderWithRoadsIsNotSea() throws IOException {
    for (double north = 0.01; north < 0.09; north += 0.005) {
      way("highway", "residential", 0.011, north, 0.013, north, 0.05, north);
    }
    GeoMap map = build(withOsm((e, n) -> e < 0.03 ? -3 : 5).within(MIDDLE));
    assertThat(map.water().values()).containsOnly(Water.LAND);
  }

  @Test
  void theSeaIsRightOfTheCoastlineAndIslandsStay() throws IOException {
    way("natural", "coastline", 0.032, 0.05, 0.032, -0.5);
    way("natural", "coastline", 0.032, 0.5, 0.032, 0.05);
    way("natural", "coastline", 0.015, 0.04, 0.025, 0.04, 0.02, 0.06, 0.015, 0.04);
    GeoMap map = build(withOsm(this::seaInTheWest).within(MIDDLE));
    assertThat(at(map, map.water(), 0.0315, 0.07)).isEqualTo(Water.SEA);
    assertThat(at(map, map.water(), 0.033, 0.07)).isEqualTo(Water.LAND);
    assertThat(at(map, map.water(), 0.02, 0.045)).isEqualTo(Water.LAND);
    assertThat(map.height().combine(map.water().where(v -> v == Water.SEA), (h, s) -> h * s).max())
        .isZero();
  }

  @Test
  void heightsTakeOverWhereTheCoastlineBreaksOff() throws IOException {
    way("natural", "coastline", 0.032, 0.06, 0.032, 0.04);
    GeoMap map = build(withOsm(this::seaInTheWest).within(MIDDLE));
    assertThat(at(map, map.water(), 0.0315, 0.05)).isEqualTo(Water.SEA);
    assertThat(at(map, map.water(), 0.015, 0.08)).isEqualTo(Water.SEA);
    assertThat(at(map, map.water(), 0.0315, 0.08)).isEqualTo(Water.LAND);
  }

  @Test
  void landThatTheExtractLeavesOutIsNotFlooded() throws IOException {
    way("natural", "coastline", 0.015, 0.04, 0.025, 0.04, 0.02, 0.06, 0.015, 0.04);
    GeoMap map = build(withOsm(this::seaInTheWest).within(MIDDLE));
    assertThat(at(map, map.water(), 0.07, 0.05)).isEqualTo(Water.LAND);
    assertThat(at(map, map.water(), 0.015, 0.08)).isEqualTo(Water.SEA);
  }

  @Test
  void aSmallPatchOfCoverLiesOverALargeOne() throws IOException {
    way("landuse", "meadow", 0.04, 0.04, 0.05, 0.04, 0.04, 0.05, 0.04, 0.04);
    way("landuse", "forest", -1, -1, 1, -1, 1, 0.08, -1, 0.08, -1, -1);
    way("natural", "water", 0.06, 0.06, 0.07, 0.06, 0.06, 0.07, 0.06, 0.06);
    GeoMap map = build(withOsm(this::slope).within(MIDDLE));
    ByteRaster cover = map.cover().orElseThrow();
    assertThat(Cover.of(at(map, cover, 0.042, 0.042))).isEqualTo(Cover.MEADOW);
    assertThat(Cover.of(at(map, cover, 0.049, 0.049))).isEqualTo(Cover.FOREST);
    assertThat(Cover.of(at(map, cover, 0.062, 0.062))).isEqualTo(Cover.WATER);
    assertThat(Cover.of(at(map, cover, 0.05, 0.088))).isEqualTo(Cover.NONE);
    assertThat(at(map, map.water(), 0.062, 0.062)).isEqualTo(Water.LAKE);
  }

  @Test
  void aTrailingWayWidensNeitherTheGridNorTheMappedArea() throws IOException {
    for (int i = 0; i < 100; i++) {
      double east = 0.02 + 0.002 * (i % 10);
      double north = 0.02 + 0.002 * Math.floorDiv(i, 10);
      way("highway", "residential", east, north, east + 0.002, north);
    }
    way("highway", "motorway", 0.03, 0.03, 0.06, 0.06, 0.08, 0.08, 0.095, 0.095);
    assertThat(build(withOsm(this::slope)).grid().widthMetres()).isBetween(2200.0, 2700.0);
    GeoMap map = build(withOsm(this::slope).within(MIDDLE));
    assertThat(at(map, map.mapped().orElseThrow(), 0.031, 0.029)).isEqualTo(1);
    assertThat(at(map, map.mapped().orElseThrow(), 0.06, 0.06)).isZero();
    assertThat(map.info().attribution()).containsExactly(OsmExtract.ATTRIBUTION);
  }

  @Test
  void aSmallExportKeepsItsDeclaredBounds() throws IOException {
    osm.append("<bounds minlon='9.02' minlat='0.02' maxlon='9.04' maxlat='0.03'/>");
    way("highway", "service", 0.03, 0.025, 0.031, 0.025);
    Grid grid = build(withOsm(this::slope)).grid();
    assertThat(grid.widthMetres()).isCloseTo(2226, within(60.0));
    assertThat(grid.heightMetres()).isCloseTo(1106, within(60.0));
  }

  @Test
  void refusesSourcesThatMissEachOther() throws IOException {
    way("highway", "primary", 1, 1, 1.001, 1);
    assertRefused(withOsm(this::slope), "misses the DEM");
    assertRefused(alone(this::slope).within(new Bounds(1, 1, 2, 2)), "misses the DEM");
    osm.setLength(0);
    way("highway", "primary", 0.001, 0.001, 0.002, 0.001);
    assertRefused(withOsm(this::slope).within(MIDDLE), "misses the bbox");
    assertRefused(alone((e, n) -> VOID), "every height");
  }

  @Test
  void refusesTooManyOrTooFewCells() throws IOException {
    assertRefused(RegionSources.of(List.of(dem(9, this::slope)), 0.5), "use --cell 2 or more");
    assertRefused(RegionSources.of(List.of(dem(9, this::slope)), 9000), "smaller --cell");
  }

  private double slope(double east, double north) {
    return 100 + 3000 * east + 1000 * north;
  }

  /** The shore runs north, bending a little. */
  private double seaInTheWest(double east, double north) {
    return east < 0.03 - north / 1000 ? 0 : 60;
  }

  private static void assertRefused(RegionSources sources, String message) {
    assertThatThrownBy(() -> build(sources))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static GeoMap build(RegionSources sources) {
    return RegionBuilder.build(sources, Progress.SILENT);
  }

  private static int at(GeoMap map, ByteRaster raster, double east, double north) {
    Coordinate point = new GridProjection(map.grid()).toMap(9 + east, north);
    return raster.get((int) (point.x / map.grid().cell()), (int) (point.y / map.grid().cell()));
  }

  private static boolean near(double east, double north, double middleEast, double middleNorth) {
    return Math.hypot(east - middleEast, north - middleNorth) < 0.01;
  }

  private RegionSources alone(DoubleBinaryOperator height) throws IOException {
    return RegionSources.of(List.of(dem(9, height)), 30);
  }

  private RegionSources withOsm(DoubleBinaryOperator height) throws IOException {
    return alone(height)
        .withOsm(Files.writeString(folder.resolve("a.osm"), "<osm>" + osm + "</osm>"));
  }

  /** Heights by degrees east and north of the south-west corner. */
  private Path dem(double west, DoubleBinaryOperator height) throws IOException {
    StringBuilder text = new StringBuilder("ncols 100 nrows 100 cellsize 0.001 yllcorner 0");
    text.append(" xllcorner ").append(west);
    for (int y = 0; y < 100; y++) {
      for (int x = 0; x < 100; x++) {
        text.append(' ').append(height.applyAsDouble((x + 0.5) / 1000, (99.5 - y) / 1000));
      }
    }
    return Files.writeString(folder.resolve(west + ".asc"), text);
  }

  /** Through points in degrees east and north of 9°E, 0°N. */
  private void way(String key, String value, double... points) {
    osm.append("<way id='").append(++ids).append("'>");
    for (int i = 0; i < points.length; i += 2) {
      osm.append("<nd lon='")
          .append(9 + points[i])
          .append("' lat='")
          .append(points[i + 1])
          .append("'/>");
    }
    osm.append("<tag k='").append(key).append("' v='").append(value).append("'/></way>");
  }
}
