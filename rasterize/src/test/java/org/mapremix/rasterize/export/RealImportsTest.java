package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Tools;

/** Blender imports and renders a level, and Godot 3 builds one with the export's own script. */
class RealImportsTest {
  private static final JsonMapper JSON = new JsonMapper();

  /** Loads the script, and prints each node that it has made with the box round its mesh. */
  private static final String GODOT_PROBE =
      """
      extends SceneTree
      func _init():
      \tvar level = load("res://import_level_godot3.gd").new()
      \troot.add_child(level)
      \tyield(self, "idle_frame")
      \tvar found = {}
      \tfor node in level.get_children():
      \t\tfound[node.name] = {"children": node.get_child_count()}
      \t\tif node is MeshInstance:
      \t\t\tvar box = node.mesh.get_aabb()
      \t\t\tfound[node.name].min = [box.position.x, box.position.y, box.position.z]
      \t\t\tfound[node.name].max = [box.end.x, box.end.y, box.end.z]
      \t\t\tfound[node.name].up = node.mesh.surface_get_arrays(0)[Mesh.ARRAY_NORMAL][0].y
      \tfound.Places.first = level.get_node("Places").get_child(0).get_meta("name")
      \tprint(to_json(found))
      \tquit()
      """;

  @TempDir Path folder;

  @Test
  void blenderShowsTheLevelWithNorthAtPlusY() throws IOException {
    ExportFormat.GLTF.write(Village.map(), folder, Progress.SILENT);
    Path script = Path.of(System.getProperty("mapremix.home"), "docs", "render-level.py");

    Tools.run(
        "blender",
        List.of("-b", "--python-exit-code", 1, "-P", script, "--"),
        List.of(folder.resolve("map.glb"), folder, "--width", 64, "--samples", 2),
        List.of("--distance", 80));

    JsonNode scene = JSON.readTree(folder.resolve("scene.json").toFile());
    assertThat(scene.fieldNames())
        .toIterable()
        .containsOnly(
            "terrain",
            "roads",
            "lakes",
            "rivers",
            "bridges",
            "buildings",
            "roofs",
            "trees",
            "plain-trees");
    assertThat(scene.at("/terrain/objects").asInt()).isEqualTo(2);
    assertThat(scene.at("/trees/objects").asInt()).as("a kind in a chunk").isEqualTo(14);
    assertThat(scene.at("/plain-trees/faces").asInt()).isGreaterThan(14 * 50);
    assertCorner(scene.at("/terrain/min"), -300, -80, 10);
    assertCorner(scene.at("/terrain/max"), 300, 80, 22.8);
    assertThat(scene.at("/lakes/min/1").asDouble()).as("the lake is north").isGreaterThan(30);
    assertThat(scene.at("/lakes/max/0").asDouble()).as("and west").isLessThan(-200);
    assertThat(scene.at("/plain-trees/max/1").asDouble()).isCloseTo(-57, within(1.5));
    assertThat(scene.at("/roofs/max/2").asDouble()).isCloseTo(47.6, within(0.3));
    Predicate<Color> grass = c -> c.getGreen() > 1.2 * Math.max(c.getRed(), c.getBlue());
    assertThat(share("air.png", grass)).isGreaterThan(0.3);
    assertThat(share("street.png", grass)).isGreaterThan(0.03);
    assertThat(share("street.png", c -> Math.abs(c.getGreen() - c.getBlue()) < 12))
        .as("asphalt")
        .isGreaterThan(0.1);
    assertThat(share("street.png", c -> c.getBlue() > 240)).as("sky").isBetween(0.2, 0.6);
  }

  @Test
  void godotBuildsTheLevelOnItsTerrain() throws IOException {
    Place place = new Place("St. \"Ås\"/Nord", PlaceKind.VILLAGE, 426, 64, 9, 19);
    ExportFormat.GODOT.write(Village.map().withPlaces(List.of(place)), folder, Progress.SILENT);
    Files.writeString(folder.resolve("project.godot"), "config_version=4\n");
    Files.writeString(folder.resolve("probe.gd"), GODOT_PROBE);
    Prerequisites.tool("godot3-server");

    // Godot never ends after an error in a script, and it keeps files in the user's data folder.
    String output =
        Tools.run(
            "env",
            List.of("XDG_DATA_HOME=" + folder, "timeout", 120, "godot3-server"),
            List.of("--path", folder, "-s", "probe.gd"));

    assertThat(output).doesNotContain("SCRIPT ERROR");
    JsonNode scene =
        JSON.readTree(
            output.lines().filter(line -> line.startsWith("{")).findFirst().orElseThrow());
    assertThat(scene.fieldNames()).toIterable().hasSize(6 + 7).contains("palm", "Water");
    assertThat(scene.at("/RoadSplines/children").asInt()).isEqualTo(4);
    assertThat(scene.at("/Places/first").asText()).startsWith("St. \"").endsWith("s\"/Nord");
    assertCorner(scene.at("/Terrain/min"), 0, 10, 0);
    assertCorner(scene.at("/Terrain/max"), 598, 22.8, 158);
    assertCorner(scene.at("/Houses/min"), 369, 16.9, 39);
    assertCorner(scene.at("/Roads/max"), 599, 22.1, 109);
    for (String name : List.of("Terrain", "Roads", "Water")) {
      assertThat(scene.path(name).path("up").asDouble()).as(name).isGreaterThan(0.9);
    }
  }

  private static void assertCorner(JsonNode corner, double... expected) {
    assertThat(corner.valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(expected, within(0.3));
  }

  private double share(String picture, Predicate<Color> test) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(picture).toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.of(pixels).mapToObj(Color::new).filter(test).count() / (double) pixels.length;
  }
}
