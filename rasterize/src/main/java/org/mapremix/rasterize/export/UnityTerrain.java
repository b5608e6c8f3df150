package org.mapremix.rasterize.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.rasterize.export.scene.BareGround;
import org.mapremix.rasterize.export.scene.Frame;

/** Square raw heightmaps of 2ⁿ + 1 samples with RGBA splat maps; several for a very large map. */
final class UnityTerrain {
  static final int MOST_SAMPLES = 4097;

  /** The greatest width or length of one terrain that Unity's editor takes, and its height. */
  private static final double MOST_METRES = 100_000;

  private static final double MOST_HEIGHT = 10_000;

  private static final int LEAST_SAMPLES = 33;
  private static final int CHANNELS = 4;
  private static final int SPLAT_MAPS = (Cover.values().length + CHANNELS - 1) / CHANNELS;

  private UnityTerrain() {}

  static void write(GeoMap map, Path folder, Note note, int mostSamples) throws IOException {
    Grid grid = map.grid();
    int columns = tiles(grid.width(), grid.cell(), mostSamples);
    int rows = tiles(grid.height(), grid.cell(), mostSamples);
    int side = LEAST_SAMPLES;
    while (columns * (side - 1) + 1 < grid.width() || rows * (side - 1) + 1 < grid.height()) {
      side = 2 * side - 1;
    }
    Lattice whole = Lattice.spanning(grid, columns * (side - 1) + 1, rows * (side - 1) + 1);
    HeightRange range = HeightRange.of(map.height());
    Surface surface = new Surface(map);
    double east = whole.across().length() / columns * grid.cell();
    double north = whole.down().length() / rows * grid.cell();

    note.say(whole.describe(grid));
    if (columns * rows > 1) {
      note.say(
          "It was tiled: "
              + columns
              + " from west to east by "
              + rows
              + " from south to north. Tiles share their edge samples and these settings.");
    }
    if (range.metres() > MOST_HEIGHT) {
      note.say(
          "The heights span more than the 10,000 m that Unity's editor lets a terrain have. Type"
              + " 10000 for the size's Y, and scale the position's Y to match; level.json will"
              + " then not fit the terrain.");
    }
    note.say(
        "To build the level, copy this folder into Assets, select level.json and choose Assets >"
            + " Build mapremix Level. A project needs only one copy of ImportLevel.cs.");
    note.say("Or, for the terrain alone, add a Terrain and choose Terrain Settings > Import Raw.")
        .field("Depth", "Bit 16")
        .field("Resolution", side)
        .field("Byte Order", "Windows")
        .field("Flip Vertically", "off")
        .field("Terrain Size X, Y, Z", east, range.metres(), north);
    note.say("Set the position's X, Y and Z as below. East is +X, north is +Z, a unit is a metre.");
    Colours bare = BareGround.of(map);
    List<Map<String, Object>> placed = new ArrayList<>();
    for (int z = 0; z < rows; z++) {
      for (int x = 0; x < columns; x++) {
        Lattice tile =
            new Lattice(
                whole.across().part(x * (side - 1), side),
                whole.down().part((rows - 1 - z) * (side - 1), side));
        String suffix = columns * rows > 1 ? "_" + x + "_" + z : "";
        String name = "height" + suffix + ".raw";
        range.writeRaw(tile.sample(map.height()), /* southFirst= */ true, folder.resolve(name));
        writeSplats(surface, tile.between(), folder, suffix);
        surface.writePictures(tile.between(), folder, suffix);
        Images.writePng(
            tile.between().sample(bare).image(), folder.resolve("ground" + suffix + ".png"));
        note.field(name, x * east, range.low(), z * north);
        placed.add(
            new TreeMap<>(
                Map.of("suffix", suffix, "position", List.of(x * east, range.low(), z * north))));
      }
    }
    describeSplats(note);
    surface.describe(note);
    Coordinate southWest =
        new Coordinate(
            whole.across().at(0) * grid.cell(), whole.down().at(whole.height() - 1) * grid.cell());
    Level.write(
        map,
        new Frame(Frame.Axes.UP_NORTH, southWest, 1),
        Map.of(
            "resolution",
            side,
            "size",
            List.of(east, range.metres(), north),
            "layers",
            Arrays.stream(Cover.values()).map(Surface::name).toList(),
            "tiles",
            placed),
        folder,
        note);
    Level.copyScript("ImportLevel.cs", folder);
  }

  private static int tiles(int cells, double cell, int mostSamples) {
    return (int) Math.ceil(Math.max((cells - 1.0) / (mostSamples - 1), cells * cell / MOST_METRES));
  }

  private static void writeSplats(Surface surface, Lattice pixels, Path folder, String suffix)
      throws IOException {
    for (int splat = 0; splat < SPLAT_MAPS; splat++) {
      int first = splat * CHANNELS;
      Png.write(
          pixels,
          BufferedImage.TYPE_4BYTE_ABGR,
          (x, y, band) -> surface.weight(first + band, pixels, x, y),
          folder.resolve("splat" + splat + suffix + ".png"));
    }
  }

  private static void describeSplats(Note note) {
    note.say(
        "The splat maps hold one terrain layer's weight in each of R, G, B and A, and add up to 255."
            + " Import them with sRGB and Alpha Is Transparency off.");
    for (int splat = 0; splat < SPLAT_MAPS; splat++) {
      note.field(
          "splat" + splat,
          Arrays.stream(Cover.values())
              .skip((long) splat * CHANNELS)
              .limit(CHANNELS)
              .map(Surface::name)
              .toArray());
    }
  }
}
