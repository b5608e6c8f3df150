package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.map.MapFolder;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Table;

/** The public test files, against what GDAL and osmium read from them. */
class FormatCorpusTest {
  private static final List<String> EDGES = List.of("west", "south", "east", "north");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> infoAgreesWithGdal() {
    return forEachRow("formats/dem", FormatCorpusTest::checkDem);
  }

  @TestFactory
  Stream<DynamicTest> infoAgreesWithOsmium() {
    return forEachRow("formats/osm", FormatCorpusTest::checkOsm);
  }

  @TestFactory
  Stream<DynamicTest> regionBuildsFromEveryDemButTheGlobe() {
    return forEachRow("formats/dem", this::buildRegion);
  }

  private interface Check {
    void run(Path file, Map<String, String> row) throws IOException;
  }

  private static Stream<DynamicTest> forEachRow(String corpus, Check check) {
    Path files = Prerequisites.data(corpus);
    return Table.rows(files.resolve("expected.tsv")).stream()
        .map(
            row ->
                dynamicTest(row.get("file"), () -> check.run(files.resolve(row.get("file")), row)));
  }

  private static void checkDem(Path file, Map<String, String> row) throws IOException {
    JsonNode info = info(file);
    assertThat(info.get("width").asText()).isEqualTo(row.get("width"));
    assertThat(info.get("height").asText()).isEqualTo(row.get("height"));
    assertThat(info.get("missing").asText()).isEqualTo(row.get("nodata_count"));
    double unit = row.get("crs").contains("vunits=us-ft") ? 1200.0 / 3937 : 1;
    for (String key : List.of("min", "max", "mean")) {
      assertThat(info.get(key).asDouble()).isCloseTo(number(row, key) * unit, within(0.002));
    }
    assertThat(info.get("bbox").isNull()).isEqualTo(row.get("west").isEmpty());
    for (int i = 0; i < info.get("bbox").size(); i++) {
      double extent = number(row, EDGES.get(i % 2 + 2)) - number(row, EDGES.get(i % 2));
      double cell = extent / number(row, i % 2 == 0 ? "width" : "height");
      assertThat(info.get("bbox").get(i).asDouble())
          .isCloseTo(number(row, EDGES.get(i)), within(0.1 * cell));
    }
  }

  private static void checkOsm(Path file, Map<String, String> row) throws IOException {
    if (row.get("data_bbox_wsen").isEmpty()) {
      Invocation.of("info", file, "--json").assertRefused("Query timed out");
      return;
    }
    JsonNode info = info(file);
    assertThat(info.get("highways").asText()).isEqualTo(row.get("highway_ways"));
    assertThat(info.get("waterways").asText()).isEqualTo(row.get("waterway_ways"));
    assertThat(info.get("buildings").asText()).isEqualTo(row.get("building_ways"));
    assertThat(info.get("bbox").valueStream().map(JsonNode::asDouble))
        .containsExactlyElementsOf(Bounds.parse(row.get("data_bbox_wsen")).edges());
  }

  private void buildRegion(Path file, Map<String, String> row) throws IOException {
    JsonNode info = info(file);
    double cell = info.get("cell").asDouble() * Math.max(1, number(row, "height") / 200);
    Path out = folder.resolve(row.get("file"));
    Invocation run =
        Invocation.of("region", "--dem", file, "--cell", Math.min(cell, 25_000), "--out", out);
    if (info.at("/bbox/2").asDouble() - info.at("/bbox/0").asDouble() > 180) {
      run.assertRefused("too wide", "--bbox");
      return;
    }
    assertThat(run.output()).contains("cells");
    assertThat(MapFolder.read(out).height().mean())
        .isBetween(info.get("min").asDouble(), info.get("max").asDouble());
  }

  private static JsonNode info(Path file) throws IOException {
    return new ObjectMapper().readTree(Invocation.of("info", file, "--json").output());
  }

  private static double number(Map<String, String> row, String key) {
    return Double.parseDouble(row.get(key));
  }
}
