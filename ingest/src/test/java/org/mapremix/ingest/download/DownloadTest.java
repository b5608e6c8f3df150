package org.mapremix.ingest.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.osm.OsmSummary;
import org.mapremix.testing.ScriptedServer;

/** Both services are played by a server on loopback. */
class DownloadTest {
  private static final Bounds BOX = new Bounds(9.01, 45.1, 9.05, 45.15);
  private static final String KEY = "s3cret+key";
  private static final String STREET = "<osm><node id='1' lon='9.02' lat='45.12'/></osm>";

  @TempDir Path folder;
  private final ScriptedServer server = new ScriptedServer();
  private final List<Long> waits = new ArrayList<>();

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aDemIsAskedForOnceAndThenNeedsNoKey() throws IOException {
    server.then(200, tiff(), Map.of());

    List<Path> files = heights(KEY).fetch(BOX, Progress.SILENT);

    assertThat(heights("").fetch(BOX, Progress.SILENT)).isEqualTo(files);
    assertThat(files.get(0)).hasBinaryContent(tiff());
    assertThat(server.requests())
        .singleElement()
        .asString()
        .startsWith(
            "GET /api?demtype=SRTMGL1&south=45.1000&north=45.1500&west=9.0100&east=9.0500"
                + "&outputFormat=GTiff&API_Key=s3cret%2Bkey mapremix/");
  }

  @Test
  void aBoxAcrossThe180thMeridianIsAskedForInTwoParts() throws IOException {
    server.then(200, tiff(), Map.of()).then(200, tiff(), Map.of());

    assertThat(heights(KEY).fetch(new Bounds(179.9, -17, 180.2, -16.9), Progress.SILENT))
        .hasSize(2);

    assertThat(server.requests().get(0)).contains("west=179.9000&east=180.0000");
    assertThat(server.requests().get(1)).contains("west=-180.0000&east=-179.8000");
  }

  @ParameterizedTest
  @CsvSource({
    "400,<?xml version='1.0'?><error>The area is too large</error>,400: The area is too large",
    "401,<error>Key s3cret+key has spent its quota</error>,401: Key *** has spent its quota",
    "200,'',an empty answer",
    "204,'',an empty answer",
    "200,<html><p>Closed to s3cret%2Bkey</p></html>,not a GeoTIFF: Closed to ***"
  })
  void aRefusalIsShownWithoutTheKeyAndNeitherRepeatedNorKept(
      int status, String body, String message) {
    server.then(status, body);

    assertThatThrownBy(() -> heights(KEY).fetch(BOX, Progress.SILENT))
        .hasMessageContainingAll("OpenTopography", message)
        .hasMessageNotContaining("s3cret");

    assertThat(server.requests()).hasSize(1);
    assertThat(folder.resolve("cache")).isEmptyDirectory();
  }

  @Test
  void withoutAKeyNothingIsAsked() {
    assertThatThrownBy(() -> heights(" ").fetch(BOX, Progress.SILENT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(OpenTopography.KEY_VARIABLE);

    assertThat(server.requests()).isEmpty();
  }

  @Test
  void aDownloadThatBreaksOffStartsAgain() throws IOException {
    server.thenBreakOff(tiff()).then(200, tiff(), Map.of());

    assertThat(heights(KEY).fetch(BOX, Progress.SILENT).get(0)).hasBinaryContent(tiff());
  }

  @Test
  void overpassIsWaitedForAndItsAnswerKept() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(STREET.getBytes(StandardCharsets.UTF_8));
    }
    server.then(429, new byte[0], Map.of("Retry-After", "0")).then(504, "busy");
    server.then(200, packed.toByteArray(), Map.of("Content-Encoding", "gzip"));

    Optional<Path> file = overpass().fetch(BOX, Progress.SILENT);

    assertThat(OsmSummary.of(file.orElseThrow()).bbox()).isPresent();
    assertThat(overpass().fetch(BOX, Progress.SILENT)).isEqualTo(file);
    assertThat(server.requests()).hasSize(3);
    assertThat(server.requests().get(2))
        .contains("POST /api mapremix/", "[bbox:45.1000,9.0100,45.1500,9.0500]");
  }

  @Test
  void overpassGetsHalfAMinuteOrMoreAfterTooManyRequests() throws IOException {
    server.then(429, "slow down").then(504, "busy");
    server.then(429, new byte[0], Map.of("Retry-After", "1"));
    server.then(429, new byte[0], Map.of("Retry-After", "90")).then(200, STREET);

    assertThat(overpass().fetch(BOX, Progress.SILENT)).isPresent();

    assertThat(waits).containsExactly(30L, 10L, 30L, 90L);
  }

  @Test
  void aWaitMayBeNamedByItsEnd() {
    String end =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusDays(1));
    server.then(503, new byte[0], Map.of("Retry-After", end));

    assertThatThrownBy(() -> heights(KEY).fetch(BOX, Progress.SILENT))
        .hasMessageMatching(".*a wait of 14\\d\\d minutes");
  }

  @Test
  void aFailureInARemarkIsShownAndNotKept() throws IOException {
    server.then(
        200, STREET.replace("</osm>", "<remark>runtime error: Query timed out</remark></osm>"));
    server.then(200, STREET);

    assertThatThrownBy(() -> overpass().fetch(BOX, Progress.SILENT))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Query timed out");
    assertThat(overpass().fetch(BOX, Progress.SILENT).orElseThrow()).hasContent(STREET);
  }

  @Test
  void aServerThatStaysBusyIsGivenUp() {
    IntStream.range(0, 5).forEach(i -> server.then(504, "too busy"));
    server.then(429, new byte[0], Map.of("Retry-After", "3600"));

    assertThatThrownBy(() -> overpass().fetch(BOX, Progress.SILENT))
        .hasMessageContaining("504: too busy; gave up after 5 tries");
    assertThatThrownBy(() -> overpass().fetch(BOX, Progress.SILENT))
        .hasMessageContaining("a wait of 60 minutes");
  }

  @Test
  void anAreaWithNothingMappedGivesNoExtract() throws IOException {
    server.then(200, "<osm><note>The data is from www.openstreetmap.org.</note></osm>");

    assertThat(overpass().fetch(BOX, Progress.SILENT)).isEmpty();
  }

  private OpenTopography heights(String key) {
    return new OpenTopography(server.address(), "SRTMGL1", key, cache());
  }

  private Overpass overpass() {
    return new Overpass(server.address(), cache());
  }

  private DownloadCache cache() {
    return new DownloadCache(folder.resolve("cache"), wait -> waits.add(wait.toSeconds()));
  }

  private byte[] tiff() throws IOException {
    Path file = folder.resolve("dem.tif");
    GeoTiffWriter.write(
        Raster.filled(4, 4, 100), new Grid(4, 4, 30, 500_000, 5_000_000, 32632), file);
    return Files.readAllBytes(file);
  }
}
