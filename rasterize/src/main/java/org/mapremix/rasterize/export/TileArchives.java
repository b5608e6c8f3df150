package org.mapremix.rasterize.export;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.tiles.MapTiles;
import org.mapremix.rasterize.tiles.PlaceTiles;
import org.mapremix.rasterize.tiles.Pyramid;
import org.mapremix.rasterize.tiles.Tile;
import org.mapremix.rasterize.tiles.TileLayer;

/** The shaded map, its Terrain-RGB heights and its names, each as an MBTiles 1.3 file. */
final class TileArchives {
  /** The sharpest zoom is the last that needs no more tiles than this. */
  private static final int MOST_TILES = 1200;

  private static final int ZOOMS_ABOVE_OVERVIEW = 3;
  private static final int TILES_AT_ONCE = 32;
  private static final double MAP_SHARE = 0.7;

  private static final List<String> SCHEMA =
      List.of(
          "PRAGMA application_id = 0x4d504258",
          "PRAGMA journal_mode = OFF",
          "CREATE TABLE metadata (name TEXT, value TEXT)",
          "CREATE TABLE tiles"
              + " (zoom_level INTEGER, tile_column INTEGER, tile_row INTEGER, tile_data BLOB)",
          "CREATE UNIQUE INDEX tile_index ON tiles (zoom_level, tile_column, tile_row)");

  private final GeoMap map;
  private final MapTiles painter;
  private final Pyramid pyramid;
  private final int minZoom;

  private TileArchives(GeoMap map) {
    this.map = map;
    painter = MapTiles.withoutTexture(map);
    pyramid = new Pyramid(map.grid());
    minZoom = Math.max(0, pyramid.overviewZoom() - ZOOMS_ABOVE_OVERVIEW);
  }

  static void write(GeoMap map, Path folder, Note note, Progress progress) throws IOException {
    TileArchives archives = new TileArchives(map);
    int maxZoom = archives.sharpest(archives.pyramid.maxZoom(TileLayer.HEIGHTS));
    int heightsZoom = archives.sharpest(archives.pyramid.maxZoom(TileLayer.HEIGHTS) - 1);
    archives.write(TileLayer.MAP, maxZoom, folder, progress.part(0, MAP_SHARE));
    archives.write(TileLayer.HEIGHTS, heightsZoom, folder, progress.part(MAP_SHARE, 1));
    note.say("The map was resampled into Web Mercator tiles of 256 pixels, as PNG.")
        .field("bounds", archives.pyramid.bounds().withinWorld().edges().toArray())
        .say("map.mbtiles is the shaded map. QGIS, GDAL and tile servers open it as it is.")
        .field("zooms", archives.minZoom, maxZoom)
        .say(
            "heights.mbtiles is Terrain-RGB: metres = -10000 + 0.1 x (65536 R + 256 G + B)."
                + " Give a raster-dem source in MapLibre the bounds above and these.")
        .field("encoding", "mapbox")
        .field("tileSize", Tile.SIZE)
        .field("minzoom", archives.minZoom)
        .field("maxzoom", heightsZoom);
    if (!map.features().places().isEmpty()) {
      archives.writePlaces(maxZoom, folder);
      note.say("places.mbtiles has the names, as vector tiles of points in the layer places.");
    }
  }

  private int sharpest(int wanted) {
    int zoom = minZoom;
    while (zoom < wanted && tiles(zoom + 1).size() <= MOST_TILES) {
      zoom++;
    }
    return zoom;
  }

  /** Columns wrap round for a map that crosses the 180th meridian. */
  private List<Tile> tiles(int zoom) {
    Bounds bounds = pyramid.bounds();
    Tile first = Tile.at(bounds.west(), bounds.north(), zoom);
    Tile last = Tile.at(bounds.east(), bounds.south(), zoom);
    List<Tile> tiles = new ArrayList<>();
    for (int y = Math.max(0, first.y()); y <= Math.min((1 << zoom) - 1, last.y()); y++) {
      for (int i = 0; i <= Math.floorMod(last.x() - first.x(), 1 << zoom); i++) {
        tiles.add(new Tile(zoom, (first.x() + i) % (1 << zoom), y));
      }
    }
    return tiles.stream().filter(pyramid::holds).toList();
  }

  private void write(TileLayer layer, int maxZoom, Path folder, Progress progress)
      throws IOException {
    List<Tile> tiles =
        IntStream.rangeClosed(minZoom, maxZoom)
            .mapToObj(this::tiles)
            .flatMap(List::stream)
            .toList();
    if (tiles.isEmpty()) {
      throw new BadInputException("the map lies nearer a pole than Web Mercator tiles reach");
    }
    Map<String, String> entries = metadata(layer.tag(), maxZoom);
    if (layer == TileLayer.HEIGHTS) {
      entries.put("encoding", "mapbox");
    }
    store(
        folder.resolve(layer.tag() + ".mbtiles"),
        entries,
        tiles,
        tile -> painter.draw(layer, tile),
        progress);
  }

  private void writePlaces(int maxZoom, Path folder) throws IOException {
    Map<Tile, byte[]> tiles = new LinkedHashMap<>();
    for (int zoom = minZoom; zoom <= maxZoom; zoom++) {
      tiles.putAll(PlaceTiles.draw(map.features().places(), pyramid, zoom));
    }
    Map<String, String> entries = metadata(PlaceTiles.LAYER, maxZoom);
    entries.put("format", "pbf");
    entries.put("type", "overlay");
    JsonMapper json = new JsonMapper();
    ObjectNode layers = json.createObjectNode();
    layers
        .putArray("vector_layers")
        .addObject()
        .put("id", PlaceTiles.LAYER)
        .set("fields", json.valueToTree(new TreeMap<>(PlaceTiles.FIELDS)));
    entries.put("json", layers.toString());
    store(
        folder.resolve(PlaceTiles.LAYER + ".mbtiles"),
        entries,
        List.copyOf(tiles.keySet()),
        tile -> gzip(tiles.get(tile)),
        Progress.SILENT);
  }

  private static byte[] gzip(byte[] tile) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packer = new GZIPOutputStream(bytes)) {
      packer.write(tile);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void store(
      Path file,
      Map<String, String> metadata,
      List<Tile> tiles,
      Function<Tile, byte[]> drawing,
      Progress progress)
      throws IOException {
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        Statement statement = database.createStatement()) {
      for (String sql : SCHEMA) {
        statement.execute(sql);
      }
      database.setAutoCommit(false);
      insertMetadata(database, metadata);
      for (int i = 0; i < tiles.size(); i += TILES_AT_ONCE) {
        progress.update("drawing tiles", i / (double) tiles.size());
        insertTiles(database, drawing, tiles.subList(i, Math.min(tiles.size(), i + TILES_AT_ONCE)));
      }
      database.commit();
    } catch (SQLException e) {
      throw new IOException("cannot write " + file, e);
    }
  }

  private Map<String, String> metadata(String name, int maxZoom) {
    Bounds bounds = pyramid.bounds();
    Bounds box = bounds.withinWorld();
    Map<String, String> entries = new TreeMap<>();
    entries.put("name", "mapremix " + name);
    entries.put("format", "png");
    entries.put("type", "baselayer");
    entries.put("minzoom", Integer.toString(minZoom));
    entries.put("maxzoom", Integer.toString(maxZoom));
    entries.put(
        "bounds",
        String.format(
            Locale.ROOT, "%.7f,%.7f,%.7f,%.7f", box.west(), box.south(), box.east(), box.north()));
    entries.put(
        "center",
        String.format(
            Locale.ROOT,
            "%.7f,%.7f,%d",
            Bounds.unwrap(bounds.middleLon(), 0),
            bounds.middleLat(),
            Math.min(maxZoom, pyramid.overviewZoom())));
    // Viewers show this entry as HTML.
    entries.put(
        "attribution",
        String.join("; ", map.info().attribution()).replace("&", "&amp;").replace("<", "&lt;"));
    return entries;
  }

  private static void insertMetadata(Connection database, Map<String, String> entries)
      throws SQLException {
    try (PreparedStatement insert =
        database.prepareStatement("INSERT INTO metadata VALUES (?, ?)")) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        insert.setString(1, entry.getKey());
        insert.setString(2, entry.getValue());
        insert.executeUpdate();
      }
    }
  }

  /** MBTiles counts rows from the south. */
  private static void insertTiles(
      Connection database, Function<Tile, byte[]> drawing, List<Tile> tiles) throws SQLException {
    List<byte[]> pictures = tiles.parallelStream().map(drawing).toList();
    try (PreparedStatement insert =
        database.prepareStatement("INSERT INTO tiles VALUES (?, ?, ?, ?)")) {
      for (int i = 0; i < tiles.size(); i++) {
        Tile tile = tiles.get(i);
        insert.setInt(1, tile.zoom());
        insert.setInt(2, tile.x());
        insert.setInt(3, (1 << tile.zoom()) - 1 - tile.y());
        insert.setBytes(4, pictures.get(i));
        insert.executeUpdate();
      }
    }
  }
}
