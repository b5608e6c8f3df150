package org.mapremix.ingest.dem;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.packed.PackedFile;

/** An ESRI ASCII grid, with the {@code .prj} beside it. Header keys come in any order and case. */
final class AsciiGrid {
  private static final int LONGEST_QUOTE = 24;
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  private final PackedFile file;
  private final GridHeader header;
  private final int columns;
  private final int rows;

  private AsciiGrid(PackedFile file) throws IOException {
    this.file = file;
    try (Words words = new Words(file.openText())) {
      header = new GridHeader(file.path(), header(words));
    }
    columns = header.columns();
    rows = header.rows();
    if (2L * columns * rows > file.maxBytes()) {
      throw bad("truncated: too short for the " + columns + " x " + rows + " cells that it claims");
    }
  }

  static boolean recognises(PackedFile file) throws IOException {
    try (Words words = new Words(file.openText())) {
      return words.next() && KEYS.contains(words.word());
    }
  }

  static DemFile open(PackedFile file, Optional<Crs> given) throws IOException {
    AsciiGrid ascii = new AsciiGrid(file);
    return Placement.byPrj(
        file, ascii.columns, ascii.rows, ascii.header.toCrs(), given, ascii::read);
  }

  /** Leaves {@code words} on the first cell. */
  private Map<String, Double> header(Words words) throws IOException {
    Map<String, Double> values = new HashMap<>();
    while (words.next() && KEYS.contains(words.word())) {
      String key = words.word();
      if (!words.next()) {
        throw bad("truncated in its header");
      }
      values.put(key, number(words));
    }
    return values;
  }

  private Raster read(Window window) throws IOException {
    float noData = header.noData();
    Raster heights = Raster.zeros(window.width(), window.height());
    try (Words words = new Words(file.openText())) {
      header(words);
      boolean more = !words.word().isEmpty();
      for (int y = 0; y < rows; y++) {
        for (int x = 0; x < columns; x++, more = words.next()) {
          if (!more) {
            throw bad("truncated: it ends in row " + (y + 1) + " of " + rows);
          }
          if (y >= window.top()
              && y < window.bottom()
              && x >= window.left()
              && x < window.right()) {
            float value = (float) number(words);
            heights.set(x - window.left(), y - window.top(), value == noData ? Float.NaN : value);
          }
        }
      }
      if (more) {
        throw bad("it holds more than the " + columns + " x " + rows + " cells of its header");
      }
    }
    return heights;
  }

  private double number(Words words) {
    try {
      return words.number();
    } catch (NumberFormatException e) {
      String word = words.word().replaceAll("\\P{Graph}", "?");
      throw bad(
          "'" + word.substring(0, Math.min(LONGEST_QUOTE, word.length())) + "' is not a number");
    }
  }

  private BadInputException bad(String problem) {
    return BadInputException.of(file.path(), problem);
  }
}
