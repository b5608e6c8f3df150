package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.map.GeoMap;
import org.mapremix.ingest.osm.OsmExtract;
import org.mapremix.testing.Tools;

/** Names that would be code or markup elsewhere come back from each export as they went in. */
class NamesInExportsTest {
  private static final String NAME = "Ås \"<b>&'\\); 東京";
  private static final GeoMap MAP =
      Bay.map()
          .withPlaces(
              List.of(
                  new Place(NAME, PlaceKind.VILLAGE, 1510, 200, 1, 272),
                  new Place("Tor", PlaceKind.PEAK, 1700, 1100, 90, 355),
                  new Place("Mere", PlaceKind.LAKE, 530, 630, 1, 90),
                  new Place("Wey", PlaceKind.RIVER, 400, 310, 570, 55)));

  @TempDir Path folder;

  @Test
  void osmHasNodesForPointsAndNamesOnWaysForWater() throws IOException {
    ExportFormat.OSM.write(MAP, folder, Progress.SILENT);
    Path file = folder.resolve("map.osm.pbf");

    assertThat(Tools.run("osmium", "cat", "-f", "opl,add_metadata=false", file))
        .containsPattern("(?m)^n\\d+ Tele=355,name=Tor,natural=peak")
        .containsPattern("(?m)^w\\d+ Tname=Wey,waterway=river")
        .containsPattern("(?m)^r\\d+ Tname=Mere,natural=water");
    assertThat(
            OsmExtract.read(file, new GridProjection(Bay.GRID).bounds(0))
                .layers(Bay.GRID)
                .features()
                .places())
        .extracting(Place::name)
        .containsExactly(NAME, "Tor", "Mere", "Wey");
  }

  @Test
  void gltfHasAnEmptyNodeForEach() throws IOException {
    ExportFormat.GLTF.write(MAP, folder, Progress.SILENT);

    List<JsonNode> nodes = new GlbFile(folder.resolve("map.glb")).nodes("places");
    assertThat(nodes).hasSize(4);
    assertThat(nodes.get(0).path("name").asText()).isEqualTo(NAME);
    assertThat(nodes.get(0).path("translation")).hasToString("[610.0,272.0,-400.0]");
  }

  @Test
  void anEngineGetsThemAsDataAndNeverAsCode() throws IOException {
    ExportFormat.GODOT.write(MAP, folder, Progress.SILENT);

    JsonNode place =
        new JsonMapper().readTree(folder.resolve("level.json").toFile()).at("/places/0");
    assertThat(place.path("name").asText()).isEqualTo(NAME);
    assertThat(place.path("position")).hasToString("[1500,272,190]");
    assertThat(folder.resolve("import_level.gd")).content().doesNotContain("Wey");
  }

  @Test
  void gdalFindsThemInTheVectorTiles() throws IOException {
    ExportFormat.MBTILES.write(MAP, folder, Progress.SILENT);

    JsonNode peak =
        new JsonMapper()
            .readTree(
                Tools.run(
                    "ogr2ogr",
                    List.of("-f", "GeoJSON", "-t_srs", "EPSG:32632", "-where", "kind = 'peak'"),
                    List.of("/vsistdout/", folder.resolve("places.mbtiles"))))
            .at("/features/0");
    assertThat(peak.at("/properties/name").asText()).isEqualTo("Tor");
    assertThat(peak.at("/geometry/coordinates").toString())
        .containsPattern("501(699|700)\\..*4998(899|900)\\.");
  }
}
