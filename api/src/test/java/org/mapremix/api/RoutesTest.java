package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.testing.ApiClient;

class RoutesTest {
  @TempDir Path data;
  private TestServer server;
  private ApiClient client;

  @BeforeEach
  void start() {
    server = new TestServer(data);
    client = server.client;
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aMapKeepsItsSketchOptionsAndNotes() throws IOException {
    server.startWorker();
    ApiClient.Upload sketch =
        new ApiClient.Upload("../../page.html", TestServer.sketch().content());
    String name = "<img src=x> Île";

    JsonNode map =
        client.json(
            "/api/maps/"
                + server.map(
                    "sketch",
                    sketch,
                    "name",
                    name,
                    "seed",
                    7,
                    "relief",
                    450,
                    "towns",
                    0.5,
                    "read-as",
                    "drawing",
                    "sea-level",
                    "none",
                    "legend",
                    "#00f=river",
                    "style",
                    "Alpine"));

    assertThat(map.path("name").asText()).isEqualTo(name);
    assertThat(map.path("options").toString())
        .contains(
            "\"style\":\"alpine\"",
            "\"seed\":7",
            "\"relief\":450",
            "\"towns\":0.5",
            "\"sea-level\":\"none\"",
            "\"legend\":\"#00f=river\"",
            "\"read-as\":\"drawing\"");
    assertThat(map.at("/notes/0").asText()).isEqualTo("a note");
    ApiClient.Answer download = client.get(map.path("sketch").asText()).expect(200);
    assertThat(download.body()).isEqualTo(sketch.content());
    assertThat(download.header("Content-Type")).isEqualTo("image/png");
    assertThat(data.resolve("uploads/" + map.path("id").asText() + "/sketch/page.html")).exists();
    assertThat(data.resolve("incoming")).isEmptyDirectory();
  }

  @Test
  void aReadingIsAnsweredAtOnceAndLeavesNothing() throws IOException {
    JsonNode reading =
        client
            .postForm("/api/readings", "sketch", TestServer.sketch(), "legend", "#ff00ff=town")
            .expect(200)
            .json();

    assertThat(reading.path("read-as").asText()).isEqualTo("heights");
    assertThat(reading.at("/colours/0/meaning").asText()).isEqualTo("town");
    assertThat(reading.path("warnings").toString()).contains("#ff00ff is not in the picture");
    assertThat(reading.path("picture").asText()).startsWith("data:image/png;base64,iVBOR");
    client.postForm("/api/readings", "read-as", "pen").expect(422);
    assertThat(data.resolve("incoming")).isEmptyDirectory();
  }

  @Test
  void theGalleryIsPagedAndFilteredAndHoldsNoPreviews() {
    server.startWorker();
    Stream.of("a & b 1", "other", "a & b 2", "a & b 3").forEach(name -> server.map("name", name));
    server.map("name", "a & b peak", "style", "alpine");
    String preview = server.map("name", "a & b preview", "preview", true);

    JsonNode first = client.json("/api/maps?limit=2&style=hills&name=A+%26+b");
    server.map("name", "a & b late");
    JsonNode second = client.json(first.path("next").asText());

    assertThat(first.findValuesAsText("name")).containsExactly("a & b 3", "a & b 2");
    assertThat(second.findValuesAsText("name")).containsExactly("a & b 1");
    assertThat(second.path("next").isNull()).isTrue();
    assertThat(client.json("/api/maps/" + preview).path("preview").asBoolean()).isTrue();
  }

  @Test
  void filesAreServedByNameOnlyAndGoWithTheirMap() throws IOException {
    server.startWorker();
    String id = server.map("sketch", TestServer.sketch());
    String map = "/api/maps/" + id;

    assertThat(data.resolve("maps/" + id + "/height.tif"))
        .hasBinaryContent(client.get(map + "/files/height.tif").expect(200).body());
    assertThat(client.get(map + "/files/..%2F..%2Fmapremix.db").status()).isIn(400, 404);
    client.delete(map).expect(204);

    Stream.of(map, map + "/files/height.tif", map + "/tiles/map/0/0/0", "/api/jobs/" + id)
        .forEach(path -> client.get(path).expect(404));
    assertThat(data.resolve("maps")).isEmptyDirectory();
    assertThat(data.resolve("uploads")).isEmptyDirectory();
  }

  @Test
  void everyLayerOfARegionHasCacheableTilesWhereItsTileJsonSays() {
    server.startWorker();
    JsonNode region = client.json("/api/regions/" + server.region("hill"));

    assertThat(region.path("tiles").fieldNames())
        .toIterable()
        .containsExactly("map", "ground", "heights", "features");
    for (JsonNode layer : region.path("tiles")) {
      JsonNode tileJson = client.json(layer.asText());
      String template = tileJson.at("/tiles/0").asText();
      String url = template.replace("{z}/{x}/{y}", "14/8192/8192");
      ApiClient.Answer tile = client.get(url).expect(200);
      assertThat(tile.body()).isNotEmpty();
      assertThat(tile.header("Cache-Control")).contains("max-age");
      assertThat(tileJson.path("attribution").asText()).isEqualTo("&lt;b&gt;Survey&lt;/b&gt;");
      client.with("If-None-Match", tile.header("ETag")).get(url).expect(304);
      Stream.of("14/0/0", "99/0/0", "1/2/0", "1/x/0")
          .forEach(off -> client.get(template.replace("{z}/{x}/{y}", off)).expect(404));
    }
    assertThat(client.get(region.path("url").asText() + "/tiles/texture/0/0/0").expect(404).text())
        .contains("no texture.png");
  }

  @Test
  void tileJsonStaysWithinTheWorldForARegionAcrossThe180thMeridian() {
    server.startWorker();
    JsonNode region = client.json("/api/regions/" + server.region("Taveuni"));

    JsonNode tileJson = client.json(region.at("/tiles/map").asText());

    assertThat(region.at("/bounds/0").asDouble()).isLessThan(-180);
    assertThat(tileJson.path("bounds").toString()).matches("\\[-180.0,-17.\\d+,180.0,-1[67].\\d+]");
    assertThat(tileJson.at("/center/0").asDouble()).isBetween(-180.0, -179.9);
  }

  @Test
  void aBatchGoesOnAfterAFailure() {
    server.startWorker();
    List<String> regions = List.of(server.region("north"), server.region("south"));

    String id =
        client
            .postJson("/api/batches", Map.of("regions", regions, "count", 2, "seed", 13))
            .accepted();

    assertThat(client.ended(id).path("error").asText()).isEqualTo("2 of 4 maps failed");
    assertThat(client.json("/api/batches/" + id).path("jobs").findValuesAsText("status"))
        .containsExactly("failed", "done", "failed", "done");
    assertThat(client.json("/api/maps").findValuesAsText("name"))
        .containsExactly("south-14", "north-14");
    client.postJson("/api/batches", Map.of("regions", regions, "count", 3)).expect(422);
    client.postJson("/api/batches", Map.of("regions", regions, "keep", 99)).expect(422);
  }

  @Test
  void aTrainedStyleIsListedAndItsNameIsTaken() {
    server.startWorker();
    Map<String, Object> order =
        Map.of("regions", List.of(server.region("hill")), "name", "My Alps");

    String id = client.done(client.postJson("/api/styles", order).accepted());

    assertThat(client.json("/api/styles").findValuesAsText("name"))
        .containsExactly("hills", "alpine", "My Alps");
    assertThat(client.json("/api/maps/" + server.map("style", "my alps")).path("style").asText())
        .isEqualTo("My Alps");
    client.postJson("/api/styles", order).expect(409);
    client.delete("/api/styles/" + id).expect(204);
    client.postForm("/api/maps", "style", "My Alps").expect(422);
  }

  @Test
  void jobsInProgressAreListedAndCanBeCancelled() {
    String id = client.postForm("/api/maps", "name", "waiting").accepted();
    assertThat(client.json("/api/jobs").findValuesAsText("id")).containsExactly(id);
    assertThat(client.json("/api/maps").path("items")).isEmpty();
    assertThat(client.get("/metrics").text())
        .contains("mapremix_jobs{lane=\"map\",status=\"queued\"} 1", "route=\"POST /api/maps\"")
        .contains("mapremix_queue_stalled 0", "mapremix_queue_rebuilds_total 0");

    assertThat(client.delete("/api/jobs/" + id).expect(200).json().path("status").asText())
        .isEqualTo("cancelled");

    assertThat(client.json("/api/jobs").path("items")).isEmpty();
    assertThat(client.json("/api/jobs?status=cancelled,failed&kind=map").path("items")).hasSize(1);
    assertThat(client.get("/api/maps/" + id + "/files/map.json").expect(404).text())
        .contains("cancelled");
  }

  @Test
  void eventsArriveAsTheyHappenAndEndWithTheJob() throws IOException, InterruptedException {
    String id = client.postForm("/api/maps", "name", "followed").accepted();
    URI events =
        URI.create("http://127.0.0.1:" + server.server.port() + "/api/jobs/" + id + "/events");

    HttpResponse<Stream<String>> response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(events).header("Accept-Encoding", "gzip").build(),
                HttpResponse.BodyHandlers.ofLines());
    Iterator<String> lines = response.body().filter(line -> line.startsWith("data: ")).iterator();

    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/event-stream");
    assertThat(lines.next()).contains("\"status\":\"queued\"");
    server.startWorker();
    assertThat(lines).toIterable().last().asString().contains("\"status\":\"done\"");
  }

  @Test
  void dreamsPassOtherJobsAndStayOutOfEveryList() {
    String map = client.postForm("/api/maps", "name", "first").accepted();
    String dreams = client.postJson("/api/dreams", Map.of("seed", 4, "to", 9)).accepted();
    assertThat(client.json("/api/jobs").findValuesAsText("id")).containsExactly(map);

    server.startWorker();
    client.done(map);

    assertThat(client.job(dreams).path("status").asText()).isEqualTo("done");
    assertThat(client.json("/api/dreams/" + dreams).path("options").toString())
        .isEqualTo("{\"model\":\"stylegan\",\"seed\":4,\"to\":9,\"count\":9}");
    assertThat(client.json("/api/maps").findValuesAsText("id")).containsExactly(map);
    client.get("/api/maps/" + dreams).expect(404);
    Stream.<Map<String, ?>>of(
            Map.of("count", 33),
            Map.of("to", 1, "count", 1),
            Map.of("model", "a.model"),
            Map.of("land", 40))
        .forEach(bad -> client.postJson("/api/dreams", bad).expect(422));
  }
}
