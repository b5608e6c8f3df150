package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.geotiff.TiffChunks.Piece;
import org.mapremix.core.grid.Raster;

/**
 * Decodes a TIFF piece by piece, so that only the result is held whole. TwelveMonkeys fails on a
 * window of a tiled file and on tiles that a sparse file leaves out, so it is given each piece as a
 * small striped TIFF of its own.
 */
final class TiffDecoder {
  private static final ImageReaderSpi READERS = new TIFFImageReaderSpi();
  private static final int UNCOMPRESSED = 1;
  private static final int JPEG = 7;
  private static final int DEFLATE = 8;
  private static final int LZMA = 34925;
  private static final int ZSTD = 50000;

  /** The largest dictionary that GDAL asks of LZMA, with room to spare. */
  private static final int LZMA_KILOBYTES = 80 << 10;

  private static final Map<Long, String> FOREIGN_COMPRESSIONS =
      Map.of(34887L, "LERC", 50001L, "WebP");
  private static final List<Integer> ENCODING_TAGS =
      List.of(
          TIFF.TAG_BITS_PER_SAMPLE,
          TIFF.TAG_COMPRESSION,
          TIFF.TAG_PREDICTOR,
          TIFF.TAG_SAMPLE_FORMAT);

  private final Path name;
  private final TiffTags tags;
  private final TiffChunks chunks;

  TiffDecoder(Path name, TiffTags tags, TiffChunks chunks) {
    this.chunks = chunks;
    this.name = name;
    this.tags = tags;
  }

  /** The first few bands. Cells that a sparse file does not store are {@code absent}. */
  List<Raster> decode(Path file, Rectangle window, int bands, float absent) {
    String compression = FOREIGN_COMPRESSIONS.get(tags.integer(TIFF.TAG_COMPRESSION, 1));
    if (compression != null) {
      throw BadInputException.of(
          name,
          compression + " compression is not supported; use gdal_translate -co COMPRESS=DEFLATE");
    }
    if (chunks.pieces(window, 0).stream().anyMatch(this::overflowsMemory)) {
      throw BadInputException.of(name, "one of its strips or tiles does not fit in memory");
    }
    List<Raster> values =
        Stream.generate(() -> Raster.filled(window.width, window.height, absent))
            .limit(bands)
            .toList();
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      ByteOrder order = in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      for (int plane = 0; plane < (chunks.bandsApart() ? bands : 1); plane++) {
        List<Raster> targets = chunks.bandsApart() ? List.of(values.get(plane)) : values;
        for (Piece piece : chunks.pieces(window, plane)) {
          if (tags.integer(TIFF.TAG_COMPRESSION, 1) == JPEG) {
            copyJpegs(piece, in, window, targets);
          } else {
            copy(samples(alone(piece, in, order)), piece.cells(), window, targets);
          }
        }
      }
    } catch (IOException | RuntimeException e) {
      throw BadInputException.of(name, "the TIFF's image data is damaged or of an unknown kind", e);
    }
    return values;
  }

  private void copyJpegs(Piece piece, RandomAccessFile in, Rectangle window, List<Raster> targets)
      throws IOException {
    for (int i = 0; i < piece.sizes().length; i++) {
      Rectangle cells = new Rectangle(piece.cells());
      cells.y += i * piece.stripRows();
      cells.height = piece.stripRows();
      copy(
          JpegChunk.decode(chunk(piece, i, in), cells, tags),
          cells.intersection(piece.cells()),
          window,
          targets);
    }
  }

  private boolean overflowsMemory(Piece piece) {
    long bands = chunks.bandsApart() ? 1 : tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    long bytes =
        Math.max(Double.BYTES, bands * tags.integer(TIFF.TAG_BITS_PER_SAMPLE, 1) / Byte.SIZE);
    return (long) piece.cells().width * piece.cells().height * bytes
        > Runtime.getRuntime().maxMemory() / 2;
  }

  private byte[] alone(Piece piece, RandomAccessFile in, ByteOrder order) throws IOException {
    int bands = chunks.bandsApart() ? 1 : (int) tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    TiffHeader header =
        new TiffHeader(order, piece.cells().width, piece.cells().height, piece.stripRows());
    header.shorts(TIFF.TAG_SAMPLES_PER_PIXEL, bands);
    if (bands > 1) {
      header.shorts(TIFF.TAG_EXTRA_SAMPLES, new int[bands - 1]);
    }
    ENCODING_TAGS.forEach(tag -> header.shorts(tag, (int) tags.integer(tag, 1)));
    long compression = tags.integer(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    boolean unpack = compression == ZSTD || compression == LZMA;
    long rowBits = (long) piece.cells().width * bands * tags.integer(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int stripBytes = Math.toIntExact((rowBits + Byte.SIZE - 1) / Byte.SIZE * piece.stripRows());
    List<byte[]> strips = new ArrayList<>();
    for (int i = 0; i < piece.sizes().length; i++) {
      strips.add(
          unpack ? asDeflate(chunk(piece, i, in), compression, stripBytes) : chunk(piece, i, in));
    }
    if (unpack) {
      header.shorts(TIFF.TAG_COMPRESSION, DEFLATE);
    }
    int[] sizes = strips.stream().mapToInt(strip -> strip.length).toArray();
    byte[] start = header.before(sizes);
    ByteBuffer tiff =
        ByteBuffer.allocate(Arrays.stream(sizes).reduce(start.length, Math::addExact));
    tiff.put(start);
    strips.forEach(tiff::put);
    return tiff.array();
  }

  private static byte[] chunk(Piece piece, int index, RandomAccessFile in) throws IOException {
    byte[] chunk = new byte[piece.sizes()[index]];
    in.seek(piece.offsets()[index]);
    in.readFully(chunk);
    return chunk;
  }

  /** TwelveMonkeys lacks ZSTD and LZMA, and undoes a predictor only on data that is compressed. */
  private static byte[] asDeflate(byte[] chunk, long compression, int most) throws IOException {
    InputStream packed = new ByteArrayInputStream(chunk);
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    Deflater storing = new Deflater(Deflater.NO_COMPRESSION);
    try (OutputStream out = new DeflaterOutputStream(stored, storing);
        InputStream in =
            compression == ZSTD
                ? new ZstdCompressorInputStream(packed)
                : XZCompressorInputStream.builder()
                    .setInputStream(packed)
                    .setMemoryLimitKiB(LZMA_KILOBYTES)
                    .get()) {
      out.write(in.readNBytes(most));
    } finally {
      storing.end();
    }
    return stored.toByteArray();
  }

  private static java.awt.image.Raster samples(byte[] tiff) throws IOException {
    try (ImageInputStream in = new ByteArrayImageInputStream(tiff)) {
      ImageReader reader = READERS.createReaderInstance(null);
      reader.setInput(in);
      return reader.readRaster(0, null);
    }
  }

  private static void copy(
      java.awt.image.Raster samples, Rectangle cells, Rectangle window, List<Raster> bands) {
    Rectangle shared = cells.intersection(window);
    float[] row = new float[shared.width];
    for (int band = 0; band < bands.size(); band++) {
      for (int y = shared.y; y < shared.y + shared.height; y++) {
        samples.getSamples(shared.x - cells.x, y - cells.y, row.length, 1, band, row);
        int start = (y - window.y) * window.width + shared.x - window.x;
        System.arraycopy(row, 0, bands.get(band).values(), start, row.length);
      }
    }
  }
}
