package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.rasterize.MapOutput;
import org.mapremix.testing.Tools;

/** {@code generate}, {@code remix}, {@code train} and {@code styles} as a user runs them. */
class MapCommandsTest {
  private static final Path HOME = Path.of(System.getProperty("mapremix.home"));
  private static final Path ISLAND = HOME.resolve("examples/island.png");

  @TempDir static Path shared;
  private static Path region;

  @TempDir Path folder;

  @BeforeAll
  static void makeARegion() {
    region = shared.resolve("vale");
    Invocation.of(
            "generate",
            HOME.resolve("examples/valley.png"),
            "--size",
            "120",
            "--layers",
            "height",
            "--seed",
            1,
            "--out",
            region)
        .output();
  }

  @Test
  void generateWritesAWholeFolderAndRecordsItsSeed() {
    Path out = folder.resolve("my island");

    String said =
        Invocation.of("generate", ISLAND, "--size", "160x120", "--relief", 200, "--out", out)
            .output();

    GeoMap map = MapFolder.read(out);
    assertThat(map.grid()).isEqualTo(Grid.invented(160, 120, 30));
    assertThat(said).contains("seed " + map.info().details().get("seed"));
    assertThat(map.info().details()).containsKeys("style", "sketch").containsEntry("relief", 200.0);
    assertThat(map.height().max()).isBetween(110f, 330f);
    assertThat(
            List.of(
                map.features().rivers(),
                map.features().roads(),
                map.features().buildings(),
                map.features().water()))
        .noneMatch(List::isEmpty);
    assertThat(out.resolve("preview.png")).isNotEmptyFile();
  }

  @Test
  void aCorrectedReadingIsKeptWithTheMapAndInfoSaysTheSame() {
    Path out = folder.resolve("dry");
    Path copy = folder.resolve("copy.png");
    String legend = "--legend=#32a046=town";

    Invocation.of(
            "generate",
            ISLAND,
            "--size=32",
            "--layers=height",
            "--sea-level=none",
            legend,
            "--out",
            out)
        .output();
    String said =
        Invocation.of("info", ISLAND, "--sea-level=none", legend, "--reading", copy).output();

    GeoMap map = MapFolder.read(out);
    assertThat(map.water().count(value -> value == Water.SEA)).isZero();
    assertThat(map.info().details().get("reading").toString()).contains("seaLevel=none");
    assertThat(said).contains("painted heights: 1 river line, 1 road line, 3 towns.");
    assertThat(out.resolve("reading.png")).hasSameBinaryContentAs(copy);
  }

  @Test
  void theNumberOfThreadsDoesNotChangeAByte() throws IOException {
    for (int threads : new int[] {1, 4}) {
      Tools.run(
          "env",
          "OMP_NUM_THREADS=" + threads,
          Path.of(System.getProperty("java.home"), "bin", "java"),
          "-XX:ActiveProcessorCount=" + threads,
          "-Djava.awt.headless=true",
          "-cp",
          System.getProperty("java.class.path"),
          Main.class.getName(),
          "generate",
          ISLAND,
          "--size",
          256,
          "--seed",
          5,
          "--out",
          folder.resolve("t" + threads));
    }

    try (Stream<Path> files = Files.list(folder.resolve("t1"))) {
      assertThat(files)
          .hasSizeGreaterThan(9)
          .allSatisfy(
              file ->
                  assertThat(folder.resolve("t4").resolve(file.getFileName()))
                      .hasSameBinaryContentAs(file));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--size, 9000, 8192",
    "--size, big, 1024x768",
    "--cell, 0, cell",
    "--relief, NaN, relief",
    "--style, nowhere, no style named",
    "--style, no.style, no such file",
    "--layers, trees, trees",
    "--roads, -1, amount of roads"
  })
  void aBadOptionIsRefusedAndLeavesNothing(String option, String value, String cause) {
    Invocation.of("generate", ISLAND, option, value, "--out", folder.resolve("map"))
        .assertRefused(cause);

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aTruncatedSketchIsRefused() throws IOException {
    Path cut =
        Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(ISLAND), 9000));

    Invocation.of("generate", cut, "--out", folder.resolve("map")).assertRefused("cut.png");

    assertThat(folder.resolve("map")).doesNotExist();
  }

  @Test
  void remixNamesItsMapsByRegionAndSeed() {
    Invocation.of("remix", region, "--count", 2, "--seed", 7, "--layers", "height", "--out", folder)
        .output();

    GeoMap first = MapFolder.read(folder.resolve("vale-7"));
    assertThat(first.grid()).isEqualTo(MapFolder.describe(region).grid());
    assertThat(first.features().roads()).isEmpty();
    assertThat(first.height().values())
        .isNotEqualTo(MapFolder.read(folder.resolve("vale-8")).height().values());
  }

  @Test
  void aTrainedStyleMakesMapsWithNamesLikeItsRegions() {
    Path style = folder.resolve("vale.style");
    Path named = folder.resolve("named");
    List<Place> places =
        Stream.of("Ash", "Barn", "Kirk", "Thorn", "Sel")
            .flatMap(stem -> Stream.of("e", "en", "is", "ol").map(link -> stem + link + "by"))
            .map(name -> new Place(name, PlaceKind.VILLAGE, 0, 0, 0, 0))
            .toList();
    MapOutput.write(MapFolder.read(region).withPlaces(places), named, false);

    Invocation.of("train", named, "--steps", 4, "--description", "A test", "--out", style).output();
    Invocation.of(
            "generate", ISLAND, "--size", 96, "--style", style, "--out", folder.resolve("map"))
        .output();

    assertThat(Invocation.of("styles", style).output())
        .contains("vale", "A test", "refiner, on held-out land");
    assertThat(MapFolder.read(folder.resolve("map")).features().buildings()).isNotEmpty();
    assertThat(MapFolder.read(folder.resolve("map")).features().places())
        .isNotEmpty()
        .allMatch(place -> place.name().endsWith("by"));
    Invocation.of("train", region, "--steps", 4, "--out", style).assertRefused("--force");
  }

  @Test
  void stylesListsTheSix() {
    assertThat(Invocation.of("styles").output())
        .hasLineCount(6)
        .contains("alpine", "hills", "lowland", "desert", "himalaya", "island");
  }
}
