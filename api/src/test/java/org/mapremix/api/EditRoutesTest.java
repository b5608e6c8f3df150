package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.map.Images;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Worker;
import org.mapremix.testing.ApiClient;

/**
 * Repainting, extending, zooming and the versions that they make. Maps here have 32 cells a side.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EditRoutesTest {
  private static final int WHITE = 0xffffffff;
  private static final ApiClient.Upload MASK = picture(64, 64, WHITE);

  private TestServer server;
  private ApiClient client;
  private Worker worker;

  @BeforeAll
  void start(@TempDir Path data) {
    server = new TestServer(data);
    client = server.client;
    worker = server.startWorker();
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void anEditIsANewMapThatNamesItsParent() {
    String first = server.map("name", "Skerry", "style", "alpine");

    String second = repaint(first, "strokes", MASK, "seed", 4, "ruggedness", 0.5);

    JsonNode edit = map(second);
    assertThat(Stream.of("parent", "name", "edit", "style").map(key -> edit.path(key).asText()))
        .containsExactly(first, "Skerry", "repaint", "alpine");
    assertThat(edit.path("options")).hasToString("{\"seed\":4,\"layers\":[],\"ruggedness\":0.5}");
    assertThat(edit.at("/notes/0").asText()).isEqualTo("a note");
    assertThat(map(first).path("children")).map(JsonNode::asText).containsExactly(second);
    assertThat(ids("/api/maps?style=alpine&name=skerry")).containsExactly(second, first);
  }

  @Test
  void anExtendedRegionIsAMapWithTilesWhereItsNewLandIs() {
    String region = server.region("hill");

    String wider = client.done(post(region, "extend", "east", 224).accepted());

    JsonNode map = map(wider);
    assertThat(map.path("width").asInt()).isEqualTo(256);
    assertThat(map.at("/bounds/0"))
        .isEqualTo(client.json("/api/regions/" + region).at("/bounds/0"));
    assertThat(ids("/api/regions/" + region + "/versions")).containsExactly(region, wider);
    client.get("/api/regions/" + region + "/tiles/map/14/8194/8192").expect(404);
    client.get("/api/maps/" + wider + "/tiles/map/14/8194/8192").expect(200);
    client.get("/api/maps/" + wider + "/tiles/map/14/8190/8192").expect(404);
    assertRefused(post(wider, "extend", "west", 1), 422, "257 x 32 cells", "limit of 256");
  }

  @Test
  void aZoomOfARegionIsAVersionThatCanBeZoomedAgain() {
    String region = server.region("dale");

    String near = client.done(post(region, "zoom", "window", "8, 4, 6, 4", "cell", 5).accepted());
    String nearer =
        client.done(post(near, "zoom", "window", "0,0,8,8", "cell", "2,5", "seed", 7).accepted());

    assertThat(Stream.of("parent", "edit", "width", "height").map(map(near)::path))
        .map(JsonNode::asText)
        .containsExactly(region, "zoom", "36", "24");
    assertThat(map(nearer).path("options"))
        .hasToString("{\"window\":\"0,0,8,8\",\"cell\":2.5,\"seed\":7}");
    assertThat(ids("/api/regions/" + region + "/versions")).containsExactly(region, near, nearer);
    client.get("/api/maps/" + nearer + "/files/trees.csv").expect(200);
  }

  @Test
  void aZoomThatCannotBeMadeIsRefusedWithWhatWouldFit() {
    String id = server.map("seed", 1);

    assertRefused(post(id, "zoom", "cell", 2), 422, "give a window");
    assertRefused(post(id, "zoom", "window", "0,0,4,4"), 422, "give a cell");
    assertRefused(post(id, "zoom", "window", "0,0,4", "cell", 2), 422, "four whole numbers");
    assertRefused(post(id, "zoom", "window", "30,0,4,4", "cell", 2), 422, "fits is 28,0,4,4");
    assertRefused(post(id, "zoom", "window", "0,0,4,4", "cell", 30), 422, "less than 30 m");
    assertRefused(
        post(id, "zoom", "window", "0,0,32,8", "cell", 2), 422, "is 256", "up to 17", "at 3.8 m");
    assertRefused(post("nothing", "zoom", "window", "0,0,4,4", "cell", 2), 404, "no map");

    assertThat(ids("/api/jobs?status=queued,running,failed")).isEmpty();
    assertThat(map(id).path("children")).isEmpty();
  }

  @Test
  void aParentMayBeDeletedWhileItsChildWaits() {
    String first = server.map("seed", 1);
    String second = repaint(first);
    worker.close();
    String third = post(second, "extend", "north", 8).accepted();
    assertRefused(post(third, "repaint", "mask", MASK), 409, "its job is queued");

    client.delete("/api/maps/" + second).expect(204);
    worker = server.startWorker();

    assertThat(map(client.done(third)).path("height").asInt()).isEqualTo(40);
    assertThat(map(third).path("parent").asText()).isEqualTo(first);
    assertThat(ids("/api/maps/" + third + "/versions")).containsExactly(first, third);
  }

  @Test
  void aVariantIsOutOfSightUntilItIsKept() {
    String first = server.map("name", "varied");
    String variant = repaint(first, "variant", true);
    assertThat(ids("/api/maps?name=varied")).containsExactly(first);
    assertThat(ids("/api/jobs?status=done&name=varied")).containsExactly(first);
    assertThat(map(first).path("children")).isEmpty();
    assertRefused(post(variant, "extend", "east", 8), 409, "until it is kept");

    assertThat(post(variant, "keep").expect(200).json().path("variant").asBoolean()).isFalse();

    assertThat(ids("/api/maps?name=varied")).containsExactly(variant, first);
    assertThat(ids("/api/maps/" + first + "/versions")).containsExactly(first, variant);
  }

  @Test
  void aTrainedStyleIsHandedOnUntilItIsDeleted() {
    Map<String, Object> order = Map.of("regions", List.of(server.region("a")), "name", "My Alps");
    String style = client.done(client.postJson("/api/styles", order).accepted());
    String first = server.map("style", "My Alps");

    String second = repaint(repaint(first, "style", "hills"));

    assertThat(map(second).at("/options/style").asText()).isEqualTo("My Alps");
    client.delete("/api/styles/" + style).expect(204);
    assertRefused(post(second, "repaint", "mask", MASK), 422, "My Alps has been deleted");
  }

  @Test
  void refusalsNameTheirCauseAndLeaveNothing() throws IOException {
    ApiClient.Upload sketch = TestServer.sketch();
    String id = server.map("sketch", sketch);
    String retried = repaint(id);
    String reading =
        client.postForm("/api/readings", "sketch", sketch).json().path("picture").asText();
    Files.write(
        server.jobs.data().result(Kind.MAP, retried).resolve(SketchReading.FILE),
        Base64.getDecoder().decode(reading.substring(reading.indexOf(',') + 1)));
    String preview = server.map("preview", true);
    String[] uploads = server.jobs.data().uploads(id).getParent().toFile().list();

    assertRefused(post(id, "repaint", "seed", 1), 422, "which part");
    assertRefused(post(id, "repaint", "mask", picture(64, 32, WHITE)), 422, "a.png", "shape");
    assertRefused(post(id, "repaint", "mask", picture(8, 8, 0xff000000)), 422, "a.png", "empty");
    assertRefused(post(id, "repaint", "mask", TestServer.text("b.png", "milk")), 422, "b.png");
    assertRefused(post(id, "repaint", "strokes", picture(32, 64, WHITE)), 422, "shape");
    assertRefused(post(id, "repaint", "strokes", picture(8, 8, 0)), 422, "no strokes");
    assertRefused(post(id, "repaint", "strokes", sketch), 422, "transparent ground");
    assertRefused(post(id, "repaint", "sketch", sketch), 422, "ramp.png", "unchanged");
    assertRefused(post(retried, "repaint", "sketch", sketch), 422, "unchanged");
    assertRefused(post(id, "repaint", "mask", MASK, "style", "moon"), 422, "no style named moon");
    assertRefused(post(id, "repaint", "sketch", picture(64, 32, WHITE)), 422, "shape");
    assertRefused(post(id, "extend", "east", 32, "sketch", sketch), 422, "64 x 32 cells");
    assertRefused(post(id, "extend", "north", 0), 422, "how many cells");
    assertRefused(post(id, "extend", "north", -4), 422, "north must be from 0");
    assertRefused(post(preview, "extend", "north", 4), 409, "preview");
    assertRefused(post(preview, "keep"), 409, "preview");
    assertRefused(post("nothing", "extend", "north", 4), 404, "no map or region");

    assertThat(server.jobs.data().uploads(id).getParent().toFile().list())
        .containsExactlyInAnyOrder(uploads);
    client.done(post(id, "repaint", "sketch", sketch, "mask", MASK).accepted());
  }

  @Test
  void aMapIsRenamedAndFoundByItsNewName() {
    String path = "/api/maps/" + server.map("name", "old");

    JsonNode renamed = patch(path, "{\"name\": \" <b>Île'; -- \"}").expect(200).json();

    assertThat(renamed.path("name").asText()).isEqualTo("<b>Île'; --");
    assertThat(ids("/api/maps?name=%C3%AEle")).containsExactly(renamed.path("id").asText());
    assertRefused(patch(path, "{\"name\": \" \"}"), 422, "must not be empty");
    assertRefused(patch(path, "{\"name\": \"a\\nb\"}"), 422, "one line");
    assertRefused(patch(path, "{\"seed\": 1}"), 422, "no field named seed");
  }

  @Test
  void aMapShowsItsGroundAndAnyWindowOfItself() throws IOException {
    String path = "/api/maps/" + server.map("seed", 1);

    JsonNode ground = client.json(path + "/ground");
    byte[] jpeg = client.get(path + "/picture?left=16&height=8&pixels=64").expect(200).body();

    assertThat(Stream.of("/black", "/relief", "/metres/33").map(at -> ground.at(at).asInt()))
        .containsExactly(100, 31, 101);
    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(jpeg));
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(64, 32);
    assertRefused(client.get(path + "/picture?left=16&width=17"), 422, "from 1 to 16");
  }

  /** Transparent, with its north-western quarter in a colour. */
  private static ApiClient.Upload picture(int width, int height, int colour) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < width * height / 4; i++) {
      image.setRGB(i % (width / 2), i / (width / 2), colour);
    }
    return new ApiClient.Upload("a.png", Images.png(image));
  }

  private String repaint(String id, Object... fields) {
    Object[] masked = Stream.concat(Stream.of("mask", MASK), Stream.of(fields)).toArray();
    return client.done(post(id, "repaint", masked).accepted());
  }

  private ApiClient.Answer post(String id, String action, Object... fields) {
    return client.postForm("/api/maps/" + id + "/" + action, fields);
  }

  private ApiClient.Answer patch(String path, String json) {
    return client.send("PATCH", path, HttpRequest.BodyPublishers.ofString(json));
  }

  private JsonNode map(String id) {
    return client.json("/api/maps/" + id);
  }

  private List<String> ids(String list) {
    return client.json(list).findValuesAsText("id");
  }

  private static void assertRefused(ApiClient.Answer answer, int status, String... causes) {
    assertThat(answer.expect(status).json().path("detail").asText()).contains(causes);
  }
}
