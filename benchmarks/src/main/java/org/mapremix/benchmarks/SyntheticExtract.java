package org.mapremix.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Writes a sorted PBF of any size through osmium: a lattice of plots, each with a street of six
 * nodes and a house of four. More nodes make it longer to the north, so a box at its south end
 * stays the same.
 */
final class SyntheticExtract {
  static final String SMALL_BOX = "9.40,45.02,9.45,45.06";

  private static final int NODES_PER_PLOT = 10;
  private static final int STREET_NODES = 6;
  private static final int PLOTS_PER_ROW = 1000;

  /** In ten-millionths of a degree, as are the offsets. */
  private static final int PLOT = 10_000;

  private static final int WEST = 90_000_000;
  private static final int SOUTH = 450_000_000;
  private static final int[] HOUSE_EAST = {3000, 4500, 4500, 3000};
  private static final int[] HOUSE_NORTH = {3000, 3000, 4000, 4000};
  private static final int WOBBLE = 400;

  private SyntheticExtract() {}

  static void write(int nodes, Path file) throws IOException {
    Process osmium =
        new ProcessBuilder(
                "osmium", "cat", "-F", "opl", "-f", "pbf,add_metadata=false", "-o", file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Random random = new Random(1);
    int plots = nodes / NODES_PER_PLOT;
    try (Writer out = osmium.outputWriter(StandardCharsets.US_ASCII)) {
      for (int plot = 0; plot < plots; plot++) {
        out.append(nodes(plot, random));
      }
      for (int plot = 0; plot < plots; plot++) {
        out.append(ways(plot));
      }
    }
    if (osmium.onExit().join().exitValue() != 0) {
      throw new IOException("osmium could not write " + file);
    }
  }

  /** A slope under the small box, as an ASCII grid. */
  static void writeDem(Path file) throws IOException {
    StringBuilder text =
        new StringBuilder("ncols 200 nrows 200 xllcorner 9.3 yllcorner 44.95 cellsize 0.001");
    IntStream.range(0, 200 * 200).forEach(cell -> text.append(' ').append(100 + cell % 200));
    Files.writeString(file, text);
  }

  private static StringBuilder nodes(int plot, Random random) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < NODES_PER_PLOT; i++) {
      boolean street = i < STREET_NODES;
      int east = street ? i * PLOT / STREET_NODES : HOUSE_EAST[i - STREET_NODES];
      int north = street ? 0 : HOUSE_NORTH[i - STREET_NODES];
      lines.append('n').append(plot * NODES_PER_PLOT + i + 1);
      lines.append(" x").append(WEST + plot % PLOTS_PER_ROW * PLOT + east + random.nextInt(WOBBLE));
      lines
          .append("e-7 y")
          .append(SOUTH + plot / PLOTS_PER_ROW * PLOT + north + random.nextInt(WOBBLE));
      lines.append("e-7\n");
    }
    return lines;
  }

  private static StringBuilder ways(int plot) {
    int first = plot * NODES_PER_PLOT + 1;
    StringBuilder lines = new StringBuilder();
    lines.append('w').append(2 * plot + 1).append(" Thighway=residential Nn").append(first);
    for (int i = 1; i < STREET_NODES; i++) {
      lines.append(",n").append(first + i);
    }
    lines.append("\nw").append(2 * plot + 2).append(" Tbuilding=yes N");
    for (int i = STREET_NODES; i < NODES_PER_PLOT; i++) {
      lines.append('n').append(first + i).append(',');
    }
    return lines.append('n').append(first + STREET_NODES).append('\n');
  }
}
