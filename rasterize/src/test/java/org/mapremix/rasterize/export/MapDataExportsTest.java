package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.ingest.osm.OsmExtract;
import org.mapremix.testing.Tools;

/** osmium, GDAL and SQLite read the exports that have a place on Earth. */
class MapDataExportsTest {
  private static final GridProjection PROJECTION = new GridProjection(Bay.GRID);

  @TempDir Path folder;

  @Test
  void osmiumFindsWholeWaysWithTheirTagsAndOneNodeAtAJunction() throws IOException {
    Path file = osm();

    Tools.run("osmium", "check-refs", "-r", file);
    List<String> objects =
        Tools.run("osmium", "cat", "-f", "opl,add_metadata=false", file).lines().toList();
    Coordinate junction = PROJECTION.toLonLat(1010, 1010);
    String place =
        String.format(Locale.ROOT, " x%.7f y%.7f", junction.x, junction.y)
            .replaceAll("0+( |$)", "$1");
    List<String> nodes = objects.stream().filter(line -> line.endsWith(place)).toList();
    assertThat(nodes).hasSize(1);
    String node = nodes.get(0).substring(0, nodes.get(0).indexOf(' '));
    assertThat(objects)
        .filteredOn(line -> line.matches("w.*highway=primary.*" + node + "\\b.*"))
        .hasSize(2);
    assertThat(String.join("\n", objects))
        .contains(
            "tunnel=yes", "waterway=river,width=8", "building=yes,height=12", "landuse=forest");
  }

  @Test
  void gdalAssemblesTheLakeWithItsIslandWhereItLies() throws IOException {
    String lake =
        Tools.run(
            "ogrinfo",
            List.of("-q", "-dialect", "sqlite", osm(), "-sql"),
            "SELECT ST_NumInteriorRing(ST_GeometryN(geometry, 1)) AS islands,"
                + " CAST(round(ST_X(ST_Transform(ST_Centroid(geometry), 32632))) AS INTEGER) AS x,"
                + " CAST(round(ST_Y(ST_Transform(ST_Centroid(geometry), 32632))) AS INTEGER) AS y"
                + " FROM multipolygons WHERE \"natural\" = 'water'");

    assertThat(lake).contains("islands (Integer) = 1", "= 500610", "= 4999290");
  }

  @Test
  void theCoastlineHasTheLandOnItsLeftAndStopsAtTheEdge() throws IOException {
    List<LineString> coast =
        OsmExtract.read(osm(), PROJECTION.bounds(0)).layers(Bay.GRID).coastline();

    assertThat(coast).hasSize(1);
    assertThat(coast.get(0).getStartPoint().getY()).as("it runs south").isLessThan(1);
    assertThat(coast.get(0).getCoordinates())
        .allMatch(point -> Math.abs(Bay.height(point.x, point.y)) < 4);
  }

  @Test
  void aLongLineIsSplitIntoWaysThatShareTheirEnds() {
    OsmGraph graph = new OsmGraph(Bay.GRID);

    graph.addLine(
        IntStream.range(0, 2500).mapToObj(i -> new Coordinate(i, 0)).toArray(Coordinate[]::new),
        Map.of());

    assertThat(graph.ways()).extracting(way -> way.nodes().length).containsExactly(2000, 501);
    assertThat(graph.nodes()).hasSize(2500);
  }

  @Test
  void gdalFindsSeaAndHeightsInTheirPlacesInTheTiles() throws IOException {
    Path out = Files.createDirectory(folder.resolve("why? 100% #1"));
    ExportFormat.MBTILES.write(Bay.map(), out, Progress.SILENT);
    Path map = Files.move(out.resolve("map.mbtiles"), folder.resolve("map.mbtiles"));
    Path heights = Files.move(out.resolve("heights.mbtiles"), folder.resolve("heights.mbtiles"));

    int[] sea = at(map, 50, 100);
    int[] forest = at(map, 1650, 800);
    assertThat(sea[2]).isGreaterThan(sea[1]);
    assertThat(forest[1]).isGreaterThan(forest[2]);
    for (int[] point : new int[][] {{300, 1000}, {1600, 150}}) {
      int[] rgb = at(heights, point[0], point[1]);
      assertThat(-10_000 + 0.1 * (65_536 * rgb[0] + 256 * rgb[1] + rgb[2]))
          .isCloseTo(Bay.height(point[0], point[1]), within(2.0));
    }
    assertThat(Tools.run("sqlite3", map, "PRAGMA integrity_check; SELECT * FROM metadata"))
        .contains("ok", "format|png", "name|mapremix map", "attribution|&lt;b>Survey");
  }

  private static int[] at(Path tiles, double x, double y) {
    Coordinate place = PROJECTION.toLonLat(x, y);
    return Tools.run("gdallocationinfo", "-valonly", "-wgs84", tiles, place.x, place.y)
        .lines()
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private Path osm() throws IOException {
    ExportFormat.OSM.write(Bay.map(), folder, Progress.SILENT);
    assertThat(folder.resolve("README.txt")).content().contains("NEVER UPLOAD");
    return folder.resolve("map.osm.pbf");
  }
}
