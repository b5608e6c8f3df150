package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Track;
import org.mapremix.core.map.GeoMap;
import org.mapremix.ingest.osm.OsmExtract;

/** A level with a railway that bridges its river, a track and a church. */
class RailwayExportsTest {
  @TempDir Path folder;

  private static GeoMap map() {
    GeoMap village = Village.map();
    Features old = village.features();
    Building church =
        new Building(
            Village.polygon(100, 100, 124, 100, 124, 110, 100, 110), 10, BuildingKind.CHURCH);
    return village.withFeatures(
        new Features(old.rivers(), old.roads(), List.of(church), old.water())
            .withRailways(
                List.of(
                    new Railway(Shapes.line(0, 130, 188, 130), false, false),
                    new Railway(Shapes.line(188, 130, 214, 130), true, false)))
            .withTracks(List.of(new Track(Shapes.line(400, 10, 500, 20)))));
  }

  @Test
  void osmGivesThemBack() throws IOException {
    ExportFormat.OSM.write(map(), folder, Progress.SILENT);

    Features read =
        OsmExtract.read(folder.resolve("map.osm.pbf"), new GridProjection(Village.GRID).bounds(0))
            .layers(Village.GRID)
            .features();
    assertThat(read.railways()).extracting(Railway::bridge).containsExactly(false, true);
    assertThat(read.tracks())
        .singleElement()
        .satisfies(track -> assertThat(track.line().getLength()).isCloseTo(100.5, within(0.1)));
    assertThat(read.buildings()).extracting(Building::kind).containsExactly(BuildingKind.CHURCH);
  }

  @Test
  void aSceneHasRailsThatFaceUpOnGravelAndASpire() throws IOException {
    ExportFormat.GLTF.write(map(), folder, Progress.SILENT);

    GlbFile scene = new GlbFile(folder.resolve("map.glb"));
    assertThat(GlbFile.heightsAt(scene.triangles("railways"), -200.3, 50.1))
        .singleElement()
        .satisfies(
            height -> assertThat(height).isCloseTo(Village.height(99.7, 130) + 0.08, within(0.05)));
    assertThat(GlbFile.heightsAt(scene.triangles("bridges"), -99.3, 50.1)).isNotEmpty();
    assertThat(GlbFile.heightsAt(scene.triangles("roads", "verge"), 150.3, -65.1))
        .as("the track")
        .hasSize(1);
    double up = Math.signum(GlbFile.planArea(scene.triangles("terrain").get(0)));
    assertThat(scene.triangles("railways"))
        .allMatch(triangle -> up * GlbFile.planArea(triangle) > 0);
    assertThat(scene.read("roofs", "POSITION")).anyMatch(point -> point.y > 35);
  }

  @Test
  void anEngineGetsTheirSplines() throws IOException {
    ExportFormat.UNITY.write(map(), folder, Progress.SILENT);

    JsonNode level = new JsonMapper().readTree(folder.resolve("level.json").toFile());
    assertThat(level.path("railways").findValuesAsText("bridge")).containsExactly("false", "true");
    assertThat(level.at("/tracks/0/width").asDouble()).isEqualTo(Track.WIDTH);
  }
}
