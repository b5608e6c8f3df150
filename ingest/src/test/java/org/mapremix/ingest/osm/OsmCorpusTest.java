package org.mapremix.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Grid;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Table;

class OsmCorpusTest {
  private static final Bounds WORLD = new Bounds(-180, -90, 180, 90);
  private static final Bounds SARTHE = new Bounds(0.198, 48.009, 0.206, 48.013);

  @TestFactory
  Stream<DynamicTest> multipolygonsHaveTheExpectedGeometry() {
    Path folder = Prerequisites.data("formats/osm/grid");
    return Table.rows(folder.resolve("expected.tsv")).stream()
        .map(row -> dynamicTest(row.get("file"), () -> checkArea(folder, row)));
  }

  @ParameterizedTest
  @CsvSource({
    "osmorg_sarthe.osm.gz,osmconvert_sarthe.osm.pbf",
    "osmorg_sarthe.osm.gz,d_sarthe_locations_on_ways.osm.pbf",
    "osmorg_sarthe.osm.gz,d_sarthe_multistream.osm.bz2",
    "osmorg_sarthe.osm.gz,d_sarthe_nondense_raw.osm.pbf",
    "d_overpass_body_skel.osm.gz,d_overpass_geom.osm.gz"
  })
  void theSameObjectsDrawTheSameInAnyForm(String one, String other) {
    Path folder = Prerequisites.data("formats/osm");
    Grid grid = gridAt(SARTHE, 40);
    Features expected = OsmExtract.read(folder.resolve(one), SARTHE).layers(grid).features();
    assertThat(expected.buildings()).hasSizeGreaterThan(400);

    for (long smallFileBytes : new long[] {0, Long.MAX_VALUE}) {
      assertThat(
              OsmExtract.read(folder.resolve(other), SARTHE, smallFileBytes)
                  .layers(grid)
                  .features())
          .isEqualTo(expected);
    }
  }

  @Test
  void aLakeKeepsItsFourIslands() {
    Bounds box = new Bounds(1.645, 42.488, 1.67, 42.503);
    Path file = Prerequisites.data("formats/osm/d_lake_with_islands.osm");
    assertThat(OsmExtract.read(file, box).layers(gridAt(box, 100)).features().water())
        .anyMatch(lake -> lake.outline().getNumInteriorRing() == 4);
  }

  private static void checkArea(Path folder, Map<String, String> row) throws ParseException {
    OsmObjects objects = OsmObjects.all(OsmFile.open(folder.resolve(row.get("file"))));
    Geometry shape = onlyArea(objects, false);
    assertThat(shape.isValid()).isTrue();
    assertThat(shape.getNumGeometries()).isEqualTo(Integer.parseInt(row.get("polygons")));
    assertThat(Shapes.polygons(shape).stream().mapToInt(Polygon::getNumInteriorRing).sum())
        .isEqualTo(Integer.parseInt(row.get("holes")));
    assertThat(shape.symDifference(new WKTReader().read(row.get("wkt"))).getArea())
        .isLessThan(1e-14);
    assertSameGround(onlyArea(objects, true), shape);
  }

  private static void assertSameGround(Geometry lines, Geometry shape) {
    assertThat(lines.getDimension()).isOne();
    Envelope box = shape.getEnvelopeInternal();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Coordinate point =
          new Coordinate(
              random.nextDouble(box.getMinX(), box.getMaxX()),
              random.nextDouble(box.getMinY(), box.getMaxY()));
      long around =
          IntStream.range(0, lines.getNumGeometries())
              .filter(
                  line ->
                      RayCrossingCounter.locatePointInRing(
                              point, lines.getGeometryN(line).getCoordinates())
                          == Location.INTERIOR)
              .count();
      assertThat(around % 2 == 1).isEqualTo(shape.contains(Shapes.FACTORY.createPoint(point)));
    }
  }

  private static Geometry onlyArea(OsmObjects objects, boolean painted) {
    List<OsmAreas.Area> areas =
        OsmAreas.of(
            objects, WORLD, tags -> TagRules.isArea(tags) || tags.flag("area"), tags -> painted);
    assertThat(areas).hasSize(1);
    return areas.get(0).shape();
  }

  private static Grid gridAt(Bounds box, int side) {
    int epsg = Crs.utmCode(box.middleLon(), box.middleLat());
    Coordinate middle = Crs.epsg(epsg).fromLonLat(box.middleLon(), box.middleLat());
    return new Grid(side, side, 30, middle.x - 15 * side, middle.y + 15 * side, epsg);
  }
}
