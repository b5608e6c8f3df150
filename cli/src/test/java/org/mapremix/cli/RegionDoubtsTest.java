package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.jobs.order.RegionOrder;
import org.mapremix.worker.Mapremix;

/** Elevation models whose sea or cell is not plain. Each has 80 x 60 cells. */
class RegionDoubtsTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final Progress listener =
      new Progress() {
        @Override
        public void update(String stage, double done) {}

        @Override
        public void note(String message) {
          notes.add(message);
        }
      };

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPolderBehindAFlatSeaStaysDryThoughItsDykeHasAGap(boolean gap) throws IOException {
    GeoMap map = build(30, (x, y) -> gap && y == 30 && x >= 20 ? -1 : polder(x, y));

    assertThat(seaShare(map)).isCloseTo(0.25, within(0.005));
    assertThat(map.height().get(50, 10)).isCloseTo((float) polder(50, 10), within(0.01f));
    assertThat(notes).singleElement().asString().contains("kept as land", "--sea-level 0");
  }

  @Test
  void aPolderStaysDryInASketchToo() throws IOException {
    Sketch sketch =
        SketchReader.read(dem(30, RegionDoubtsTest::polder), Optional.empty(), listener);

    assertThat(sketch.water().count(kind -> kind == Water.SEA)).isEqualTo(20 * 60);
  }

  @Test
  void aDeepBasinApartFromTheSeaStaysDry() throws IOException {
    assertThat(seaShare(build(30, (x, y) -> x < 22 ? polder(x, y) : 50 * polder(x, y))))
        .isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10})
  void aMeasuredSeaFloorIsSeaWithAWordOfDoubt(int flatColumns) throws IOException {
    GeoMap map = build(30, (x, y) -> x < 40 ? Math.min(0, 3 * (x + flatColumns - 40)) : x - 39);

    assertThat(seaShare(map)).isEqualTo(0.5);
    assertThat(notes).singleElement().asString().contains("--sea-level none");
  }

  @Test
  void aPlainCoastNeedsNoWord() throws IOException {
    assertThat(seaShare(build(30, (x, y) -> Math.max(0, x - 19)))).isEqualTo(0.25);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"none,0,5", "0,0.975,5", "-9,0,5", "'4,5',0.975,0.5"})
  void theSeaLevelCanBeNamed(String level, double share, float dyke) throws IOException {
    GeoMap map = run(dem(30, RegionDoubtsTest::polder), "--sea-level", level);

    assertThat(seaShare(map)).isEqualTo(share);
    assertThat(map.height().max()).isEqualTo(dyke);
    assertThat(map.info().details().get("sources").toString()).contains("seaLevel");
  }

  @Test
  void theZerosRoundATurnedTileAreNoSeaInARegionOrInASketch() throws IOException {
    Raster.Cells turned =
        (x, y) ->
            Math.abs(x - 40 + (y - 30) / 9.0) < 35 && Math.abs(y - 30 - (x - 40) / 9.0) < 25
                ? 400 + x
                : 0;
    GeoMap map = build(30, turned);
    Sketch sketch = SketchReader.read(dem(30, turned), Optional.empty(), listener);

    assertThat(seaShare(map)).isZero();
    assertThat(map.height().min()).isGreaterThan(400);
    assertThat(sketch.water().values()).containsOnly(Water.LAND);
    assertThat(notes).filteredOn(note -> note.contains("undeclared voids")).hasSize(2);
    assertThat(seaShare(run(dem(30, turned), "--sea-level", "0"))).isGreaterThan(0.2);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "0.25,1", "5,5", "25,30"})
  void aSmallFineDemKeepsItsCell(double demCell, double cell) throws IOException {
    assertThat(run(dem(demCell, (x, y) -> 400 + x)).grid().cell()).isEqualTo(cell);
  }

  @Test
  void aLargeFineDemGetsTheUsualCellAndAWord() throws IOException {
    Path file = folder.resolve("long.tif");
    GeoTiffWriter.write(
        Raster.filled(800, 40, 400), new Grid(800, 40, 5, 510_000, 5_490_000, 32632), file);

    assertThat(build(file).grid().cell()).isEqualTo(30);
    assertThat(notes).singleElement().asString().contains("--cell 5 ");
  }

  @Test
  void aNamedCellIsKeptAndMayHaveADecimalComma() throws IOException {
    Path dem = dem(5, (x, y) -> 400 + x);

    assertThat(run(dem, "--cell", "30").grid().cell()).isEqualTo(30);
    assertThat(run(dem, "--cell", "12,5").grid().cell()).isEqualTo(12.5);
    region(dem, "--cell", "1,500").assertRefused("--cell", "1500 or 1.5");
    region(dem, "--sea-level", "low").assertRefused("--sea-level", "metres or none");
    Invocation.of("generate", "--relief", "1,500", "--out", folder.resolve("map"))
        .assertRefused("--relief", "1500 or 1.5");
  }

  /** A flat sea on the west quarter, a dyke of two cells, and uneven ground below the sea. */
  private static double polder(int x, int y) {
    return x < 20 ? 0 : x < 22 ? 5 : -4 + 2 * Math.sin(x / 5.0) * Math.cos(y / 7.0);
  }

  private static double seaShare(GeoMap map) {
    return map.water().count(kind -> kind == Water.SEA) / (double) map.grid().cells();
  }

  private Path dem(double cell, Raster.Cells heights) throws IOException {
    Path file = folder.resolve("a.tif");
    GeoTiffWriter.write(
        Raster.of(80, 60, heights), new Grid(80, 60, cell, 510_000, 5_490_000, 32632), file);
    return file;
  }

  private GeoMap build(double cell, Raster.Cells heights) throws IOException {
    return build(dem(cell, heights));
  }

  private GeoMap build(Path dem) {
    Optional<String> none = Optional.empty();
    RegionOrder order =
        new RegionOrder(List.of(dem.toString()), none, none, none, 30, none, List.of(), none, true);
    return Mapremix.local().write(order, folder.resolve("out"), true, listener);
  }

  private Invocation region(Path dem, String... options) {
    return Invocation.of(
        "region", "--dem", dem, List.of(options), "--out", folder.resolve("out"), "--force");
  }

  private GeoMap run(Path dem, String... options) {
    region(dem, options).output();
    return MapFolder.read(folder.resolve("out"));
  }
}
