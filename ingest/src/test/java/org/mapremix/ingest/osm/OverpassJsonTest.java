package org.mapremix.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.grid.Grid;
import org.mapremix.testing.Tools;

class OverpassJsonTest {
  private static final String XML =
      """
      <osm version='0.6'>
      <node id='1' lon='0' lat='0.001'/><node id='2' lon='0.004' lat='0.001'/>
      <node id='3' lon='0.004' lat='0.005'/>
      <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/><tag k='width' v='9'/></way>
      <way id='2'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='1'/></way>
      <relation id='1'><member type='way' ref='2' role='outer'/>
      <tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation></osm>
      """;
  private static final String BODY =
      """
      {"version": 0.6, "osm3s": {"copyright": "é"}, "elements": [
      {"type": "relation", "id": 1, "tags": {"type": "multipolygon", "natural": "water"},
       "members": [{"type": "node", "ref": 2, "role": ""}, {"type": "way", "ref": 2, "role": "outer"}]},
      {"type": "way", "id": 1, "nodes": [1, 2], "tags": {"highway": "primary", "width": "9"}},
      {"type": "way", "id": 1, "nodes": [1, 2]}, {"type": "way", "id": 2, "nodes": [1, 2, 3, 1]},
      {"type": "count", "id": 0},
      {"type": "node", "id": 1, "lat": 0.001, "lon": 0},
      {"type": "node", "id": 2, "lat": 0.001, "lon": 0.004},
      {"type": "node", "id": 3, "lat": 0.005, "lon": 0.004}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void jsonGivesWhatXmlDoesInEveryEncodingAndWithEveryLineEnd(Charset charset, boolean marked)
      throws IOException {
    OsmLayers expected = layers(write(XML));
    assertThat(expected.features().water()).hasSize(1);
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = (marked ? "\ufeff" : "") + BODY.replace("\n", end);

      assertThat(layers(Files.writeString(folder.resolve("a"), text, charset))).isEqualTo(expected);
    }
  }

  @Test
  void outGeomCarriesItsOwnPositions() throws IOException {
    String geom =
        """
        {"elements": [
        {"type": "way", "id": 1, "nodes": [9, 1, 2], "tags": {"highway": "primary", "width": "9"},
         "geometry": [null, {"lat": 0.001, "lon": 0}, {"lat": 0.001, "lon": 0.004}]},
        {"type": "relation", "id": 1, "tags": {"type": "multipolygon", "natural": "water"},
         "members": [{"type": "way", "ref": 2, "role": "outer", "geometry": [{"lat": 0.001, "lon": 0},
         {"lat": 0.001, "lon": 0.004}, {"lat": 0.005, "lon": 0.004}, {"lat": 0.001, "lon": 0}]}]}]}
        """;

    assertThat(layers(write(geom)).features()).isEqualTo(layers(write(XML)).features());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"elements\": [], \"remark\": \"runtime error: Query timed out\"}|Query timed out",
        "{\"elements\": [{\"type\": \"node\", \"id\": 1, \"lat\": 1, \"lon\": 2}|truncated",
        "{\"elements\": [{\"type\": \"node\", \"id\": 1, \"lat\": \"x\"}]}|not a number",
        "{\"type\": \"FeatureCollection\", \"features\": []}|GeoJSON, which is not read; export raw OSM",
        "<kml/>|KML"
      })
  void aBadFileIsRefusedWithItsCause(String text, String cause) throws IOException {
    assertRefused(write(text), cause);
  }

  @Test
  void oplAndO5mAreNamedWithTheCommandThatConvertsThem() throws IOException {
    Path opl = folder.resolve("a.opl");
    Tools.run("osmium", "cat", "-F", "osm", write(XML), "-o", opl);
    byte[] o5m = {-1, -32, 4, 'o', '5', 'm', '2', -2};

    assertRefused(opl, "OPL", "osmium cat " + opl);
    assertRefused(Files.write(folder.resolve("a.o5m"), o5m), "an o5m file", "osmium cat");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("extract"), text);
  }

  private static OsmLayers layers(Path file) {
    return OsmExtract.read(file, new Bounds(-0.01, -0.01, 0.01, 0.01))
        .layers(Grid.invented(74, 74, 30));
  }

  private static void assertRefused(Path file, String... parts) {
    assertThatThrownBy(() -> layers(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContainingAll(parts);
  }
}
