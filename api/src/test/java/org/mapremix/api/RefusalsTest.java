package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;

/** A bad request is answered at once with its cause, and leaves neither a job nor a file. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RefusalsTest {
  private Path data;
  private TestServer server;
  private ApiClient client;

  @BeforeAll
  void start(@TempDir Path folder) {
    data = folder;
    server = new TestServer(data);
    client = server.client;
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "size, 257, limit of 256",
    "size, 64x99999999999999999999, limit of 256",
    "cell, NaN, must be a number",
    "cell, 0, from 1 to 1000 metres",
    "cell, 1.5, too small",
    "ruggedness, 4, from 0.1 to 3",
    "layers, lava, the layers are",
    "seed, 1.5, whole number",
    "style, /etc/hills.style, no style named",
    "read-as, dem, must be one of heights",
    "sea-level, high, must be none",
    "legend, blue=sea, a colour and its meaning",
    "preview, maybe, true or false",
    "name, 'two\nlines', one line",
    "sketch, /etc/sketch.png, uploaded file",
    "sead, 1, no field named sead"
  })
  void aBadOptionOfAMap(String field, String value, String cause) {
    assertRefused(client.postForm("/api/maps", field, value), 422, cause);
  }

  @Test
  void aBadSketch() throws IOException {
    byte[] png = TestServer.sketch().content();

    assertRefused(
        client.postForm("/api/maps", "sketch", TestServer.text("notes.txt", "hello")),
        422,
        "notes.txt: ");
    assertRefused(
        client.postForm("/api/maps", "sketch", TestServer.text("empty.png", "")), 422, "empty");
    assertRefused(
        client.postForm(
            "/api/maps",
            "sketch",
            new ApiClient.Upload("cut.png", Arrays.copyOf(png, png.length / 2))),
        422,
        "truncated");
  }

  @Test
  void tooManyPixelsInTheHeader() throws IOException {
    ByteBuffer png =
        ByteBuffer.wrap(TestServer.sketch().content()).putInt(16, 9000).putInt(20, 9000);
    CRC32 checksum = new CRC32();
    checksum.update(png.array(), 12, 17);
    png.putInt(29, (int) checksum.getValue());

    assertRefused(
        client.postForm("/api/maps", "sketch", new ApiClient.Upload("vast.png", png.array())),
        422,
        "81,000,000 pixels");
  }

  @Test
  void tooManyBytesWhetherOrNotTheLengthIsStated() {
    ApiClient.Upload large =
        new ApiClient.Upload("large.tif", new byte[(int) TestServer.LIMITS.uploadBytes() + 1]);

    assertRefused(client.postForm("/api/regions", "dem", large), 413, "1 MB");
    assertRefused(client.streamForm("/api/maps", "sketch", large), 413, "1 MB");
    assertRefused(
        client.postJson("/api/styles", Map.of("name", "x".repeat(Limits.JSON_BYTES))),
        413,
        "256 kB");
  }

  @Test
  void badSourcesOfARegion() {
    ApiClient.Upload notes = TestServer.text("notes.txt", "hello");

    assertRefused(client.postForm("/api/regions", "name", "x"), 422, "elevation file");
    assertRefused(
        client.postForm("/api/regions", "dem", notes), 422, "notes.txt: not an elevation model");
    assertRefused(
        client.postForm("/api/regions", "dem", TestServer.dem(), "osm", notes),
        422,
        "not an OpenStreetMap file");
    assertRefused(
        client.postForm("/api/regions", "dem", TestServer.dem(), "bbox", "1,2"),
        422,
        "four numbers");
    assertRefused(
        client.postForm("/api/regions", "dem", TestServer.dem(), "sea-level", "low"),
        422,
        "metres or none");
    assertRefused(
        client.postForm("/api/regions", "dem", TestServer.dem(), "cell", "1,500"),
        422,
        "1500 or 1.5");
    assertRefused(
        client.postForm(
            "/api/regions", "dem", TestServer.dem(), "crs", "+proj=merc +nadgrids=grid"),
        422,
        "EPSG code");
  }

  @Test
  void badBodiesAndAddresses() {
    assertRefused(
        client.send("POST", "/api/batches", HttpRequest.BodyPublishers.ofString("{")),
        400,
        "not JSON");
    assertRefused(
        client.postJson("/api/batches", Map.of("regions", List.of("../maps"))), 422, "no region");
    assertRefused(client.postJson("/api/batches", Map.of("count", 0)), 422, "count must be");
    assertRefused(client.postJson("/api/maps", Map.of("seed", 1)), 415, "multipart");
    assertRefused(
        client
            .with("Content-Type", "multipart/form-data; boundary=x")
            .send("POST", "/api/maps", HttpRequest.BodyPublishers.ofString("--x\r\nbroken")),
        400,
        "could not be read");
    assertRefused(client.get("/api/maps?limit=0"), 422, "limit must be");
    assertRefused(client.get("/api/jobs/1/events"), 404, "no job");
    assertRefused(client.get("/api/nothing"), 404, "not found");
    assertRefused(client.delete("/api/maps"), 405, "");
  }

  @Test
  void aFullQueue(@TempDir Path folder) {
    try (TestServer full = new TestServer(folder)) {
      IntStream.range(0, TestServer.LIMITS.queuedJobs())
          .forEach(seed -> full.client.postForm("/api/maps", "seed", seed).accepted());

      assertThat(full.client.postForm("/api/maps", "seed", 1).expect(429).header("Retry-After"))
          .isNotEmpty();
      assertThat(folder.resolve("uploads").toFile().list()).hasSize(TestServer.LIMITS.queuedJobs());
    }
  }

  private void assertRefused(ApiClient.Answer answer, int status, String cause) {
    assertThat(answer.expect(status).header("Content-Type")).startsWith("application/problem+json");
    assertThat(answer.json().path("detail").asText())
        .contains(cause)
        .doesNotContain(data.toString());
    assertThat(server.jobs.store().counts()).isEmpty();
    assertThat(data.resolve("uploads")).isEmptyDirectory();
    Daemon.until("no file is left", () -> data.resolve("incoming").toFile().list().length == 0);
  }
}
