package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.ingest.osm.OsmExtract;

class RegionCommandTest {
  private static final String CELLS = " 5 6 7 8 9 10 11 12 13";
  private static final String IN_DEGREES =
      "ncols 3 nrows 3 xllcorner -8.63 yllcorner 41.1 cellsize 0.01" + CELLS;
  private static final String IN_METRES =
      "ncols 3 nrows 3 xllcorner 531000 yllcorner 4550000 cellsize 900" + CELLS;
  private static final String STREET =
      "<osm><node id='1' lon='-8.615' lat='41.115'/><node id='2' lon='-8.612' lat='41.115'/>"
          + "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='service'/></way></osm>";

  @TempDir Path folder;

  @Test
  void writesAMapFolderForABboxInTheWest() throws IOException {
    Invocation run =
        region(
            List.of("--dem", write("a.asc", IN_DEGREES), "--osm", write("a.osm", STREET)),
            List.of("--bbox", "-8.62,41.11,-8.61,41.12", "--attribution", "Survey"));
    assertThat(run.output()).contains("1 roads");
    GeoMap map = MapFolder.read(out());
    assertThat(map.grid().epsg()).isEqualTo(32629);
    assertThat(map.info().attribution()).containsExactly(OsmExtract.ATTRIBUTION, "Survey");
  }

  @Test
  void aLocalDemStandsAloneAndNeedsACrsBesideOsm() throws IOException {
    List<Object> dem = List.of("--dem", write("a.asc", IN_METRES));
    List<Object> osm = List.of("--osm", write("a.osm", STREET));
    region(dem, osm).assertRefused("a.asc", "--crs");
    assertThat(region(dem).output()).contains("90 x 90 cells");
    assertThat(MapFolder.describe(out()).grid()).isEqualTo(Grid.invented(90, 90, 30));
    region(dem, osm, "--crs", "EPSG:32629").assertRefused("--force");
    assertThat(region(dem, osm, "--crs", "EPSG:32629", "--force").output()).contains("1 roads");
  }

  @Test
  void badInputLeavesNoFolder() throws IOException {
    Path dem = write("a.asc", IN_DEGREES);
    Path osm = write("a.osm", STREET);
    region("--dem", folder.resolve("absent.tif")).assertRefused("absent.tif", "no such file");
    region("--dem", write("empty.hgt", "")).assertRefused("empty.hgt", "empty");
    region("--dem", osm).assertRefused("a.osm", "not an elevation model");
    region("--dem", dem, "--osm", dem).assertRefused("a.asc", "not an OpenStreetMap file");
    region("--dem", dem, "--osm", write("cut.osm", STREET.substring(0, 99)))
        .assertRefused("cut.osm", "truncated");
    region("--dem", dem, "--bbox", "1,2,3,4").assertRefused("a.asc", "misses the DEM");
    region("--dem", dem, "--cell", "-1").assertRefused("--cell");
    region("--dem", dem, "--crs", "EPSG:1").assertRefused("EPSG:1");
    assertThat(folder.toFile().list()).containsOnly("a.asc", "a.osm", "empty.hgt", "cut.osm");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-8,false"})
  void filesSavedOtherwiseGiveTheSameRegion(Charset charset, boolean marked) throws IOException {
    region("--dem", write("a.asc", IN_DEGREES), "--osm", write("a.osm", STREET)).output();
    GeoMap clean = MapFolder.read(out());
    String mark = marked ? "\ufeff" : "";
    String grid = mark + IN_DEGREES.toUpperCase(Locale.ROOT).replaceAll("(\\d) ", "$1\r\n");
    String xml =
        mark + "<?xml version='1.0' encoding='utf-16'?>\r\n" + STREET.replace("><", ">\r\n<");
    boolean accents =
        Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode('é');
    String name = accents ? "Vallée d'Óssa" : "Vallee d'Ossa";

    region(
            List.of("--dem", Files.writeString(folder.resolve(name + ".ASC"), grid, charset)),
            List.of("--osm", Files.writeString(folder.resolve(name + ".OSM"), xml, charset)),
            "--force")
        .output();

    GeoMap map = MapFolder.read(out());
    assertThat(map.grid()).isEqualTo(clean.grid());
    assertThat(map.height().values()).isEqualTo(clean.height().values());
    assertThat(map.features()).isEqualTo(clean.features());
  }

  @Test
  void aRegionIsExportedAndItsLayersAreASketch() throws IOException {
    region("--dem", write("a.asc", IN_DEGREES), "--osm", write("a.osm", STREET)).output();
    Path layers = folder.resolve("layers");

    Invocation.of("export", out(), "--format", "obj", "--out", layers).assertRefused("obj", "gltf");
    Invocation.of("export", out(), "--format", "pgm", "--out", out(), "--force")
        .assertRefused("holds the input");
    Invocation.of("export", folder, "--format", "pgm", "--out", layers)
        .assertRefused("not a map folder");
    Invocation.of("export", out(), "--format", "png", "--dpi", 1200, "--out", layers)
        .assertRefused("140 million pixels");
    Invocation.of("export", out(), "--format", "pgm", "--look", "ink", "--out", layers)
        .assertRefused("--look", "svg");
    Invocation.of("export", out(), "--format", "PGM", "--out", layers).output();

    assertThat(layers.resolve("README.txt"))
        .content(StandardCharsets.UTF_8)
        .contains(OsmExtract.ATTRIBUTION);
    assertThat(Invocation.of("info", layers, "--json").output())
        .contains("\"kind\":\"sketch\"", "heights, rivers, roads");
  }

  private Invocation region(Object... options) {
    return Invocation.of(
        Stream.concat(Stream.of("region", "--out", out()), Arrays.stream(options)).toArray());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
