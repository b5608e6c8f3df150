package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mapremix.rasterize.export.Bay.noted;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.region.MapAssembler;

/** What the engines get beside their heights, and the limits of their terrains. */
class LevelFilesTest {
  @TempDir Path folder;

  /** The first house's middle is 426 m east and 64 m south, with its floor at 18.67 m. */
  @ParameterizedTest
  @CsvSource({
    "UNITY,  ImportLevel.cs,  1,   426,   18.67,  96,   -1",
    "GODOT,  import_level.gd, 1,   425,   18.67,  63,   1",
    "UNREAL, import_level.py, 100, 12600, -1600, 1867, -1"
  })
  void aLevelIsInTheEnginesAxesAndUnits(
      ExportFormat format, String script, int unit, double x, double y, double z, int hand)
      throws IOException {
    format.write(Village.map(), folder, Progress.SILENT);

    JsonNode level = level();
    JsonNode house = level.at("/houses/0");
    int up = format == ExportFormat.UNREAL ? 2 : 1;
    assertThat(numbers(house.path("position")))
        .containsExactly(new double[] {x, y, z}, within(0.01 * unit));
    assertThat(house.path("length").asDouble()).isEqualTo(12.0 * unit);
    assertThat(Math.abs(house.path("yaw").asDouble()) % 180).isZero();
    assertThat(level.path("houses").findValuesAsText("roof")).endsWith("hipped", "flat");
    double[] roof = numbers(house.path("roofTriangles"));
    int first = (up + 1) % 3;
    int second = (up + 2) % 3;
    double turn =
        (roof[3 + first] - roof[first]) * (roof[6 + second] - roof[second])
            - (roof[3 + second] - roof[second]) * (roof[6 + first] - roof[first]);
    assertThat(hand * turn).as("clockwise from above").isNegative();
    assertThat(level.path("trees")).hasSize(Village.TREES);
    assertThat(level.at("/trees/0/position/" + up).asDouble())
        .isCloseTo(unit * Village.height(310, 140), within(0.1 * unit));
    assertThat(level.at("/roads/1/bridge").asBoolean()).isTrue();
    assertThat(level.at("/roads/1/points")).as("a straight deck").hasSize(6);
    assertThat(level.at("/water/0/triangles/" + up).asDouble())
        .isEqualTo(unit * Village.LAKE_LEVEL);
    assertThat(folder.resolve(script)).content().contains("level.json");
  }

  @Test
  void terrain3dsColourMapLeavesTheRoughnessAlone() throws IOException {
    ExportFormat.GODOT.write(Village.map(), folder, Progress.SILENT);

    assertThat(ImageIO.read(folder.resolve("ground.png").toFile()).getRGB(212, 32))
        .as("under a house")
        .isEqualTo(0x80000000 | Village.GRASS);
  }

  @Test
  void aMapTooWideAndCoarseForTerrain3dIsMovedAndScaled() throws IOException {
    ExportFormat.GODOT.write(flat(4100, 4, 250), folder, Progress.SILENT);

    assertThat(noted(folder, "Import Position")).containsExactly(-4096, 0);
    assertThat(noted(folder, "Vertex Spacing")).containsExactly(100);
    assertThat(noted(folder, "Import Scale")).containsExactly(0.4);
    assertThat(numbers(level().at("/terrain/position"))).containsExactly(-409_600, 0, 0);
  }

  @Test
  void noUnityTerrainIsWiderThan100Kilometres() throws IOException {
    ExportFormat.UNITY.write(flat(240, 40, 1000), folder, Progress.SILENT);

    assertThat(noted(folder, "Terrain Size X, Y, Z")).containsExactly(80_000, 1, 40_000);
    assertThat(level().at("/terrain/tiles").findValuesAsText("suffix"))
        .containsExactly("_0_0", "_1_0", "_2_0");
    assertThat(folder.resolve("ground_2_0.png")).exists();
  }

  private static GeoMap flat(int width, int height, double cell) {
    return MapAssembler.assemble(
        Grid.invented(width, height, cell),
        new MapInfo(List.of(), Map.of()),
        Raster.filled(width, height, 7),
        ByteRaster.zeros(width, height),
        Features.NONE);
  }

  private JsonNode level() throws IOException {
    return new JsonMapper().readTree(folder.resolve("level.json").toFile());
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }
}
