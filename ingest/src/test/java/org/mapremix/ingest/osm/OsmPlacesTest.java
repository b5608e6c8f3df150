package org.mapremix.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.grid.Grid;
import org.mapremix.testing.Tools;

class OsmPlacesTest {
  private static final Grid GRID = Grid.invented(100, 100, 30);
  private static final String XML =
      """
      <osm version="0.6">
        <node id="1" lon="0" lat="0"><tag k="place" v="village"/><tag k="name" v="Ash &amp;&#10; Elm"/></node>
        <node id="2" lon="0.01" lat="0.01"><tag k="natural" v="peak"/><tag k="name" v="Tor"/><tag k="ele" v="412 m"/></node>
        <node id="3" lon="0.02" lat="0"><tag k="place" v="town"/><tag k="name" v="Outside"/></node>
        <node id="4" lon="0.001" lat="0"><tag k="amenity" v="pub"/><tag k="name" v="The Swan"/></node>
        <node id="5" lon="0.001" lat="0.001"/>
        <node id="6" lon="0.005" lat="0.001"/>
        <way id="1"><nd ref="1"/><nd ref="4"/><nd ref="5"/><nd ref="1"/><tag k="place" v="hamlet"/><tag k="name" v="Ash &amp; Elm"/></way>
        <way id="2"><nd ref="4"/><nd ref="5"/><nd ref="6"/><nd ref="4"/></way>
        <way id="3"><nd ref="1"/><nd ref="4"/><tag k="waterway" v="stream"/><tag k="name" v="Wey"/></way>
        <way id="4"><nd ref="4"/><nd ref="3"/><tag k="waterway" v="river"/><tag k="name" v="Wey"/></way>
        <relation id="1"><member type="way" ref="2" role="outer"/><tag k="type" v="multipolygon"/><tag k="natural" v="water"/><tag k="name" v="Mere"/></relation>
      </osm>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"osm, 1000000", "osm, 0", "pbf, 1000000", "pbf, 0"})
  void eachNamedPlaceOnTheGridBecomesOnePoint(String format, long smallFileBytes)
      throws IOException {
    Path file = Files.writeString(folder.resolve("places.osm"), XML);
    if (format.equals("pbf")) {
      Tools.run("osmium", "cat", file, "-o", folder.resolve("places.pbf"));
    }

    List<Place> places =
        OsmExtract.read(
                folder.resolve("places." + format),
                new GridProjection(GRID).bounds(0),
                smallFileBytes)
            .layers(GRID)
            .features()
            .places();

    assertThat(places)
        .extracting(Place::name, Place::kind)
        .containsExactly(
            tuple("Ash & Elm", PlaceKind.VILLAGE),
            tuple("Tor", PlaceKind.PEAK),
            tuple("Mere", PlaceKind.LAKE),
            tuple("Wey", PlaceKind.RIVER));
    assertThat(places.get(0).x()).isCloseTo(1500, within(0.1));
    assertThat(places.get(1).elevation()).isEqualTo(412);
    assertThat(places.get(3).size()).as("up to the edge").isCloseTo(1500, within(0.1));
  }
}
