package org.mapremix.rasterize.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/** Square raw heightmaps of 2ⁿ + 1 samples with RGBA splat maps; several for a very large map. */
final class UnityTerrain {
  static final int MOST_SAMPLES = 4097;

  private static final int LEAST_SAMPLES = 33;
  private static final int CHANNELS = 4;
  private static final int SPLAT_MAPS = (Cover.values().length + CHANNELS - 1) / CHANNELS;

  private UnityTerrain() {}

  static void write(GeoMap map, Path folder, Note note, int mostSamples) throws IOException {
    Grid grid = map.grid();
    int side = LEAST_SAMPLES;
    while (side < Math.min(mostSamples, Math.max(grid.width(), grid.height()))) {
      side = 2 * side - 1;
    }
    int columns = tiles(grid.width(), side);
    int rows = tiles(grid.height(), side);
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
    note.say("In Unity, add a Terrain and choose Terrain Settings > Import Raw.")
        .field("Depth", "Bit 16")
        .field("Resolution", side)
        .field("Byte Order", "Windows")
        .field("Flip Vertically", "off")
        .field("Terrain Size X, Y, Z", east, range.metres(), north);
    note.say("Set the position's X, Y and Z as below. East is +X, north is +Z, a unit is a metre.");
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
        note.field(name, x * east, range.low(), z * north);
      }
    }
    describeSplats(note);
    surface.describe(note);
  }

  private static int tiles(int cells, int side) {
    return Math.max(1, (int) Math.ceil((cells - 1.0) / (side - 1)));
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
