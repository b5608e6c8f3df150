package org.mapremix.ingest.dem;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.packed.PackedFile;

/** An ESRI ASCII grid, with the {@code .prj} beside it. Header keys come in any order and case. */
final class AsciiGrid {
  private static final int MAX_SIDE = 1 << 21;
  private static final int LONGEST_QUOTE = 24;
  private static final String NO_DATA = "nodata_value";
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
          NO_DATA);
  private static final Pattern VERTICAL_UNIT =
      Pattern.compile("VERT_?CS\\[.*?UNIT\\[\"[^\"]*\",\\s*(\\d+(?:\\.\\d+)?)", Pattern.DOTALL);

  private final PackedFile file;
  private final Map<String, Double> header;
  private final int columns;
  private final int rows;

  private AsciiGrid(PackedFile file) throws IOException {
    this.file = file;
    try (Words words = new Words(file.openText())) {
      header = header(words);
    }
    columns = side("ncols");
    rows = side("nrows");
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
    Optional<String> prj = file.sidecar(".prj");
    DemGrid grid =
        Placement.of(
            ascii.columns, ascii.rows, ascii.toCrs(), () -> Placement.prj(file.path(), prj), given);
    Matcher vertical = VERTICAL_UNIT.matcher(prj.orElse(""));
    double unit =
        vertical.find()
            ? Double.parseDouble(vertical.group(1))
            : Math.min(1, grid.crs().map(Crs::unitMetres).orElse(1.0));
    return new DemFile(file.path(), grid, unit, ascii::read);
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

  private AffineTransformation toCrs() {
    double across = header.containsKey("dx") ? value("dx") : value("cellsize");
    double down = header.containsKey("dy") ? value("dy") : value("cellsize");
    if (across <= 0 || down <= 0) {
      throw bad("its cell size must be above 0");
    }
    return new AffineTransformation(
        across, 0, edge("x", across), 0, -down, edge("y", down) + rows * down);
  }

  private double edge(String axis, double cell) {
    return header.containsKey(axis + "llcenter")
        ? value(axis + "llcenter") - cell / 2
        : value(axis + "llcorner");
  }

  private Raster read(Window window) throws IOException {
    float noData = header.getOrDefault(NO_DATA, Double.NaN).floatValue();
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

  private int side(String key) {
    double cells = value(key);
    if (cells < 1 || cells > MAX_SIDE || cells != Math.rint(cells)) {
      throw bad(
          String.format(Locale.ROOT, "%s must be a whole number from 1 to %,d", key, MAX_SIDE));
    }
    return (int) cells;
  }

  private double value(String key) {
    double value = header.getOrDefault(key, Double.NaN);
    if (!Double.isFinite(value)) {
      throw bad("its header has no " + key);
    }
    return value;
  }

  private BadInputException bad(String problem) {
    return BadInputException.of(file.path(), problem);
  }
}
