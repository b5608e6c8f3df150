package org.mapremix.core.geotiff;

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
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.geotiff.TiffChunks.Piece;
import org.mapremix.core.grid.Raster;

/**
 * Decodes the first band of a TIFF piece by piece, so that only the result is held whole.
 * TwelveMonkeys fails on a window of a tiled file and on tiles that a sparse file leaves out, so it
 * is given each piece as a small striped TIFF of its own.
 */
final class TiffDecoder {
  private static final ImageReaderSpi READERS = new TIFFImageReaderSpi();
  private static final int BANDS_APART = 2;
  private static final Map<Long, String> FOREIGN_COMPRESSIONS =
      Map.of(7L, "JPEG", 34887L, "LERC", 34925L, "LZMA", 50000L, "ZSTD", 50001L, "WebP");
  private static final List<Integer> ENCODING_TAGS =
      List.of(
          TIFF.TAG_BITS_PER_SAMPLE,
          TIFF.TAG_COMPRESSION,
          TIFF.TAG_PREDICTOR,
          TIFF.TAG_SAMPLE_FORMAT);

  private final Path file;
  private final TiffTags tags;

  TiffDecoder(Path file, TiffTags tags) {
    this.file = file;
    this.tags = tags;
  }

  /** Cells of the window that lie in none of the pieces are {@code absent}. */
  Raster decode(Rectangle window, List<Piece> pieces, float absent) {
    String compression = FOREIGN_COMPRESSIONS.get(tags.integer(TIFF.TAG_COMPRESSION, 1));
    if (compression != null) {
      throw BadInputException.of(
          file,
          compression + " compression is not supported; use gdal_translate -co COMPRESS=DEFLATE");
    }
    if (pieces.stream().anyMatch(TiffDecoder::overflowsMemory)) {
      throw BadInputException.of(file, "one of its strips or tiles does not fit in memory");
    }
    Raster values = Raster.filled(window.width, window.height, absent);
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      ByteOrder order = in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      for (Piece piece : pieces) {
        copy(alone(piece, in, order), piece.cells(), window, values);
      }
    } catch (IOException | RuntimeException e) {
      throw BadInputException.of(file, "the TIFF's image data is damaged or of an unknown kind", e);
    }
    return values;
  }

  private static boolean overflowsMemory(Piece piece) {
    return (long) piece.cells().width * piece.cells().height * Double.BYTES
        > Runtime.getRuntime().maxMemory() / 2;
  }

  private byte[] alone(Piece piece, RandomAccessFile in, ByteOrder order) throws IOException {
    boolean apart = tags.integer(TIFF.TAG_PLANAR_CONFIGURATION, 1) == BANDS_APART;
    int bands = apart ? 1 : (int) tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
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

  private static void copy(byte[] tiff, Rectangle cells, Rectangle window, Raster values)
      throws IOException {
    try (ImageInputStream in = new ByteArrayImageInputStream(tiff)) {
      ImageReader reader = READERS.createReaderInstance(null);
      reader.setInput(in);
      var samples = reader.readRaster(0, null);
      Rectangle shared = cells.intersection(window);
      float[] row = new float[shared.width];
      for (int y = shared.y; y < shared.y + shared.height; y++) {
        samples.getSamples(shared.x - cells.x, y - cells.y, row.length, 1, 0, row);
        int start = (y - window.y) * window.width + shared.x - window.x;
        System.arraycopy(row, 0, values.values(), start, row.length);
      }
    }
  }
}
