package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.download.OpenTopography;
import org.mapremix.testing.ScriptedServer;
import org.mapremix.testing.Tools;

/** Every run here names a server on loopback for both services. */
class RegionDownloadTest {
  private static final String BBOX = "9.01,45.12,9.03,45.14";
  private static final String STREET =
      "<osm><node id='1' lon='9.02' lat='45.13'/><node id='2' lon='9.022' lat='45.13'/>"
          + "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='service'/></way></osm>";

  @TempDir Path folder;
  private final ScriptedServer server = new ScriptedServer();

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void downloadsBothAndThenBuildsFromTheCache() throws IOException {
    server.then(200, Files.readAllBytes(dem()), Map.of()).then(200, STREET);

    String output =
        Tools.run(
            "env",
            OpenTopography.KEY_VARIABLE + "=s3cret",
            Invocation.inItsOwnJvm(),
            region(),
            List.of("--bbox", BBOX));

    assertThat(output).contains("downloading from Overpass", "1 roads").doesNotContain("s3cret");
    assertThat(server.requests().get(0))
        .contains("COP30&south=45.1100&north=45.1500&west=9.0000&east=9.0400");
    assertThat(folder.resolve("out/map.json"))
        .content()
        .contains("Copernicus", "OpenStreetMap")
        .doesNotContain("s3cret");
    assertThat(Invocation.of(region(), "--bbox", BBOX, "--force").output()).contains("1 roads");
    assertThat(server.requests()).hasSize(2);
  }

  @Test
  void aFailedServiceIsOneLineAndNoFolder() throws IOException {
    server.then(200, "<osm><remark>runtime error: out of memory</remark></osm>");

    Invocation run = Invocation.of(region(), "--bbox", BBOX, "--dem", dem());

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Overpass", "out of memory").hasLineCount(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void whatCannotWorkIsRefusedBeforeAnyRequest() {
    Invocation.of(region()).assertRefused("--bbox");
    Invocation.of(region(), "--bbox", "9,45,10,46").assertRefused("2,500", "geofabrik");
    Invocation.of(region(), "--bbox", BBOX, "--cell", 0.1).assertRefused("over the limit");
    Invocation.of(region(), "--bbox", BBOX, "--dem-type", "a&b").assertRefused("--dem-type");

    assertThat(server.requests()).isEmpty();
  }

  private List<Object> region() {
    return List.of(
        "region",
        "--download",
        "--opentopography-url=" + server.address(),
        "--overpass-url=" + server.address(),
        "--cache=" + folder.resolve("cache"),
        "--out=" + folder.resolve("out"));
  }

  private Path dem() throws IOException {
    Path file = folder.resolve("dem.tif");
    GeoTiffWriter.write(
        Raster.of(60, 60, (x, y) -> 100 + x),
        new Grid(60, 60, 100, 499_000, 5_000_500, 32632),
        file);
    return file;
  }
}
