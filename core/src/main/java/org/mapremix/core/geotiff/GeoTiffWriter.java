package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/** Writes one band on a grid as a striped GeoTIFF. The same values give the same bytes. */
public final class GeoTiffWriter {
  private static final int STRIP_ROWS = 64;
  private static final int HEADER_BYTES = 8;
  private static final int FIELD_BYTES = 12;

  /** How samples are stored, in TIFF's codes. */
  private record Encoding(int bits, int sampleFormat, int compression) {
    static final Encoding PLAIN_FLOATS = new Encoding(32, 3, 1);
    static final Encoding DEFLATED_BYTES = new Encoding(8, 1, 8);
  }

  private record Field(int tag, short type, int count, byte[] value) {}

  private GeoTiffWriter() {}

  /** Float32, uncompressed: heights hardly shrink. */
  public static void write(Raster raster, Grid grid, Path file) throws IOException {
    requireSize(raster.width(), raster.height(), grid);
    write(
        grid,
        Encoding.PLAIN_FLOATS,
        top -> {
          int count = cellsInStrip(grid, top);
          ByteBuffer strip = buffer(count * Float.BYTES);
          strip.asFloatBuffer().put(raster.values(), top * grid.width(), count);
          return strip.array();
        },
        file);
  }

  /** UInt8, deflated. */
  public static void write(ByteRaster raster, Grid grid, Path file) throws IOException {
    requireSize(raster.width(), raster.height(), grid);
    write(
        grid,
        Encoding.DEFLATED_BYTES,
        top -> deflate(raster.values(), top * grid.width(), cellsInStrip(grid, top)),
        file);
  }

  private static void write(Grid grid, Encoding encoding, IntFunction<byte[]> stripAt, Path file)
      throws IOException {
    int count = (grid.height() + STRIP_ROWS - 1) / STRIP_ROWS;
    List<byte[]> strips =
        IntStream.range(0, count).parallel().mapToObj(i -> stripAt.apply(i * STRIP_ROWS)).toList();
    int[] sizes = strips.stream().mapToInt(strip -> strip.length).toArray();
    int[] offsets = new int[count];
    offsets[0] = header(fields(grid, encoding, offsets, sizes)).length;
    for (int i = 1; i < count; i++) {
      offsets[i] = offsets[i - 1] + sizes[i - 1];
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(header(fields(grid, encoding, offsets, sizes)));
      for (byte[] strip : strips) {
        out.write(strip);
      }
    }
  }

  private static List<Field> fields(Grid grid, Encoding encoding, int[] offsets, int[] sizes) {
    return List.of(
        longs(TIFF.TAG_IMAGE_WIDTH, grid.width()),
        longs(TIFF.TAG_IMAGE_HEIGHT, grid.height()),
        shorts(TIFF.TAG_BITS_PER_SAMPLE, encoding.bits),
        shorts(TIFF.TAG_COMPRESSION, encoding.compression),
        shorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1),
        longs(TIFF.TAG_STRIP_OFFSETS, offsets),
        shorts(TIFF.TAG_SAMPLES_PER_PIXEL, 1),
        longs(TIFF.TAG_ROWS_PER_STRIP, STRIP_ROWS),
        longs(TIFF.TAG_STRIP_BYTE_COUNTS, sizes),
        shorts(TIFF.TAG_PLANAR_CONFIGURATION, 1),
        shorts(TIFF.TAG_SAMPLE_FORMAT, encoding.sampleFormat),
        doubles(TiffTags.PIXEL_SCALE, grid.cell(), grid.cell(), 0),
        doubles(TiffTags.TIE_POINTS, 0, 0, 0, grid.west(), grid.north(), 0),
        shorts(TiffTags.GEO_KEYS, GeoKeys.projected(grid.epsg())));
  }

  /** The file's signature, its one directory, and the values too long to stand in that. */
  private static byte[] header(List<Field> fields) {
    int valuesAt = HEADER_BYTES + Short.BYTES + fields.size() * FIELD_BYTES + Integer.BYTES;
    ByteBuffer directory = buffer(valuesAt);
    directory.put((byte) 'I').put((byte) 'I').putShort((short) TIFF.TIFF_MAGIC);
    directory.putInt(HEADER_BYTES).putShort((short) fields.size());
    List<byte[]> parts = new ArrayList<>(List.of(directory.array()));
    for (Field field : fields) {
      directory.putShort((short) field.tag).putShort(field.type).putInt(field.count);
      if (field.value.length <= Integer.BYTES) {
        directory.put(field.value).put(new byte[Integer.BYTES - field.value.length]);
      } else {
        directory.putInt(valuesAt);
        valuesAt += field.value.length;
        parts.add(field.value);
      }
    }
    ByteBuffer header = buffer(valuesAt);
    parts.forEach(header::put);
    return header.array();
  }

  private static Field shorts(int tag, int... values) {
    ByteBuffer bytes = buffer(values.length * Short.BYTES);
    IntStream.of(values).forEach(value -> bytes.putShort((short) value));
    return new Field(tag, TIFF.TYPE_SHORT, values.length, bytes.array());
  }

  private static Field longs(int tag, int... values) {
    ByteBuffer bytes = buffer(values.length * Integer.BYTES);
    bytes.asIntBuffer().put(values);
    return new Field(tag, TIFF.TYPE_LONG, values.length, bytes.array());
  }

  private static Field doubles(int tag, double... values) {
    ByteBuffer bytes = buffer(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    return new Field(tag, TIFF.TYPE_DOUBLE, values.length, bytes.array());
  }

  private static byte[] deflate(byte[] bytes, int from, int count) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(bytes, from, count);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 14];
    while (!deflater.finished()) {
      out.write(chunk, 0, deflater.deflate(chunk));
    }
    deflater.end();
    return out.toByteArray();
  }

  private static int cellsInStrip(Grid grid, int top) {
    return Math.min(STRIP_ROWS, grid.height() - top) * grid.width();
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void requireSize(int width, int height, Grid grid) {
    if (width != grid.width() || height != grid.height()) {
      throw new IllegalArgumentException(width + " x " + height + " values for " + grid);
    }
  }
}
