package org.mapremix.rasterize.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/**
 * The README that goes with an export: what the files are, and the numbers an importer asks for.
 */
final class Note {
  private static final int DECIMALS = 4;

  private final StringBuilder text = new StringBuilder();

  /** Starts a paragraph. */
  Note say(String words) {
    text.append('\n').append(words.strip()).append('\n');
    return this;
  }

  /** A line of its own, as a field of an importer or a file's name with what it holds. */
  Note field(String name, Object... values) {
    text.append("  ").append(name).append(": ");
    text.append(Arrays.stream(values).map(Note::show).collect(Collectors.joining(", ")));
    text.append('\n');
    return this;
  }

  /** A number has no exponent and no trailing zeros. */
  static String show(Object value) {
    return value instanceof Number number
        ? BigDecimal.valueOf(number.doubleValue())
            .setScale(DECIMALS, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : value.toString();
  }

  void write(GeoMap map, Path folder) throws IOException {
    if (!map.info().attribution().isEmpty()) {
      say("Credits that must go with these files:");
      map.info().attribution().forEach(credit -> text.append("  ").append(credit).append('\n'));
    }
    Grid grid = map.grid();
    String heading =
        String.format(
            Locale.ROOT,
            "Exported by mapremix from a map of %d x %d cells of %s m.",
            grid.width(),
            grid.height(),
            show(grid.cell()));
    Files.writeString(folder.resolve("README.txt"), heading + "\n" + text);
  }
}
