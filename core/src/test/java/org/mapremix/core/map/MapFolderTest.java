package org.mapremix.core.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.testing.Damage;
import org.mapremix.testing.Tools;

class MapFolderTest {
  private static final Grid UTM = new Grid(90, 70, 30, 300_000, 8_700_000, 32738);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsBackWhatItWrote(boolean invented) {
    GeoMap map = map(invented ? Grid.invented(90, 70, 30) : UTM);
    MapFolder.write(map, folder);
    GeoMap read = MapFolder.read(folder);
    assertThat(read.grid()).isEqualTo(map.grid());
    assertThat(read.info()).isEqualTo(map.info());
    assertThat(read.height().values()).isEqualTo(map.height().values());
    assertThat(read.coverage().roads().values()).isEqualTo(map.coverage().roads().values());
    assertThat(read.measured()).isPresent();
    assertThat(read.cover()).isEmpty();
    Road road = read.features().roads().get(0);
    assertThat(road).isEqualTo(new Road(road.line(), RoadClass.TRUNK, 7.25, true, false, true));
    assertThat(road.line().equalsExact(map.features().roads().get(0).line(), 0.01)).isTrue();
    assertThat(read.features().rivers()).isEmpty();
    assertThat(read.features().water().get(0).sea()).isTrue();
    assertThat(read.features().water().get(0).outline().getArea()).isCloseTo(4950, within(2.0));
  }

  @Test
  void writesTheSameBytesAgain(@TempDir Path other) throws IOException {
    MapFolder.write(map(UTM), folder);
    MapFolder.write(MapFolder.read(folder), other);
    for (Path file : files()) {
      assertThat(other.resolve(file.getFileName())).hasSameBinaryContentAs(file);
    }
  }

  @Test
  void shellsTurnCounterClockwiseAndHolesClockwise() throws IOException {
    MapFolder.write(map(UTM), folder);
    JsonNode rings =
        new ObjectMapper()
            .readTree(folder.resolve("water.geojson").toFile())
            .at("/features/0/geometry/coordinates");
    assertThat(rings.valueStream().map(MapFolderTest::counterClockwise))
        .containsExactly(true, false);
  }

  @Test
  void gdalFindsEachValueAtItsPlace() {
    MapFolder.write(map(UTM), folder);
    for (String file : List.of("height.tif", "roads.tif")) {
      String value =
          Tools.run(
              "gdallocationinfo",
              List.of("-valonly", "-l_srs", "EPSG:32738", folder.resolve(file)),
              List.of(300_000 + 80.5 * 30, 8_700_000 - 66.5 * 30));
      assertThat(value.strip()).isEqualTo(file.equals("height.tif") ? "-26" : "146");
    }
    assertThat(Tools.run("ogrinfo", "-al", folder.resolve("roads.geojson"))).contains("= trunk");
    assertThat(Tools.run("ogrinfo", "-al", folder.resolve("rivers.geojson"))).contains("Count: 0");
  }

  @Test
  void refusesAMissingOrForeignFolder() throws IOException {
    assertThatThrownBy(() -> MapFolder.read(folder.resolve("x"))).hasMessageContaining("no such");
    assertThatThrownBy(() -> MapFolder.read(folder)).hasMessageContaining("not a map folder");
    Files.writeString(folder.resolve("map.json"), "[1]");
    assertThatThrownBy(() -> MapFolder.read(folder)).hasMessageContaining("not written by");
    Files.writeString(folder.resolve("map.json"), "{\"format\": 2}");
    assertThatThrownBy(() -> MapFolder.describe(folder)).hasMessageContaining("newer");
  }

  @Test
  void namesAFileThatIsTruncatedOrSpoilt() throws IOException {
    MapFolder.write(map(UTM), folder);
    for (Path file : files()) {
      byte[] sound = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(sound, sound.length - 3));
      assertThatThrownBy(() -> MapFolder.read(folder))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(file.toString(), "truncated");
      for (int seed = 0; seed < 40; seed++) {
        Files.write(file, Damage.of(sound, seed));
        Throwable outcome = catchThrowable(() -> MapFolder.read(folder));
        if (outcome != null) {
          assertThat(outcome).as("%s, seed %d", file, seed).isInstanceOf(BadInputException.class);
        }
      }
      Files.write(file, sound);
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static boolean counterClockwise(JsonNode ring) {
    return Orientation.isCCW(
        ring.valueStream()
            .map(point -> new Coordinate(point.get(0).asDouble(), point.get(1).asDouble()))
            .toArray(Coordinate[]::new));
  }

  private static GeoMap map(Grid grid) {
    Polygon hole = triangle(10, 10);
    Polygon sea = (Polygon) triangle(0, 100).difference(hole);
    Road road = new Road(Shapes.line(0, 5, 2000, 1500), RoadClass.TRUNK, 7.25, true, false, true);
    ByteRaster bytes = ByteRaster.of(grid.width(), grid.height(), (x, y) -> x + y);
    return new GeoMap(
        grid,
        new MapInfo(
            List.of("© \"someone\""), Map.of("seed", 1L << 60, "style", Map.of("b", 1, "a", "x"))),
        Raster.of(grid.width(), grid.height(), (x, y) -> x / 2.0 - y),
        ByteRaster.zeros(grid.width(), grid.height()),
        new Features(
            List.of(),
            List.of(road),
            List.of(new Building(hole, 6)),
            List.of(new WaterBody(sea, true))),
        new Coverage(bytes, bytes, bytes),
        Optional.empty(),
        Optional.empty(),
        Optional.of(bytes),
        Optional.empty());
  }

  private static Polygon triangle(double at, double side) {
    return Shapes.FACTORY.createPolygon(
        Shapes.line(at, at, at + side, at, at, at + side, at, at).getCoordinates());
  }
}
