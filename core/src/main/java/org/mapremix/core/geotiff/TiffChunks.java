package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapremix.core.BadInputException;

/**
 * The strips or tiles of a TIFF. Making one checks that the file is long enough for all that its
 * header claims, before any memory is spent on that.
 */
final class TiffChunks {
  private static final int MAX_SIDE = 1 << 21;
  private static final long MAX_CHUNK_CELLS = 150_000_000;
  private static final int MAX_BANDS = 16;
  private static final int UNCOMPRESSED = 1;
  private static final int BANDS_APART = 2;

  /** No compression shrinks anything this much; ZSTD comes nearest. */
  private static final int MAX_RATIO = 1 << 16;

  /** Neighbouring strips are decoded together up to about this many cells. */
  private static final int CELLS_AT_ONCE = 1 << 20;

  /**
   * A tile, or neighbouring strips.
   *
   * @param cells where they lie; a tile on the east edge reaches past the image
   * @param offsets where each chunk starts in the file
   * @param sizes each chunk's length in the file
   */
  record Piece(Rectangle cells, int stripRows, long[] offsets, int[] sizes) {}

  private final Rectangle image;
  private final boolean tiled;
  private final int chunkWidth;
  private final int chunkHeight;
  private final int across;
  private final boolean apart;
  private final int perPlane;
  private final double[] offsets;
  private final double[] sizes;

  TiffChunks(TiffTags tags, long fileSize) {
    image =
        new Rectangle(
            side(tags.integer(TIFF.TAG_IMAGE_WIDTH, 0)),
            side(tags.integer(TIFF.TAG_IMAGE_HEIGHT, 0)));
    tiled = tags.integer(TIFF.TAG_TILE_WIDTH, 0) != 0;
    long stripRows = Math.min(image.height, tags.integer(TIFF.TAG_ROWS_PER_STRIP, image.height));
    chunkWidth = tiled ? side(tags.integer(TIFF.TAG_TILE_WIDTH, 0)) : image.width;
    chunkHeight = side(tiled ? tags.integer(TIFF.TAG_TILE_HEIGTH, 0) : stripRows);
    across = (image.width + chunkWidth - 1) / chunkWidth;
    long count = (long) across * ((image.height + chunkHeight - 1) / chunkHeight);
    offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    sizes = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    long bands = tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    long bits = tags.integer(TIFF.TAG_BITS_PER_SAMPLE, 1);
    apart = tags.integer(TIFF.TAG_PLANAR_CONFIGURATION, 1) == BANDS_APART;
    long planes = apart ? bands : 1;
    if (Math.min(offsets.length, sizes.length) < count * planes
        || bands < 1
        || bands > MAX_BANDS
        || bits < 1
        || bits > Double.SIZE) {
      throw new BadInputException("the TIFF's header is truncated or damaged");
    }
    if ((long) chunkWidth * chunkHeight > MAX_CHUNK_CELLS) {
      throw new BadInputException(
          "it claims strips or tiles of "
              + chunkWidth
              + " x "
              + chunkHeight
              + " cells, over the limit; rewrite it with gdal_translate -co TILED=YES");
    }
    perPlane = (int) count;
    requireData(count * planes, bits, tags, fileSize);
  }

  private void requireData(long count, long bits, TiffTags tags, long fileSize) {
    double ratio = tags.integer(TIFF.TAG_COMPRESSION, UNCOMPRESSED) == UNCOMPRESSED ? 1 : MAX_RATIO;
    for (int i = 0; i < count; i++) {
      Rectangle cells = chunk(i % across, i % perPlane / across);
      double bytes = (double) cells.width * cells.height * bits / Byte.SIZE;
      if (sizes[i] != 0 && !(offsets[i] + sizes[i] <= fileSize && sizes[i] * ratio >= bytes)) {
        throw new BadInputException("the TIFF is truncated: it is shorter than its header claims");
      }
    }
  }

  int width() {
    return image.width;
  }

  int height() {
    return image.height;
  }

  /** Whether each band has chunks of its own: a plane. Otherwise plane 0 holds all bands. */
  boolean bandsApart() {
    return apart;
  }

  /** What to decode for a window, without the chunks that a sparse file does not store. */
  List<Piece> pieces(Rectangle window, int plane) {
    int start = plane * perPlane;
    List<Piece> pieces = new ArrayList<>();
    int lastRow = (window.y + window.height - 1) / chunkHeight;
    int lastColumn = (window.x + window.width - 1) / chunkWidth;
    int most = tiled ? 1 : Math.max(1, CELLS_AT_ONCE / chunkWidth / chunkHeight);
    for (int column = window.x / chunkWidth; column <= lastColumn; column++) {
      int row = window.y / chunkHeight;
      while (row <= lastRow) {
        int run = 0;
        while (run < most
            && row + run <= lastRow
            && sizes[start + (row + run) * across + column] != 0) {
          run++;
        }
        if (run > 0) {
          pieces.add(piece(start, column, row, run));
        }
        row += Math.max(1, run);
      }
    }
    return pieces;
  }

  private Piece piece(int start, int column, int row, int run) {
    Rectangle cells = chunk(column, row).union(chunk(column, row + run - 1));
    cells.width = chunkWidth;

    int first = start + row * across + column;
    return new Piece(
        cells,
        chunkHeight,
        Arrays.stream(offsets, first, first + run).mapToLong(at -> (long) at).toArray(),
        Arrays.stream(sizes, first, first + run).mapToInt(size -> (int) size).toArray());
  }

  private Rectangle chunk(int column, int row) {
    return new Rectangle(column * chunkWidth, row * chunkHeight, chunkWidth, chunkHeight)
        .intersection(image);
  }

  private static int side(long cells) {
    if (cells < 1 || cells > MAX_SIDE) {
      throw new BadInputException("the TIFF's header is damaged: it claims a side of " + cells);
    }
    return (int) cells;
  }
}
