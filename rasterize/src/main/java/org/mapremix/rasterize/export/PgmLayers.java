package org.mapremix.rasterize.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/** The four plain-text PGM pictures of Sedlák's generator, a pixel for each cell. */
final class PgmLayers {
  private static final int WHITE = 255;

  /** The format asks for lines of at most 70 characters. */
  private static final int VALUES_PER_LINE = 11;

  private PgmLayers() {}

  static void write(GeoMap map, Path folder, Note note) throws IOException {
    Grid grid = map.grid();
    HeightRange range = HeightRange.of(map.height());
    write(
        grid,
        HeightRange.TOP_LEVEL,
        (x, y) -> range.level(map.height().get(x, y)),
        folder.resolve("heights.pgm"));
    writeMarks(grid, map.coverage().roads(), folder.resolve("roads.pgm"));
    writeMarks(grid, map.coverage().rivers(), folder.resolve("rivers.pgm"));
    writeMarks(grid, map.coverage().buildings(), folder.resolve("buildings.pgm"));
    note.say(Lattice.cells(grid).describe(grid))
        .say("heights.pgm runs from 0 to 65535, with north at the top.")
        .field("Black in metres", range.low())
        .field("White in metres", range.high())
        .say("roads.pgm, rivers.pgm and buildings.pgm are white on every cell that one touches.")
        .say("This folder is also a sketch: mapremix generate takes it as it is.");
  }

  private static void writeMarks(Grid grid, ByteRaster coverage, Path file) throws IOException {
    write(grid, WHITE, (x, y) -> coverage.get(x, y) > 0 ? WHITE : 0, file);
  }

  private static void write(Grid grid, int white, IntBinaryOperator values, Path file)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("P2\n# mapremix\n" + grid.width() + " " + grid.height() + "\n" + white + "\n");
      StringBuilder row = new StringBuilder();
      for (int y = 0; y < grid.height(); y++) {
        for (int x = 0; x < grid.width(); x++) {
          boolean last = (x + 1) % VALUES_PER_LINE == 0 || x + 1 == grid.width();
          row.append(values.applyAsInt(x, y)).append(last ? '\n' : ' ');
        }
        out.append(row);
        row.setLength(0);
      }
    }
  }
}
