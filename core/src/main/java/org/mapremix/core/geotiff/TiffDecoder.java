package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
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
  private static final int JPEG = 7;
  private static final Map<Long, String> FOREIGN_COMPRESSIONS =
      Map.of(34887L, "LERC", 34925L, "LZMA", 50000L, "ZSTD", 50001L, "WebP");
  private static final List<Integer> ENCODING_TAGS =
      List.of(
          TIFF.TAG_BITS_PER_SAMPLE,
          TIFF.TAG_COMPRESSION,
          TIFF.TAG_PREDICTOR,
          TIFF.TAG_SAMPLE_FORMAT);

  private final Path file;
  private final TiffTags tags;
  private final TiffChunks chunks;

  TiffDecoder(Path file, TiffTags tags, TiffChunks chunks) {
    this.chunks = chunks;
    this.file = file;
    this.tags = tags;
  }

  /** The first few bands. Cells that a sparse file does not store are {@code absent}. */
  List<Raster> decode(Rectangle window, int bands, float absent) {
    String compression = FOREIGN_COMPRESSIONS.get(tags.integer(TIFF.TAG_COMPRESSION, 1));
    if (compression != null) {
      throw BadInputException.of(
          file,
          compression + " compression is not supported; use gdal_translate -co COMPRESS=DEFLATE");
    }
    if (chunks.pieces(window, 0).stream().anyMatch(TiffDecoder::overflowsMemory)) {
      throw BadInputException.of(file, "one of its strips or tiles does not fit in memory");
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
      throw BadInputException.of(file, "the TIFF's image data is damaged or of an unknown kind", e);
    }
    return values;
  }

  private void copyJpegs(Piece piece, RandomAccessFile in, Rectangle window, List<Raster> targets)
      throws IOException {
    for (int i = 0; i < piece.sizes().length; i++) {
      byte[] chunk = new byte[piece.sizes()[i]];
      in.seek(piece.offsets()[i]);
      in.readFully(chunk);
      Rectangle cells = new Rectangle(piece.cells());
      cells.y += i * piece.stripRows();
      cells.height = piece.stripRows();
      copy(
          JpegChunk.decode(chunk, cells, tags), cells.intersection(piece.cells()), window, targets);
    }
  }

  private static boolean overflowsMemory(Piece piece) {
    return (long) piece.cells().width * piece.cells().height * Double.BYTES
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
    byte[] start = header.before(piece.sizes());
    int length = Arrays.stream(piece.sizes()).reduce(start.length, Math::addExact);
    byte[] tiff = Arrays.copyOf(start, length);
    for (int i = 0, at = start.length; i < piece.sizes().length; at += piece.sizes()[i++]) {
      in.seek(piece.offsets()[i]);
      in.readFully(tiff, at, piece.sizes()[i]);
    }
    return tiff;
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
