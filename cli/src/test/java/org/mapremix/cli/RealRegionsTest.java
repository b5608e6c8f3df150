package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.feature.Water;
import org.mapremix.core.geotiff.GeoTiff;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Table;
import org.mapremix.testing.Tools;

/** Every real region, whole and by its boxes, against {@code gdalwarp -r cubic}. */
class RealRegionsTest {
  private static final double MOST_MEDIAN_ERROR = 2;

  /** Whole, it has 20 million cells of 30 m, most of them sea. Its boxes check that cell. */
  private static final String LARGEST = "comoros";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> heightsMatchGdalAndGdalOpensEveryFile() {
    Path regions = Prerequisites.data("regions");
    Prerequisites.tool("gdalwarp");
    List<Map<String, String>> rows = Table.rows(regions.resolve("SOURCES.tsv"));
    List<DynamicTest> tests = new ArrayList<>();
    for (Map<String, String> row : rows) {
      Path osm = regions.resolve(row.get("file"));
      if (row.get("resolution").startsWith("vector")) {
        List<Path> dems =
            rows.stream()
                .map(other -> regions.resolve(other.get("file")))
                .filter(file -> file.startsWith(osm.getParent()) && !file.equals(osm))
                .toList();
        for (String bbox : (";" + row.get("mapped_bbox")).split(";", -1)) {
          String name = osm.getParent().getFileName() + " " + bbox;
          tests.add(dynamicTest(name, () -> check(name, dems, osm, bbox)));
        }
      }
    }
    return tests.stream();
  }

  private void check(String name, List<Path> dems, Path osm, String bbox) throws IOException {
    Path out = folder.resolve(name.strip());
    List<String> whole = name.startsWith(LARGEST) ? List.of("--cell", "90") : List.of();
    List<String> area = bbox.isEmpty() ? whole : List.of("--bbox", bbox);
    assertThat(Invocation.of("region", "--dem", dems, "--osm", osm, area, "--out", out).output())
        .contains("roads");
    GeoMap map = MapFolder.read(out);
    assertThat(map.features().roads()).hasSizeGreaterThan(100);
    double median = medianErrorOnLand(map, warp(dems, map.grid()));
    System.out.printf(
        Locale.ROOT,
        "%s: %d x %d cells, median error on land %.3f m%n",
        name,
        map.grid().width(),
        map.grid().height(),
        median);
    assertThat(median).isLessThan(MOST_MEDIAN_ERROR);
    if (bbox.isEmpty()) {
      try (Stream<Path> files = Files.list(out)) {
        files.filter(file -> !file.endsWith("map.json")).forEach(RealRegionsTest::assertGdalOpens);
      }
    }
  }

  private static void assertGdalOpens(Path file) {
    String report =
        file.toString().endsWith(".geojson")
            ? Tools.run("ogrinfo", "-so", "-al", file)
            : Tools.run("gdalinfo", "-checksum", file);
    assertThat(report).doesNotContain("ERROR", "Warning");
  }

  private Raster warp(List<Path> dems, Grid grid) {
    Path warped = folder.resolve("warped.tif");
    Tools.run(
        "gdalwarp",
        List.of("-q", "-overwrite", "-r", "cubic", "-ot", "Float32", "-dstnodata", "nan"),
        List.of("-t_srs", "EPSG:" + grid.epsg(), "-ts", grid.width(), grid.height()),
        List.of("-te", grid.west(), grid.north() - grid.heightMetres()),
        List.of(grid.west() + grid.widthMetres(), grid.north()),
        dems,
        warped);
    return GeoTiff.open(warped).read(0, 0, grid.width(), grid.height());
  }

  /** The flat sea would make any median 0. */
  private static double medianErrorOnLand(GeoMap map, Raster reference) {
    double[] errors =
        IntStream.range(0, map.grid().cells())
            .filter(cell -> map.water().values()[cell] != Water.SEA)
            .mapToDouble(cell -> Math.abs(map.height().values()[cell] - reference.values()[cell]))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return errors[errors.length / 2];
  }
}
