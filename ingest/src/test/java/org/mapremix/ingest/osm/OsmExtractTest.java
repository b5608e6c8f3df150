package org.mapremix.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;
import org.mapremix.testing.Damage;
import org.mapremix.testing.Tools;

class OsmExtractTest {
  /** 0.01° is 1,113 m here, and the grid runs from -0.01° to 0.01° both ways. */
  private static final Grid GRID = Grid.invented(74, 74, 30);

  private static final Bounds BOX = new Bounds(-0.01, -0.01, 0.01, 0.01);
  private static final String NODES =
      """
      <node id='1' lon='-0.005' lat='0.001'/><node id='2' lon='0.001' lat='0.001'/>
      <node id='3' lon='0.005' lat='0.001'/><node id='4' lon='0.001' lat='0.005'/>
      <node id='5' lon='0.5' lat='0.001'/><node id='6' lon='0.006' lat='-0.008'/>
      <node id='11' lon='0.001' lat='0.002'/><node id='12' lon='0.002' lat='0.002'/>
      <node id='13' lon='0.001' lat='0.003'/>
      """;
  private static final String TOWN =
      NODES + way(1, "highway=primary", 1, 2, 3) + way(2, "building=yes", 11, 12, 13, 11);

  @TempDir Path folder;

  @Test
  void roadsAreCutAtTheEdgeAndKeepTheirJunction() throws IOException {
    List<Road> roads =
        layers(
                NODES
                    + way(1, "highway=trunk_link;bridge=viaduct", 1, 2, 5, 6)
                    + way(2, "highway=service;tunnel=yes;width=4,5 m", 2, 4)
                    + way(3, "highway=footway", 3, 4))
            .features()
            .roads();
    assertThat(roads)
        .extracting(Road::roadClass)
        .containsExactly(RoadClass.TRUNK, RoadClass.TRUNK, RoadClass.SERVICE);
    assertThat(roads.get(0).bridge()).isTrue();
    assertThat(roads.get(0).line().getEndPoint().getX()).isEqualTo(GRID.widthMetres());
    assertThat(roads.get(1).line().getStartPoint().getX()).isEqualTo(GRID.widthMetres());
    assertThat(roads.get(2).tunnel()).isTrue();
    assertThat(roads.get(2).width()).isEqualTo(4.5);
    assertThat(roads.get(2).line().getCoordinateN(0))
        .isEqualTo(roads.get(0).line().getCoordinateN(1));
  }

  @Test
  void aWayIsSplitAtAMissingNode() throws IOException {
    OsmLayers layers = layers(NODES + way(1, "waterway=stream", 1, 2, 99, 4, 3));
    assertThat(layers.features().rivers())
        .extracting(r -> r.line().getNumPoints())
        .containsExactly(2, 2);
    assertThat(layers.brokenWays()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "building=yes,6",
    "building=garage,3",
    "building=yes;building:levels=4,12",
    "building=yes;building:levels=4;height=15.5 m,15.5",
    "building=yes;height=100 ft,30.48",
    "building=yes;height=tall,6",
    "building=yes;height=99999,6"
  })
  void buildingHeights(String tags, double metres) throws IOException {
    Building building = layers(NODES + way(1, tags, 11, 12, 13, 11)).features().buildings().get(0);
    assertThat(building.height()).isCloseTo(metres, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "building=yes,UNKNOWN",
    "building=barn,FARM",
    "building=yes;amenity=place_of_worship,CHURCH",
    "building=yes;shop=bakery,COMMERCIAL"
  })
  void buildingKinds(String tags, BuildingKind kind) throws IOException {
    assertThat(layers(NODES + way(1, tags, 11, 12, 13, 11)).features().buildings())
        .extracting(Building::kind)
        .containsExactly(kind);
  }

  @Test
  void onlyRailwaysInUseCountAndTracksAreNoRoads() throws IOException {
    Features features =
        layers(
                NODES
                    + way(1, "railway=rail;tunnel=yes", 1, 2)
                    + way(2, "railway=abandoned", 2, 3)
                    + way(3, "highway=track", 2, 4))
            .features();

    assertThat(features.railways()).extracting(Railway::tunnel).containsExactly(true);
    assertThat(features.tracks()).hasSize(1);
    assertThat(features.roads()).isEmpty();
  }

  @Test
  void aLakeKeepsItsIslandAndOutlivesAnAbsentOne() throws IOException {
    String ways = NODES + way(1, "", 1, 4, 3) + way(2, "", 1, 3) + way(3, "", 11, 12, 13, 11);
    List<WaterBody> lakes = layers(ways + lake(1, 2, -3, -99)).features().water();
    assertThat(lakes).extracting(lake -> lake.outline().getNumInteriorRing()).containsExactly(1);
  }

  @Test
  void anIslandIsNotTakenForALakeWhoseShoreIsAbsent() throws IOException {
    OsmLayers layers =
        layers(NODES + way(1, "", 1, 4, 3) + way(3, "", 11, 12, 13, 11) + lake(1, 99, -3));
    assertThat(layers.features().water()).isEmpty();
    assertThat(layers.openAreas()).isEqualTo(1);
  }

  @Test
  void overpassOrderAndRepeatsChangeNothing() throws IOException {
    String skeleton = way(1, "", 1, 2, 3);
    assertThat(layers(skeleton + TOWN.replace(NODES, "") + skeleton + NODES))
        .isEqualTo(layers(TOWN));
  }

  @Test
  void locationsOnWaysAndMembersNeedNoNodes() throws IOException {
    Features features =
        layers(
                """
                <way id='1'><bounds minlat='0' minlon='0' maxlat='1' maxlon='1'/>
                <nd ref='1' lon='0' lat='0'/><nd ref='2' lon='0.001' lat='0'/>
                <tag k='highway' v='residential'/></way>
                <relation id='1'><member type='way' ref='7' role='outer'><nd lon='0' lat='0'/>
                <nd lon='0.001' lat='0'/><nd lon='0' lat='0.001'/><nd lon='0' lat='0'/></member>
                <tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation>
                """)
            .features();
    assertThat(features.roads().get(0).line().getLength()).isCloseTo(111.3, within(0.1));
    assertThat(features.water()).hasSize(1);
  }

  @Test
  void josmDeletionsAreDroppedAndItsBoundsUnited() throws IOException {
    String edits =
        "<bounds minlon='0' minlat='0' maxlon='1' maxlat='1'/>"
            + "<bounds minlon='-1' minlat='0' maxlon='0.5' maxlat='2'/>"
            + way(-7, "highway=primary", 2, 4)
                .replace("<way", "<way action='delete' uid='9999999999'");
    assertThat(layers(edits + TOWN)).isEqualTo(layers(TOWN));
    assertThat(OsmSummary.of(write(edits + TOWN)).declared()).contains(new Bounds(-1, 0, 1, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarksAndCrlfChangeNothing(String charset) throws IOException {
    String text = "\uFEFF" + document(TOWN).replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("my town.XML"), text.getBytes(Charset.forName(charset)));
    assertThat(OsmExtract.read(file, BOX).layers(GRID)).isEqualTo(layers(TOWN));
  }

  @Test
  void readsEveryBzip2StreamWhateverTheName() throws IOException {
    byte[] text = document(TOWN).getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream streams = new ByteArrayOutputStream();
    for (int from = 0; from < text.length; from += 200) {
      try (OutputStream out = new BZip2CompressorOutputStream(streams, 1)) {
        out.write(text, from, Math.min(200, text.length - from));
      }
    }
    Path file = Files.write(folder.resolve("town.osm.pbf"), streams.toByteArray());
    assertThat(OsmExtract.read(file, BOX).layers(GRID)).isEqualTo(layers(TOWN));
  }

  @Test
  void manyEscapesPassTheJdksEntityLimits() throws IOException {
    String named =
        "<node id='9' lon='0' lat='0'><tag k='name' v='" + "&amp;".repeat(100) + "'/></node>";
    assertThat(layers(named.repeat(2000) + TOWN)).isEqualTo(layers(TOWN));
  }

  @Test
  void refusesAnEndlessAttribute() {
    assertThatThrownBy(() -> layers("<node user='" + "a".repeat(2 << 20) + "'/>"))
        .hasMessageContaining("past the limit");
  }

  @Test
  void aLargeFileKeepsOnlyWhatIsNearAndCompletesIt() throws IOException {
    String far = "<node id='21' lon='0.6' lat='0.6'/><node id='22' lon='0.6' lat='0.5'/>";
    String ways = way(1, "", 5, 1, 21) + way(2, "", 21, 22, 5) + way(3, "highway=primary", 21, 22);
    Path file = write(lake(1, 2) + ways + NODES + far);
    assertThat(OsmObjects.near(OsmFile.open(file), BOX).ways())
        .extracting(OsmWay::id)
        .containsExactly(1L, 2L);
    assertThat(OsmExtract.read(file, BOX, 0).layers(GRID).features().water())
        .hasSize(1)
        .isEqualTo(OsmExtract.read(file, BOX).layers(GRID).features().water());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<osm><remark>runtime error: Query timed out</remark></osm>|Query timed out",
        "<!DOCTYPE osm [<!ENTITY a \"b\">]><osm>&a;</osm>|DOCTYPE",
        "<osmChange/>|root element is <osmChange>",
        "<osm><node id=\"1\" lat=\"1\" lon=\"1\"/>|truncated",
        "<osm><node id=\"1\" lat=\"north\" lon=\"1\"/></osm>|not a number",
        "<osm><node id=\"1\" lat=\"91\" lon=\"1\"/></osm>|not on Earth",
        "<osm/>|no nodes",
        "ncols 3|not an OpenStreetMap file"
      })
  void namesTheFault(String content, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.osm"), content);
    assertThatThrownBy(() -> OsmExtract.read(file, BOX))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xml",
        "pbf",
        "pbf,pbf_compression=none",
        "pbf,pbf_compression=none,pbf_dense_nodes=false"
      })
  void aSpoiltFileIsReadOrRefusedWithItsName(String format) throws IOException {
    Path file = write(TOWN + way(3, "", 1, 4, 3, 1) + lake(3, -2));
    if (!format.equals("xml")) {
      Tools.run("osmium", "cat", file, "-f", format, "-o", folder.resolve("town.pbf"));
      assertThat(OsmExtract.read(folder.resolve("town.pbf"), BOX).layers(GRID))
          .isEqualTo(OsmExtract.read(file, BOX).layers(GRID));
    }
    byte[] sound = Files.readAllBytes(format.equals("xml") ? file : folder.resolve("town.pbf"));
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 400); seed++) {
      Files.write(file, Damage.of(sound, seed));
      Throwable outcome = catchThrowable(() -> OsmExtract.read(file, BOX).layers(GRID));
      if (outcome != null) {
        assertThat(outcome)
            .as("seed %d", seed)
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith(file.toString());
      }
    }
  }

  private OsmLayers layers(String objects) throws IOException {
    return OsmExtract.read(write(objects), BOX).layers(GRID);
  }

  private Path write(String objects) throws IOException {
    return Files.writeString(folder.resolve("town.osm"), document(objects));
  }

  private static String document(String objects) {
    return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + objects + "</osm>\n";
  }

  private static String way(int id, String tags, int... nodes) {
    return "<way id='"
        + id
        + "'>"
        + IntStream.of(nodes).mapToObj(n -> "<nd ref='" + n + "'/>").collect(Collectors.joining())
        + tags.replaceAll("([^=;]+)=([^;]+);?", "<tag k='$1' v='$2'/>")
        + "</way>\n";
  }

  /** A negative number stands for an inner way. */
  private static String lake(int... ways) {
    return IntStream.of(ways)
        .mapToObj(
            id ->
                "<member type='way' ref='"
                    + Math.abs(id)
                    + "' role='"
                    + (id < 0 ? "inner'/>" : "outer'/>"))
        .collect(
            Collectors.joining(
                "",
                "<relation id='1'>",
                "<tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation>\n"));
  }
}
