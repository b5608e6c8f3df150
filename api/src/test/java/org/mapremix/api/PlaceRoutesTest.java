package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.PlaceFile;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.order.ExtendOrder;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.ZoomOrder;
import org.mapremix.testing.ApiClient;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlaceRoutesTest {
  private static final ApiClient.Upload LIST =
      TestServer.text("mine.txt", "Ashby\nSelby\nKirkby\n");

  private TestServer server;
  private ApiClient client;

  @BeforeAll
  void start(@TempDir Path data) {
    server = new TestServer(data);
    client = server.client;
    server.startWorker();
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void aNewNameReplacesTheOldInTheFileAndInExports() throws IOException {
    String map = named(2);
    String file = map + "/files/places.geojson";
    ApiClient.Answer before = client.get(file);
    client.get(map + "/exports/godot").expect(200);

    assertThat(rename(map, "1", " <i>Ås</i>  & co ").expect(200).json())
        .hasToString("{\"name\":\"<i>Ås</i> & co\",\"kind\":\"peak\"}");

    ApiClient.Answer after =
        client.with("If-None-Match", before.header("ETag")).get(file).expect(200);
    assertThat(after.header("Cache-Control")).isEqualTo("no-cache");
    assertThat(after.text()).isEqualTo(before.text().replace("Tor 1", "<i>Ås</i> & co"));
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(client.get(map + "/exports/godot").body()))) {
      while (!zip.getNextEntry().getName().equals("level.json")) {
        zip.closeEntry();
      }
      assertThat(Json.MAPPER.readTree(zip.readAllBytes()).at("/places/1/name").asText())
          .isEqualTo("<i>Ås</i> & co");
    }
  }

  @Test
  void renamingsAtOnceAreAllKept() throws IOException {
    String map = named(8);

    IntStream.range(0, 8)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> rename(map, "" + i, "New " + i).expect(200),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(client.json(map + "/files/places.geojson").findValuesAsText("name"))
        .hasSize(8)
        .allMatch(name -> name.startsWith("New"));
  }

  @Test
  void aBadRenamingChangesNothing() throws IOException {
    String map = named(1);

    for (String name : List.of("", "\u00a0", "a".repeat(81), "two\nlines")) {
      rename(map, "0", name).expect(422);
    }
    for (String index : List.of("1", "-1", "x", "99999999999")) {
      rename(map, index, "Fell").expect(404);
    }

    assertThat(client.get(map + "/files/places.geojson").text()).contains("Tor 0");
  }

  @Test
  void ordersTakeAListOrNone() {
    String map = server.map("names", LIST);
    String zoom =
        client.done(
            client
                .postForm(
                    "/api/maps/" + map + "/zoom", "window", "0,0,8,8", "cell", 5, "names", "none")
                .accepted());
    String wider =
        client.done(
            client.postForm("/api/maps/" + map + "/extend", "east", 8, "names", LIST).accepted());

    assertThat(((MapOrder) order(map)).choices().names()).contains("names/mine.txt");
    assertThat(((ZoomOrder) order(zoom)).names()).contains("none");
    assertThat(((ExtendOrder) order(wider)).choices().names()).contains("names/mine.txt");
    assertThat(client.postForm("/api/maps", "names", "mine.txt").expect(422).text())
        .contains("opens no path");
    assertThat(
            client
                .postForm("/api/maps", "names", TestServer.text("one.txt", "Ashby"))
                .expect(422)
                .text())
        .contains("one.txt: a list needs");
  }

  private Order order(String id) {
    return server.jobs.store().find(id).orElseThrow().order();
  }

  /** The address of a map with so many peaks. */
  private String named(int count) throws IOException {
    String id = server.map("size", 32);
    Path folder = server.jobs.data().result(Kind.MAP, id);
    PlaceFile.write(
        IntStream.range(0, count)
            .mapToObj(i -> new Place("Tor " + i, PlaceKind.PEAK, 70.3 * i, 411.7, 9, 120))
            .toList(),
        MapFolder.describe(folder).grid(),
        folder);
    return "/api/maps/" + id;
  }

  private ApiClient.Answer rename(String map, String index, String name) {
    return client.send(
        "PATCH",
        map + "/places/" + index,
        HttpRequest.BodyPublishers.ofString(Json.object().put("name", name).toString()));
  }
}
