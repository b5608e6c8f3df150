package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.jobs.Kind;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;

class ExportRoutesTest {
  @TempDir Path data;
  private TestServer server;

  @BeforeEach
  void start() {
    server = new TestServer(data);
    server.startWorker();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aMapComesAsAZipUnderASafeName() throws IOException {
    String map = server.map("name", "../Île \"Noire\"");

    ApiClient.Answer answer = server.client.get("/api/maps/" + map + "/exports/godot").expect(200);

    assertThat(answer.header("Content-Type")).isEqualTo("application/zip");
    assertThat(answer.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"Ile-Noire-godot.zip\"");
    assertThat(entries(answer)).containsEntry("height.r16", 2L * 32 * 32).containsKey("README.txt");
    Daemon.until(
        "the removal of the export",
        () -> server.jobs.data().incoming().toFile().list().length == 0);
  }

  @Test
  void aRegionIsExportedAgainAndAgain() throws IOException {
    String path = "/api/regions/" + server.region("hill") + "/exports/pgm";

    for (int i = 0; i <= ExportRoutes.MOST_REQUESTS; i++) {
      assertThat(entries(server.client.get(path).expect(200))).containsKey("heights.pgm");
    }
  }

  @Test
  void refusesAnUnknownFormatAndAMapPastTheLimit() throws IOException {
    String map = server.map("seed", 1);
    Path description = server.jobs.data().result(Kind.MAP, map).resolve("map.json");
    Files.writeString(description, Files.readString(description).replace(": 32,", ": 300,"));

    assertThat(server.client.get("/api/maps/" + map + "/exports/obj").expect(404).text())
        .contains("unity");
    assertThat(server.client.get("/api/maps/" + map + "/exports/osm").expect(422).text())
        .contains("mapremix export");
    server.client.get("/api/regions/" + map + "/exports/osm").expect(404);
  }

  @Test
  void aSheetComesBareOrInAZip() throws IOException {
    String map = "/api/maps/" + server.map("name", "Fish & <Chips>");

    ApiClient.Answer svg = server.client.get(map + "/sheet.svg?paper=100x100&look=ink").expect(200);

    assertThat(svg.header("Content-Type")).startsWith("image/svg+xml");
    assertThat(svg.header("Content-Disposition")).isEqualTo("inline; filename=\"Fish-Chips.svg\"");
    assertThat(svg.text()).contains("width=\"100mm\"", "<title>Fish &amp; &lt;Chips&gt;</title>");
    assertThat(entries(server.client.get(map + "/exports/pdf?paper=100x100").expect(200)))
        .containsKey("map.pdf");
    assertThat(server.client.get(map + "/sheet.png?paper=A0").expect(422).text())
        .contains("40 million pixels", "160 dpi");
    assertThat(server.client.get(map + "/sheet.pdf?look=oil").expect(422).text()).contains("ink");
  }

  private Map<String, Long> entries(ApiClient.Answer answer) throws IOException {
    try (ZipFile zip =
        new ZipFile(Files.write(data.resolve("answer.zip"), answer.body()).toFile())) {
      return zip.stream().collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getSize));
    }
  }
}
