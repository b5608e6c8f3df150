package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.core.map.MapFolder;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Style;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;

/** What release 71f864c stored opens and works. release/make.sh wrote the files. */
class StoredFilesTest {
  private static final Path SKETCH =
      Path.of(System.getProperty("mapremix.home"), "examples/valley.png");

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void unpack() throws IOException {
    out = folder.resolve("out");
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("/release/71f864c.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()));
        } else {
          Files.copy(zip, folder.resolve(entry.getName()));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "region"})
  void aMapFolderOpensWholeAndCanBeRemixedAndExported(String name) {
    Path stored = folder.resolve(name);
    GeoMap map = MapFolder.read(stored);

    assertThat(map.features().rivers()).isNotEmpty();
    assertThat(map.features().roads()).isNotEmpty();
    assertThat(map.features().buildings()).hasSizeGreaterThan(100);
    assertThat(map.texture().isPresent()).isEqualTo(name.equals("map"));
    assertThat(map.info().details()).containsKey(name.equals("map") ? "seed" : "demCell");
    Invocation.of("remix", stored, "--layers", "rivers", "--out", out).output();
    assertThat(MapFolder.read(out).height().mean())
        .isCloseTo(map.height().mean(), withinPercentage(2));
    Invocation.of("export", stored, "--format", "gltf", "--out", out, "--force").output();
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "region"})
  void aMapFolderCanBeRepaintedAndExtended(String name) throws IOException {
    GeoMap map = MapFolder.read(folder.resolve(name));
    int width = map.grid().width();
    int height = map.grid().height();
    Path mask = folder.resolve("mask.png");
    Images.writePng(
        Colours.of(width, height, (x, y) -> x < 16 && y < 16 ? 0xffffff : 0).image(), mask);
    Path repainted = folder.resolve("repainted");

    Invocation.of(
            "repaint",
            folder.resolve(name),
            "--mask",
            mask,
            "--style",
            "hills",
            "--seed",
            1,
            "--out",
            repainted)
        .output();
    Invocation.of("extend", repainted, "--south", 16, "--style", "hills", "--seed", 1, "--out", out)
        .output();

    GeoMap edited = MapFolder.read(out);
    assertThat(edited.grid().height()).isEqualTo(height + 16);
    assertThat(edited.height().get(2, 2)).isNotEqualTo(map.height().get(2, 2));
    assertThat(edited.height().window(40, 0, width - 40, height - 4).values())
        .isEqualTo(map.height().window(40, 0, width - 40, height - 4).values());
    assertThat(edited.info().attribution()).containsAll(map.info().attribution());
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "region"})
  void aMapFolderCanBeZoomed(String name) {
    Path stored = folder.resolve(name);

    Invocation.of(
            "zoom", stored, "--window", "8,8,8,8", "--cell", 10, "--style", "hills", "--out", out)
        .output();

    assertThat(MapFolder.read(out).height().mean())
        .isCloseTo(MapFolder.read(stored).height().window(8, 8, 8, 8).mean(), withinPercentage(1));
  }

  @Test
  void aStyleMakesAWholeMapWithBorrowedLandforms() {
    Invocation.of(
            "generate",
            SKETCH,
            "--style",
            folder.resolve("valley.style"),
            "--size",
            96,
            "--seed",
            1,
            "--out",
            out)
        .output();

    GeoMap map = MapFolder.read(out);
    assertThat(map.features().buildings()).isNotEmpty();
    assertThat(map.texture()).isPresent();
    assertThat(map.info().attribution())
        .containsAll(SharedLandforms.builtIn(Tier.LANDFORMS).attribution());
  }

  @Test
  void aModelDreams() {
    Invocation.of("dream", "--model", folder.resolve("valley.model"), "--seed", 1, "--out", out)
        .output();

    assertThat(out.resolve("1-height.png")).isNotEmptyFile();
  }

  @Test
  void aModelComposesAndGoesOnTrainingInItsOwnFormat() {
    Path model = folder.resolve("valley.model");
    Path trained = folder.resolve("more.model");
    Invocation.of(
            "train",
            folder.resolve("region"),
            "--model",
            "dcgan",
            "--base",
            model,
            "--steps",
            1,
            "--out",
            trained)
        .output();
    Invocation.of("dream", "--model", trained, "--tiles", "2x1", "--seed", 1, "--out", out)
        .output();

    assertThat(ModelFile.read(trained).info().format()).isEqualTo(1);
    assertThat(out.resolve("1-height.png")).isNotEmptyFile();
    Invocation.of("dream", "--model", model, "--worlds", "--out", folder.resolve("worlds"))
        .assertRefused("format 1");
  }

  @Test
  void aTrainingGoesOnFromItsCheckpoint() {
    Path style = folder.resolve("halfway.style");

    Invocation.of(
            "train",
            folder.resolve("region"),
            "--base",
            "none",
            "--layers",
            "height",
            "--steps",
            2,
            "--out",
            style)
        .output();

    // Two steps from random weights would leave a loss above 1.5.
    assertThat(Style.read(style).info().figures().get("draft").get("loss")).isLessThan(1.2);
    assertThat(folder.resolve("halfway.style.checkpoint")).doesNotExist();
  }

  @Test
  void aServerShowsTheFinishedJobRunsTheQueuedOneAndExtendsAMap() {
    List<String> command = Invocation.inItsOwnJvm();
    command.addAll(List.of("serve", "--port", "0", "--data", folder.resolve("data").toString()));
    try (Daemon server = Daemon.start(command, Map.of(), folder.resolve("serve.log"))) {
      ApiClient client =
          new ApiClient(
              Integer.parseInt(server.awaitOutput("Serving http://[^:]*:(\\d+)").group(1)));
      Daemon.until("both maps", () -> client.json("/api/maps").path("items").size() == 2);

      JsonNode maps = client.json("/api/maps").path("items");
      assertThat(maps.findValuesAsText("name")).containsExactly("queued", "finished");
      for (JsonNode map : maps) {
        String url = map.path("url").asText();
        assertThat(client.json(url + "/files/map.json").path("relief").asInt()).isEqualTo(400);
        client.get(url + "/sketch").expect(200);
        client.get(url + "/exports/unity").expect(200);
      }

      String old = maps.at("/1/url").asText();
      String wider = client.done(client.postForm(old + "/extend", "east", 16).accepted());
      assertThat(client.json(old + "/versions").findValuesAsText("id"))
          .containsExactly(maps.at("/1/id").asText(), wider);
      client.get("/api/maps/" + wider + "/exports/mbtiles").expect(200);
    }
  }
}
