package org.mapremix.ingest.dem;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.formats.FileStart;
import org.mapremix.ingest.formats.ForeignFormat;
import org.mapremix.ingest.packed.PackedFile;

/** An ESRI {@code .flt} or {@code .bil}: bare rows of numbers, described by an {@code .hdr}. */
final class BinaryGrid {
  private static final Pattern ENTRY = Pattern.compile("(?m)^\\h*(\\w+)\\h+(\\S+)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)(e[-+]?\\d+)?");

  private final PackedFile file;
  private final Map<String, String> words = new HashMap<>();
  private final GridHeader header;
  private final int bits;
  private final String type;
  private final long skipped;
  private final int rowBytes;

  private BinaryGrid(PackedFile file, String text) {
    this.file = file;
    Map<String, Double> numbers = new HashMap<>();
    for (Matcher entry = ENTRY.matcher(text.toLowerCase(Locale.ROOT)); entry.find(); ) {
      words.put(entry.group(1), entry.group(2));
      if (NUMBER.matcher(entry.group(2)).matches()) {
        numbers.put(entry.group(1), Double.valueOf(entry.group(2).replace(',', '.')));
      }
    }
    header = new GridHeader(file.path(), numbers);
    boolean flt = hasExtension(file, "flt");
    bits = numbers.getOrDefault("nbits", flt ? 32.0 : 8.0).intValue();
    type = words.getOrDefault("pixeltype", flt ? "float" : bits == 8 ? "unsignedint" : "signedint");
    boolean known =
        type.startsWith("float")
            ? bits == 32
            : type.endsWith("signedint") && (bits == 8 || bits == 16 || bits == 32);
    if (!known || numbers.getOrDefault("nbands", 1.0) != 1) {
      throw bad("its .hdr must describe one band of 8, 16 or 32-bit integers, or of 32-bit floats");
    }
    skipped = Math.max(0, numbers.getOrDefault("skipbytes", 0.0).intValue());
    rowBytes =
        Math.max(
            header.columns() * (bits / Byte.SIZE),
            numbers.getOrDefault("totalrowbytes", 0.0).intValue());
    long length = skipped + (long) rowBytes * header.rows();
    if (length > file.maxBytes() || (length < file.maxBytes() && !file.packed())) {
      throw bad("truncated, or not the file of its .hdr, which describes " + length + " bytes");
    }
  }

  /** Only the name can say so. GTOPO30 calls such a file a .dem, as the USGS does one of text. */
  static boolean recognises(PackedFile file) throws IOException {
    return hasExtension(file, "flt|bil")
        || (hasExtension(file, "dem")
            && file.sidecar(".hdr").isPresent()
            && !FileStart.of(file).bytes().matches("[\\p{Print}\\s]*"));
  }

  static DemFile open(PackedFile file, Optional<Crs> given) throws IOException {
    String text =
        file.sidecar(".hdr")
            .orElseThrow(
                () ->
                    BadInputException.of(
                        file.path(),
                        "an ESRI binary grid needs the .hdr of the same name beside it"));
    if (text.startsWith("ENVI")) {
      throw BadInputException.of(
          file.path(),
          "this is an ENVI raster, which is not read; convert it with: gdal_translate "
              + ForeignFormat.shellWord(file.path().toString())
              + " converted.tif");
    }
    BinaryGrid grid = new BinaryGrid(file, text);
    GridHeader header = grid.header;
    return Placement.byPrj(
        file, header.columns(), header.rows(), header.toCrs(), given, grid::read);
  }

  private static boolean hasExtension(PackedFile file, String extensions) {
    return file.name().matches("(?is).*\\.(" + extensions + ")(\\.gz|\\.bz2)?");
  }

  private Raster read(Window window) throws IOException {
    Raster heights = Raster.zeros(window.width(), window.height());
    int bytes = bits / Byte.SIZE;
    float noData = header.noData();
    boolean floats = type.startsWith("float");
    boolean unsigned = type.startsWith("unsigned");
    ByteBuffer row = ByteBuffer.allocate(window.width() * bytes);
    // M and MSBFIRST, against I and LSBFIRST.
    boolean big = words.getOrDefault("byteorder", "i").startsWith("m");
    row.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    try (DataInputStream in = new DataInputStream(file.open())) {
      in.skipNBytes(skipped + (long) window.top() * rowBytes + (long) window.left() * bytes);
      for (int y = 0; y < window.height(); y++) {
        in.skipNBytes(y == 0 ? 0 : rowBytes - row.capacity());
        in.readFully(row.rewind().array());
        for (int x = 0; x < window.width(); x++) {
          float value = floats ? row.getFloat() : (float) whole(row, unsigned);
          heights.set(x, y, value == noData ? Float.NaN : value);
        }
      }
    }
    return heights;
  }

  private long whole(ByteBuffer row, boolean unsigned) {
    long value = bits == Byte.SIZE ? row.get() : bits == Short.SIZE ? row.getShort() : row.getInt();
    return unsigned ? value & ((1L << bits) - 1) : value;
  }

  private BadInputException bad(String problem) {
    return BadInputException.of(file.path(), problem);
  }
}
