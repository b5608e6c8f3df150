package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  /** How samples are stored, in TIFF's codes. */
  private record Encoding(int bits, int sampleFormat, int compression) {
    static final Encoding PLAIN_FLOATS = new Encoding(32, 3, 1);
    static final Encoding DEFLATED_BYTES = new Encoding(8, 1, 8);
  }

  private GeoTiffWriter() {}

  /** Float32, uncompressed: heights hardly shrink. */
  public static void write(Raster raster, Grid grid, Path file) throws IOException {
    requireSize(raster.width(), raster.height(), grid);
    write(
        grid,
        Encoding.PLAIN_FLOATS,
        top -> {
          int count = cellsInStrip(grid, top);
          ByteBuffer strip = ByteBuffer.allocate(count * Float.BYTES).order(ORDER);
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
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(header(grid, encoding).before(sizes));
      for (byte[] strip : strips) {
        out.write(strip);
      }
    }
  }

  private static TiffHeader header(Grid grid, Encoding encoding) {
    TiffHeader header = new TiffHeader(ORDER, grid.width(), grid.height(), STRIP_ROWS);
    header.shorts(TIFF.TAG_BITS_PER_SAMPLE, encoding.bits);
    header.shorts(TIFF.TAG_COMPRESSION, encoding.compression);
    header.shorts(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    header.shorts(TIFF.TAG_PLANAR_CONFIGURATION, 1);
    header.shorts(TIFF.TAG_SAMPLE_FORMAT, encoding.sampleFormat);
    header.doubles(TiffTags.PIXEL_SCALE, grid.cell(), grid.cell(), 0);
    header.doubles(TiffTags.TIE_POINTS, 0, 0, 0, grid.west(), grid.north(), 0);
    header.shorts(TiffTags.GEO_KEYS, GeoKeys.projected(grid.epsg()));
    return header;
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

  private static void requireSize(int width, int height, Grid grid) {
    if (width != grid.width() || height != grid.height()) {
      throw new IllegalArgumentException(width + " x " + height + " values for " + grid);
    }
  }
}
