package org.mapremix.rasterize.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.Coverages;
import org.mapremix.testing.Tools;

class MapTilesTest {
  private static final int SIDE = 64;
  private static final int CELL = 30;
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  /** Far from its zone's meridian, so that its north is not the tiles'. */
  private static final Grid TURNED = new Grid(SIDE, SIDE, CELL, 340_000, 6_700_000, 32633);

  private static final Map<String, Grid> GRIDS =
      Map.of(
          "invented",
          Grid.invented(SIDE, SIDE, CELL),
          "turned",
          TURNED,
          "across 180°",
          new Grid(SIDE, SIDE, CELL, 818_500, 8_118_000, 32760));

  @ParameterizedTest
  @ValueSource(strings = {"invented", "turned", "across 180°"})
  void heightsAndTextureLieWhereTheMapHasThem(String name) throws IOException {
    Grid grid = GRIDS.get(name);
    BufferedImage texture = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
    texture.setRGB(0, 0, 2, 1, new int[] {RED, BLUE}, 0, 2);
    MapTiles tiles = new MapTiles(map(grid, Features.NONE), Optional.of(texture));

    for (int column : new int[] {3, 60}) {
      Coordinate place = new GridProjection(grid).toLonLat((column + 0.5) * CELL, 20.5 * CELL);
      double metres = (colourAt(tiles, TileLayer.HEIGHTS, place, 16) & 0xffffff) / 10.0 - 10_000;
      assertThat(metres).isCloseTo(height(column, 20), within(0.5));
      assertThat(colourAt(tiles, TileLayer.TEXTURE, place, 16))
          .isEqualTo(column < SIDE / 2 ? RED : BLUE);
    }
  }

  @Test
  void theShadedMapIsOpaqueUpToItsEdgeAndDrawnAtEveryZoom() throws IOException {
    MapTiles tiles = new MapTiles(map(TURNED, Features.NONE), Optional.empty());
    GridProjection projection = new GridProjection(TURNED);
    Coordinate inside = projection.toLonLat(20, 900);

    assertThat(colourAt(tiles, TileLayer.MAP, inside, 15) >>> 24).isEqualTo(255);
    assertThat(colourAt(tiles, TileLayer.MAP, projection.toLonLat(-20, 900), 15) >>> 24).isZero();
    assertThat(new Pyramid(TURNED).holds(Tile.at(0, 0, 10))).isFalse();
    for (int zoom = 0; zoom <= Tile.MAX_ZOOM; zoom++) {
      assertThat(tiles.draw(TileLayer.MAP, Tile.at(inside.x, inside.y, zoom))).isNotEmpty();
    }
  }

  @Test
  void theGroundIsTheShadedMapWithoutItsFeatures() throws IOException {
    Road road = new Road(Shapes.line(0, 500, 1900, 500), RoadClass.PRIMARY, 9, false, false, false);
    Features features = new Features(List.of(), List.of(road), List.of(), List.of());
    MapTiles tiles = new MapTiles(map(TURNED, features), Optional.empty());
    MapTiles bare = new MapTiles(map(TURNED, Features.NONE), Optional.empty());
    Coordinate onRoad = new GridProjection(TURNED).toLonLat(900, 500);

    assertThat(colourAt(tiles, TileLayer.GROUND, onRoad, 17))
        .isEqualTo(colourAt(bare, TileLayer.MAP, onRoad, 17))
        .isNotEqualTo(colourAt(tiles, TileLayer.MAP, onRoad, 17));
  }

  @ParameterizedTest
  @ValueSource(strings = {"invented", "turned", "across 180°"})
  void theCornersRunClockwiseFromTheNorthWest(String name) {
    List<double[]> corners = new Pyramid(GRIDS.get(name)).corners();

    assertThat(corners.get(1)[0] - corners.get(0)[0]).isBetween(0.01, 0.04);
    assertThat(corners.get(1)[1] - corners.get(2)[1]).isBetween(0.01, 0.02);
    assertThat(corners.get(2)[0] - corners.get(3)[0]).isBetween(0.01, 0.04);
  }

  @Test
  void gdalReadsTheFeaturesBackInPlace(@TempDir Path folder) throws IOException, ParseException {
    Polygon lake =
        Shapes.FACTORY.createPolygon(square(600, 400), new LinearRing[] {square(700, 100)});
    Features features =
        new Features(
            List.of(),
            List.of(
                new Road(Shapes.line(0, 500, 1900, 500), RoadClass.PRIMARY, 9, true, false, false)),
            List.of(new Building(Shapes.FACTORY.createPolygon(square(300, 20)), 7.5)),
            List.of(new WaterBody(lake, false)));
    Tile tile = new Tile(14, 8192, 8192);
    Grid grid = new Grid(SIDE, SIDE, CELL, 0, 0, Grid.WEB_MERCATOR);
    Path file =
        Files.write(
            folder.resolve("14-8192-8192.pbf"),
            new MapTiles(map(grid, features), Optional.empty()).draw(TileLayer.FEATURES, tile));

    String report = Tools.run("ogrinfo", "-al", "-q", "-oo", "METADATA_FILE=", file);

    assertThat(report)
        .contains(
            "class (String) = primary", "bridge (Integer(Boolean)) = 1", "= 7.5", "LINESTRING");
    Geometry water =
        new WKTReader()
            .read(
                report.lines().filter(line -> line.contains("POLYGON")).findFirst().orElseThrow());
    assertThat(water.getArea()).isCloseTo(lake.getArea(), within(1000.0));
    assertThat(water.getEnvelopeInternal().centre().distance(new Coordinate(800, -800)))
        .isLessThan(1);
  }

  private static LinearRing square(double corner, double side) {
    return ((Polygon)
            Shapes.FACTORY.toGeometry(new Envelope(corner, corner + side, corner, corner + side)))
        .getExteriorRing();
  }

  private static int colourAt(MapTiles tiles, TileLayer layer, Coordinate lonLat, int zoom)
      throws IOException {
    Tile tile = Tile.at(lonLat.x, lonLat.y, zoom);
    return ImageIO.read(new ByteArrayInputStream(tiles.draw(layer, tile)))
        .getRGB((int) tile.column(Bounds.unwrap(lonLat.x, tile.lon(0))), (int) tile.row(lonLat.y));
  }

  private static float height(int x, int y) {
    return 500 + 4 * x - 2 * y;
  }

  private static GeoMap map(Grid grid, Features features) {
    return new GeoMap(
        grid,
        new MapInfo(List.of(), Map.of()),
        Raster.of(SIDE, SIDE, MapTilesTest::height),
        ByteRaster.of(SIDE, SIDE, (x, y) -> 0),
        features,
        Coverages.of(grid, features),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
