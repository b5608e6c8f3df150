package org.mapremix.ingest.dem;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.packed.PackedFile;

/**
 * An SRTM {@code .hgt}: one degree of signed big-endian metres. Its name gives the centre of the
 * south-west cell, and its length the number of cells.
 */
final class SrtmTile {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d{2})_?([EW])(\\d{3})");

  private record Shape(int columns, int rows) {}

  private static final Map<Long, Shape> SHAPES_BY_LENGTH =
      Map.of(
          2L * 1201 * 1201, new Shape(1201, 1201),
          2L * 3601 * 3601, new Shape(3601, 3601),
          2L * 1801 * 3601, new Shape(1801, 3601));

  private SrtmTile() {}

  static boolean recognises(PackedFile file) {
    return hasExtension(file) || CORNER.matcher(names(file)).lookingAt();
  }

  static boolean hasExtension(PackedFile file) {
    return names(file).toLowerCase(Locale.ROOT).contains(".hgt");
  }

  static DemFile open(PackedFile file) throws IOException {
    Shape shape = shape(file);
    Matcher corner = CORNER.matcher(names(file));
    if (!corner.find()) {
      throw BadInputException.of(
          file.path(), "an .hgt is placed by its name; rename it like N43E007.hgt");
    }
    int south = Integer.parseInt(corner.group(2)) * (corner.group(1).matches("[Ss]") ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * (corner.group(3).matches("[Ww]") ? -1 : 1);
    double across = 1.0 / (shape.columns - 1);
    double down = 1.0 / (shape.rows - 1);
    AffineTransformation toDegrees =
        new AffineTransformation(across, 0, west - across / 2, 0, -down, south + 1 + down / 2);
    DemGrid grid = new DemGrid(shape.columns, shape.rows, toDegrees, Optional.of(Crs.WGS84));
    return new DemFile(file.path(), grid, 1, window -> read(file, shape, window));
  }

  private static String names(PackedFile file) {
    return file.name() + " " + file.path().getFileName();
  }

  private static Shape shape(PackedFile file) throws IOException {
    long length = file.maxBytes();
    if (file.packed()) {
      try (InputStream in = file.open()) {
        length = in.transferTo(OutputStream.nullOutputStream());
      }
    }
    if (!SHAPES_BY_LENGTH.containsKey(length)) {
      throw BadInputException.of(
          file.path(),
          "truncated or not an SRTM tile: "
              + length
              + " bytes are neither 1201 x 1201 nor 3601 x 3601 heights");
    }
    return SHAPES_BY_LENGTH.get(length);
  }

  private static Raster read(PackedFile file, Shape shape, Window window) throws IOException {
    Raster heights = Raster.zeros(window.width(), window.height());
    ByteBuffer row = ByteBuffer.allocate(shape.columns * Short.BYTES);
    try (DataInputStream in = new DataInputStream(file.open())) {
      in.skipNBytes((long) window.top() * row.capacity());
      for (int y = 0; y < window.height(); y++) {
        in.readFully(row.array());
        for (int x = 0; x < window.width(); x++) {
          heights.set(x, y, row.getShort((window.left() + x) * Short.BYTES));
        }
      }
    }
    return heights;
  }
}
