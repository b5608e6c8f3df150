package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mapremix.rasterize.export.GlbFile.heightsAt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.map.GeoMap;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Tools;

/** Khronos' validator checks a coarse map and a level, and their vertices are read back. */
class GltfSceneTest {
  private static final String VALIDATE =
      "require(process.argv[1]).validateBytes(new Uint8Array(fs.readFileSync(process.argv[2])))"
          + ".then(report => console.log(JSON.stringify(report)))";
  private static final String INSTANCES = "/extensions/EXT_mesh_gpu_instancing/attributes/";

  @TempDir static Path folder;
  private static GlbFile bay;
  private static GlbFile village;

  @BeforeAll
  static void exportBoth() throws IOException {
    bay = export(Bay.map(), "bay");
    village = export(Village.map(), "village");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bay", "village"})
  void theValidatorHasNoComplaint(String name) throws IOException {
    Path validator =
        Path.of(System.getProperty("mapremix.home"), "rasterize", "node_modules", "gltf-validator");
    Prerequisites.require(Files.exists(validator), "run npm install in rasterize");

    JsonNode report =
        new JsonMapper()
            .readTree(
                Tools.run("node", "-e", VALIDATE, validator, folder.resolve(name + "/map.glb")));

    assertThat(report.at("/issues/numErrors").asInt(-1)).as("%s", report).isZero();
    assertThat(report.at("/issues/numWarnings").asInt(-1)).as("%s", report).isZero();
    assertThat(folder.resolve(name).toFile().list()).containsOnly("map.glb", "README.txt");
  }

  @Test
  void theSameMapGivesTheSameFile() throws IOException {
    export(Village.map(), "again");

    assertThat(folder.resolve("again/map.glb"))
        .hasSameBinaryContentAs(folder.resolve("village/map.glb"));
  }

  @Test
  void theTerrainIsInMetresWithNorthAtMinusZ() {
    List<Coordinate> ground = bay.read("terrain", "POSITION");

    assertThat(ground.stream().filter(point -> point.x > 0))
        .isNotEmpty()
        .allMatch(point -> Math.abs(aboveBay(point)) < 0.01);
    assertThat(ground).anyMatch(point -> point.x == 900 && point.z == -600);
    assertThat(ground.size()).as("a plane needs few vertices").isLessThan(90 * 60 / 10);
  }

  @Test
  void theTextureLiesTheRightWayRound() throws IOException {
    BufferedImage texture = bay.image("terrain");
    List<Coordinate> ground = bay.read("terrain", "POSITION");
    List<Coordinate> places = bay.read("terrain", "TEXCOORD_0");

    assertThat(texture.getRGB(80, 5) & 0xffffff).isEqualTo(Bay.RED);
    assertThat(texture.getRGB(80, 55) & 0xffffff).isEqualTo(Bay.GREEN);
    for (int i = 0; i < ground.size(); i++) {
      assertThat(places.get(i).x * 1800 - 900).isCloseTo(ground.get(i).x, within(0.01));
      assertThat(places.get(i).y * 1200 - 600).isCloseTo(ground.get(i).z, within(0.01));
    }
  }

  @Test
  void aCoarseMapHasItsRoadsAndWater() {
    assertThat(bay.read("roads", "POSITION"))
        .allMatch(point -> Math.abs(aboveBay(point)) < 0.01)
        .as("the tunnel is not drawn")
        .allMatch(point -> point.z > 95);
    assertThat(bay.read("sea", "POSITION")).allMatch(point -> point.x < -600 && point.y == 0);
    assertThat(heightsAt(bay.triangles("rivers"), -400.3, -290.1)).hasSize(1);
    assertThat(heightsAt(bay.triangles("lakes"), -230.3, 110.1)).hasSize(1);
    assertThat(heightsAt(bay.triangles("lakes"), -290.3, 110.1)).as("the island").isEmpty();
  }

  @Test
  void terrainRoadsAndLakesAreOneSurfaceWithNoCrackOrOverlap() {
    List<List<Coordinate>> all = surface();
    Map<Set<Coordinate>, Long> uses =
        all.stream()
            .flatMap(
                t ->
                    IntStream.range(0, 3)
                        .mapToObj(i -> Set.of(flat(t.get(i)), flat(t.get((i + 1) % 3)))))
            .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));

    assertThat(village.nodes("terrain")).hasSize(2);
    assertThat(all.stream().mapToDouble(t -> Math.abs(GlbFile.planArea(t))).sum())
        .isCloseTo(600 * 160, within(0.01));
    assertThat(all).allMatch(triangle -> GlbFile.planArea(triangle) > -1e-4);
    uses.forEach(
        (edge, count) -> {
          boolean onRim =
              edge.stream().allMatch(end -> Math.abs(end.x) == 300 || Math.abs(end.y) == 80);
          assertThat(count == 2 || (count == 1 && onRim)).as("%s", edge).isTrue();
        });
    assertThat(
            all.stream()
                .flatMap(List::stream)
                .collect(
                    Collectors.groupingBy(
                        GltfSceneTest::flat, Collectors.mapping(at -> at.y, Collectors.toSet())))
                .values())
        .allMatch(heights -> heights.size() == 1);
  }

  @Test
  void theSurfaceIsWithinTheStatedErrorOfEachCell() throws IOException {
    double stated = Bay.noted(folder.resolve("village"), "Greatest height error")[0];
    List<List<Coordinate>> all = surface();

    assertThat(stated).isEqualTo(0.1);
    for (int cell = 0; cell < 300 * 80; cell += 47) {
      int row = cell / 300;
      double x = 2 * (cell % 300) + 1;
      if (x > 80) {
        assertThat(heightsAt(all, x - 300, 2 * row + 1 - 80).get(0))
            .isCloseTo(Village.height(x, 2 * row + 1), within(stated + 1e-4));
      }
    }
  }

  @Test
  void aCrossingHasRoundedCornersAndNoCentreLine() {
    List<List<Coordinate>> asphalt = village.triangles("roads", "asphalt");

    assertThat(heightsAt(asphalt, 100.01, 0.02)).hasSize(1);
    assertThat(heightsAt(asphalt, 104.6, 4.61)).as("the corner").hasSize(1);
    assertThat(heightsAt(asphalt, 120, 4.3)).isEmpty();
    assertThat(heightsAt(village.triangles("roads", "verge"), 120, 4.3)).hasSize(1);
    assertThat(village.read("roads", "POSITION", "road paint"))
        .isNotEmpty()
        .noneMatch(point -> Math.hypot(point.x - 100, point.z) < 5);
  }

  @Test
  void aBridgeRunsStraightOverTheRiverWhichStandsInItsBed() {
    double x = Village.RIVER - 300.01;
    double bank = 10 + 0.02 * Village.RIVER;

    assertThat(heightsAt(village.triangles("bridges", "asphalt"), x, 1))
        .singleElement()
        .satisfies(deck -> assertThat(deck).isCloseTo(bank, within(0.05)));
    assertThat(village.triangles("bridges", "asphalt")).allMatch(t -> GlbFile.planArea(t) > 0);
    assertThat(heightsAt(village.triangles("rivers"), x, 40.1))
        .singleElement()
        .satisfies(water -> assertThat(water).isBetween(bank - 1.9, bank - 0.3));
    assertThat(village.read("lakes", "POSITION"))
        .isNotEmpty()
        .allMatch(at -> at.y == Village.LAKE_LEVEL);
  }

  @Test
  void housesHavePitchedRoofsAndATowerAFlatOne() {
    List<List<Coordinate>> roofs = village.triangles("roofs");
    double ground = Village.height(426, 64);

    assertThat(heightsAt(roofs, 126.1, -16.1).get(0)).isBetween(ground + 7, ground + 8.5);
    assertThat(heightsAt(roofs, 126.1, -19.9).get(0)).isBetween(ground + 3.5, ground + 5);
    assertThat(heightsAt(roofs, 144.1, 22).get(0))
        .isGreaterThan(heightsAt(roofs, 140.1, 22).get(0) + 2);
    assertThat(heightsAt(roofs, 153, 24)).as("in the angle of the L").isEmpty();
    assertThat(heightsAt(roofs, 72, -30.1).get(0))
        .isCloseTo(heightsAt(roofs, 77, -30.1).get(0), within(1e-6));
  }

  @Test
  void wallsFaceOutwardAndTheDoorFacesTheRoad() {
    List<Coordinate> doors = village.read("buildings", "POSITION", "doors");
    List<Coordinate> normals = village.read("buildings", "NORMAL", "doors");

    assertThat(doors).hasSize(3 * 4);
    assertThat(doors.subList(0, 4)).allMatch(corner -> corner.z == 68 - 80);
    assertThat(new Vector3D(normals.get(0)).getZ()).isEqualTo(1);
    assertThat(heightsAt(village.triangles("roads", "verge"), 127.5, -8)).as("its path").hasSize(1);
  }

  @Test
  void theGroundHasNoColourOfRoofsOrRoads() throws IOException {
    assertThat(village.image("terrain").getRGB(0, 0, 300, 80, null, 0, 300))
        .containsOnly(0xff000000 | Village.GRASS);
  }

  @Test
  void instancingPutsEachTreeInItsPlaceAndHidesThePlainOnes() {
    List<Coordinate> tops = new ArrayList<>();
    for (JsonNode node : village.nodes("trees")) {
      List<Coordinate> moves = village.vectors(node.at(INSTANCES + "TRANSLATION"));
      List<Coordinate> scales = village.vectors(node.at(INSTANCES + "SCALE"));
      for (int i = 0; i < moves.size(); i++) {
        Coordinate top =
            new Coordinate(moves.get(i).x, moves.get(i).y + scales.get(i).y, moves.get(i).z);
        for (int axis = 0; axis < 3; axis++) {
          top.setOrdinate(
              axis,
              node.path("translation").get(axis).asDouble()
                  + node.path("scale").get(axis).asDouble() * top.getOrdinate(axis));
        }
        tops.add(top);
      }
    }

    assertThat(tops).hasSize(Village.TREES);
    for (Tree tree : Village.map().features().trees()) {
      double top = Village.height(tree.x(), tree.y()) + tree.height();
      assertThat(tops).anyMatch(at -> at.distance3D(new Coordinate(tree.x() - 300, top, 60)) < 0.2);
    }
    assertThat(village.nodes("plain-trees"))
        .isNotEmpty()
        .flatMap(node -> village.vectors(node.at(INSTANCES + "SCALE")))
        .allMatch(scale -> scale.y < 1e-6);
  }

  private static List<List<Coordinate>> surface() {
    return Stream.of("terrain", "roads", "lakes")
        .flatMap(group -> village.triangles(group).stream())
        .toList();
  }

  private static Coordinate flat(Coordinate point) {
    return new Coordinate(point.x, point.z);
  }

  private static double aboveBay(Coordinate point) {
    return point.y - Bay.height(point.x + 900, point.z + 600);
  }

  private static GlbFile export(GeoMap map, String name) throws IOException {
    ExportFormat.GLTF.write(map, Files.createDirectory(folder.resolve(name)), Progress.SILENT);
    return new GlbFile(folder.resolve(name + "/map.glb"));
  }
}
