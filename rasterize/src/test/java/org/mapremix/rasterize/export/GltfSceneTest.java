package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.map.GeoMap;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Tools;

/** Khronos' validator checks the file, and its vertices are read back by the format's own rules. */
class GltfSceneTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final String VALIDATE =
      "require(process.argv[1]).validateBytes(new Uint8Array(fs.readFileSync(process.argv[2])))"
          + ".then(report => console.log(JSON.stringify(report)))";

  @TempDir Path folder;
  private JsonNode document;
  private ByteBuffer binary;

  @Test
  void theValidatorHasNoComplaint() throws IOException {
    Path validator =
        Path.of(System.getProperty("mapremix.home"), "rasterize", "node_modules", "gltf-validator");
    Prerequisites.require(Files.exists(validator), "run npm install in rasterize");
    export(Bay.map(), GltfScene.MOST_VERTICES);

    JsonNode report =
        JSON.readTree(Tools.run("node", "-e", VALIDATE, validator, folder.resolve("map.glb")));

    assertThat(report.at("/issues/numErrors").asInt(-1)).as("%s", report).isZero();
    assertThat(report.at("/issues/numWarnings").asInt(-1)).as("%s", report).isZero();
    assertThat(report.at("/info/drawCallCount").asInt()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"1025,5551", "31,651"})
  void theTerrainIsInMetresWithNorthAtMinusZ(int mostVertices, int vertices) throws IOException {
    export(Bay.map(), mostVertices);

    List<Coordinate> ground = read("terrain", "POSITION");
    assertThat(ground).hasSize(vertices);
    assertThat(ground.stream().filter(point -> Math.abs(point.x) < 800 && Math.abs(point.z) < 500))
        .allMatch(point -> Math.abs(aboveGround(point)) < 0.01);
    assertThat(ground.get(0))
        .extracting(point -> point.x, point -> point.z)
        .containsExactly(-900.0, -600.0);
  }

  @Test
  void theTextureLiesTheRightWayRound() throws IOException {
    export(Bay.map(), 31);
    JsonNode view = document.path("bufferViews").get(document.at("/images/0/bufferView").asInt());
    byte[] png = new byte[view.path("byteLength").asInt()];
    binary.get(view.path("byteOffset").asInt(), png);
    BufferedImage texture = ImageIO.read(new ByteArrayInputStream(png));

    List<Coordinate> ground = read("terrain", "POSITION");
    List<Coordinate> places = read("terrain", "TEXCOORD_0");
    for (int i = 0; i < ground.size(); i++) {
      Coordinate point = ground.get(i);
      if (point.x != 0 && point.z != 0) {
        assertThat(
                texture.getRGB((int) (places.get(i).x * 89.9), (int) (places.get(i).y * 59.9))
                    & 0xffffff)
            .isEqualTo(point.x > 0 && point.z < 0 ? Bay.RED : Bay.GREEN);
      }
    }
  }

  @Test
  void roadsLieOnTheGroundAndBuildingsStandOnIt() throws IOException {
    export(Bay.bare(), GltfScene.MOST_VERTICES);

    assertThat(read("roads", "POSITION"))
        .allMatch(point -> aboveGround(point) > 0.1 && aboveGround(point) < 1)
        .as("the tunnel is not drawn")
        .allMatch(point -> point.z > 99);
    assertThat(read("sea", "POSITION"))
        .allMatch(point -> point.x < -600 && Math.abs(point.y) < 0.5);
    assertThat(read("roofs", "POSITION"))
        .allMatch(point -> Math.abs(point.y - Bay.height(1510, 205) - 12) < 1);
    assertThat(read("roofs", "NORMAL")).allMatch(normal -> normal.y == 1);
    List<Coordinate> walls = read("buildings", "POSITION");
    List<Coordinate> normals = read("buildings", "NORMAL");
    for (int i = 0; i < walls.size(); i++) {
      Vector3D outward = new Vector3D(new Coordinate(610, 0, -395), walls.get(i));
      assertThat(outward.dot(new Vector3D(normals.get(i)))).isPositive();
    }
  }

  private static double aboveGround(Coordinate point) {
    return point.y - Bay.height(point.x + 900, point.z + 600);
  }

  private void export(GeoMap map, int mostVertices) throws IOException {
    GltfScene.write(map, folder, new Note(), mostVertices);
    ByteBuffer file =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("map.glb")))
            .order(ByteOrder.LITTLE_ENDIAN);
    document = JSON.readTree(file.array(), 20, file.getInt(12));
    binary = file.position(28 + file.getInt(12)).slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  private List<Coordinate> read(String mesh, String attribute) {
    JsonNode primitive =
        document
            .path("meshes")
            .valueStream()
            .filter(candidate -> candidate.path("name").asText().equals(mesh))
            .findFirst()
            .orElseThrow()
            .at("/primitives/0");
    JsonNode accessor =
        document.path("accessors").get(primitive.path("attributes").get(attribute).asInt());
    JsonNode view = document.path("bufferViews").get(accessor.path("bufferView").asInt());
    boolean pairs = accessor.path("type").asText().equals("VEC2");
    int start = view.path("byteOffset").asInt() + accessor.path("byteOffset").asInt();
    return IntStream.range(0, accessor.path("count").asInt())
        .map(i -> start + i * view.path("byteStride").asInt(pairs ? 8 : 12))
        .mapToObj(
            at ->
                new Coordinate(
                    binary.getFloat(at),
                    binary.getFloat(at + 4),
                    pairs ? 0 : binary.getFloat(at + 8)))
        .toList();
  }
}
