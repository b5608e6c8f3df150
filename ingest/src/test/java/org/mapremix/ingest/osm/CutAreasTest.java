package org.mapremix.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Grid;

/** Positions are in thousandths of a degree. The extract and the grid run from -10 to 10. */
class CutAreasTest {
  private static final double UNIT_METRES = 111.32;
  private static final String BOUNDS =
      "<bounds minlon='-0.01' minlat='-0.01' maxlon='0.01' maxlat='0.01'/>";

  @TempDir Path folder;
  private final StringBuilder ways = new StringBuilder();
  private final StringBuilder members = new StringBuilder();
  private int ids;

  @ParameterizedTest
  @ValueSource(strings = {BOUNDS, ""})
  void aLakeOnOneSideIsClosedAlongItAndKeepsItsIslands(String bounds) throws IOException {
    member("outer", -12, 4, -5, 4, -5, 0);
    member("outer", -12, -4, -5, -4, -5, 0);
    member("inner", -8, 0, -7, 0, -7, 1, -8, 1, -8, 0);
    member("inner", -11, -1, -9, -1, -9, -3, -11, -3);
    way("highway", 9, -10, 10, 10);
    OsmLayers layers = layers(bounds, "water");

    assertWater(layers, 5 * 8 - 1 - 2);
    assertThat(layers.cutAreas()).isEqualTo(1);
    assertThat(layers.openAreas()).isZero();
  }

  @Test
  void aLakeInACornerTakesTheCorner() throws IOException {
    member("outer", 4, 12, 4, 4, 12, 4);

    assertWater(layers(BOUNDS, "water"), 36);
  }

  @Test
  void aRiverLiesBetweenItsBanks() throws IOException {
    member("outer", -12, 1, 12, 1);
    member("outer", -12, 3, 12, 3);

    assertWater(layers(BOUNDS, "water"), 40);
  }

  @Test
  void aWayWhoseOutsideNodesAreGoneIsCarriedToTheEdge() throws IOException {
    member("outer", -9.5, 4, -5, 4, -5, -4, -9.5, -4);

    assertWater(layers(BOUNDS, "water"), 40);
  }

  @Test
  void aGreatLakeSparesTheCornerWhereTheTownIs() throws IOException {
    member("outer", 4, 12, 4, 4, 12, 4);
    for (int street = 0; street < 8; street++) {
      way("highway", 5, 5 + street / 2.0, 9, 5 + street / 2.0);
    }

    assertWater(layers(BOUNDS, "water"), 400 - 36);
  }

  @Test
  void aForestIsClosedToo() throws IOException {
    member("outer", -12, 4, -5, 4, -5, -4, -12, -4);

    assertThat(layers(BOUNDS, "wood").cover())
        .extracting(OsmLayers.Patch::cover)
        .containsExactly(Cover.FOREST);
  }

  @Test
  void aShoreThatHalvesAnEmptyBoxIsLeftOut() throws IOException {
    member("outer", 1, -12, 1, 12);

    assertThat(layers(BOUNDS, "water").openAreas()).isEqualTo(1);
  }

  @Test
  void anOutlineThatBreaksOffInsideTheBoxIsLeftOut() throws IOException {
    member("outer", -12, 4, -2, 4, -2, 0);

    assertThat(layers(BOUNDS, "water").openAreas()).isEqualTo(1);
  }

  private static void assertWater(OsmLayers layers, double squareUnits) {
    double area = layers.features().water().stream().mapToDouble(w -> w.outline().getArea()).sum();
    assertThat(area / (UNIT_METRES * UNIT_METRES)).isCloseTo(squareUnits, withinPercentage(2));
  }

  private void member(String role, double... points) {
    way("source", points);
    members.append("<member type='way' ref='" + ids + "' role='" + role + "'/>");
  }

  private void way(String key, double... points) {
    ways.append("<way id='").append(++ids).append("'>");
    for (int i = 0; i < points.length; i += 2) {
      ways.append("<nd lon='" + points[i] / 1000 + "' lat='" + points[i + 1] / 1000 + "'/>");
    }
    ways.append("<tag k='").append(key).append("' v='service'/></way>");
  }

  private OsmLayers layers(String bounds, String natural) throws IOException {
    String relation =
        "<relation id='1'><member type='way' ref='999' role='outer'/>"
            + members
            + "<tag k='type' v='multipolygon'/><tag k='natural' v='"
            + natural
            + "'/></relation>";
    Path file =
        Files.writeString(folder.resolve("a.osm"), "<osm>" + bounds + ways + relation + "</osm>");
    return OsmExtract.read(file, new Bounds(-0.01, -0.01, 0.01, 0.01))
        .layers(Grid.invented(200, 200, UNIT_METRES / 10));
  }
}
