package org.mapremix.ingest.dem;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;

/**
 * The numbers that head an ESRI grid, as text or in an {@code .hdr}.
 *
 * @param values by their keys in lower case
 */
record GridHeader(Path path, Map<String, Double> values) {
  static final int MAX_SIDE = 1 << 21;

  int columns() {
    return side("ncols");
  }

  int rows() {
    return side("nrows");
  }

  /** NaN if there is none. */
  float noData() {
    return values
        .getOrDefault("nodata_value", values.getOrDefault("nodata", Double.NaN))
        .floatValue();
  }

  AffineTransformation toCrs() {
    double across = cell("x");
    double down = cell("y");
    if (across <= 0 || down <= 0) {
      throw BadInputException.of(path, "its cell size must be above 0");
    }
    boolean fromTop = values.containsKey("ulxmap");
    double west = fromTop ? value("ulxmap") - across / 2 : edge("x", across);
    double north = fromTop ? value("ulymap") + down / 2 : edge("y", down) + rows() * down;
    return new AffineTransformation(across, 0, west, 0, -down, north);
  }

  private double cell(String axis) {
    if (values.containsKey(axis + "dim")) {
      return value(axis + "dim");
    }
    return value(values.containsKey("d" + axis) ? "d" + axis : "cellsize");
  }

  private double edge(String axis, double cell) {
    return values.containsKey(axis + "llcenter")
        ? value(axis + "llcenter") - cell / 2
        : value(axis + "llcorner");
  }

  private int side(String key) {
    double cells = value(key);
    if (cells < 1 || cells > MAX_SIDE || cells != Math.rint(cells)) {
      throw BadInputException.of(
          path,
          String.format(Locale.ROOT, "%s must be a whole number from 1 to %,d", key, MAX_SIDE));
    }
    return (int) cells;
  }

  private double value(String key) {
    double value = values.getOrDefault(key, Double.NaN);
    if (!Double.isFinite(value)) {
      throw BadInputException.of(path, "its header has no " + key);
    }
    return value;
  }
}
