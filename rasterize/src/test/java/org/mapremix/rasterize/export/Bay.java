package org.mapremix.rasterize.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.region.MapAssembler;
import org.mapremix.testing.Tools;

/**
 * A map that no turn or flip leaves the same. Its ground is a plane that rises fast to the east and
 * slowly to the south, out of a sea in the north-west. The east third is forest.
 */
final class Bay {
  static final Grid GRID = new Grid(90, 60, 20, 500_000, 5_000_000, 32632);
  static final int RED = 0xc82828;
  static final int GREEN = 0x28a03c;

  private Bay() {}

  /** At map metres east and south. */
  static double height(double x, double y) {
    return 0.2 * x + 0.05 * y - 40;
  }

  /** Its texture is red in the north-east quarter and green elsewhere. */
  static GeoMap map() {
    return bare()
        .withCover(ByteRaster.of(90, 60, (x, y) -> (x >= 60 ? Cover.FOREST : Cover.MEADOW).code()))
        .withTexture(Colours.of(90, 60, (x, y) -> x >= 45 && y < 30 ? RED : GREEN));
  }

  /** Without cover or texture. */
  static GeoMap bare() {
    Raster heights = Raster.of(90, 60, (x, y) -> height(20 * x + 10, 20 * y + 10));
    ByteRaster water =
        ByteRaster.of(
            90,
            60,
            (x, y) -> heights.get(x, y) < 0 ? Water.SEA : inLake(x, y) ? Water.LAKE : Water.LAND);
    Features features =
        new Features(
            List.of(new River(Shapes.line(700, 310, 130, 310), 8, false, false)),
            List.of(
                road(false, 400, 1010, 1010, 1010, 1700, 1010),
                road(false, 1010, 1010, 1010, 700),
                road(true, 1010, 700, 1010, 100)),
            List.of(
                new Building(
                    (Polygon) Shapes.FACTORY.toGeometry(new Envelope(1500, 1520, 200, 210)), 12)),
            List.of());
    return MapAssembler.assemble(
        GRID, new MapInfo(List.of("<b>Survey</b> & sons"), Map.of()), heights, water, features);
  }

  /** The numbers of a field in an export's note. */
  static double[] noted(Path folder, String field) throws IOException {
    String start = "  " + field + ": ";
    String line =
        Files.readAllLines(folder.resolve("README.txt")).stream()
            .filter(text -> text.startsWith(start))
            .findFirst()
            .orElseThrow();
    return Arrays.stream(line.substring(start.length()).split(", ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** The bands of a pixel, as GDAL reads them. */
  static int[] pixel(Path picture, int x, int y) {
    return Tools.run("gdallocationinfo", "-valonly", picture, x, y)
        .lines()
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  /** A ring of water round an island. */
  private static boolean inLake(int x, int y) {
    int distance = Math.max(Math.abs(x - 30), Math.abs(y - 35));
    return distance > 1 && distance < 5;
  }

  private static Road road(boolean tunnel, double... xy) {
    return new Road(Shapes.line(xy), RoadClass.PRIMARY, 9, false, tunnel, false);
  }
}
