package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Raster;

/** Decodes the first band of a TIFF, having checked that its strips or tiles are all there. */
final class TiffSamples {
  private static final int MAX_SIDE = 1 << 21;
  private static final int MAX_BANDS = 16;
  private static final Map<Long, String> FOREIGN_COMPRESSIONS =
      Map.of(34887L, "LERC", 34925L, "LZMA", 50000L, "ZSTD", 50001L, "WebP", 50002L, "JPEG XL");

  private final Path file;
  private final TiffTags tags;
  private final int width;
  private final int height;

  TiffSamples(Path file, TiffTags tags, long fileSize) {
    this.file = file;
    this.tags = tags;
    width = side(tags.integer(TIFF.TAG_IMAGE_WIDTH, 0));
    height = side(tags.integer(TIFF.TAG_IMAGE_HEIGHT, 0));
    String compression = FOREIGN_COMPRESSIONS.get(tags.integer(TIFF.TAG_COMPRESSION, 1));
    if (compression != null) {
      throw new BadInputException(
          compression + " compression is not supported; use gdal_translate -co COMPRESS=DEFLATE");
    }
    boolean tiled = tags.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
    double[] offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    double[] sizes = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    if (offsets.length == 0
        || offsets.length != sizes.length
        || tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1) > MAX_BANDS) {
      throw new BadInputException("the TIFF's header is truncated or damaged");
    }
    for (int i = 0; i < offsets.length; i++) {
      if (offsets[i] + sizes[i] > fileSize) {
        throw new BadInputException("the TIFF is truncated");
      }
    }
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  Raster read(int left, int top, int columns, int rows, float absent) {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
      reader.setInput(in);
      ImageReadParam region = reader.getDefaultReadParam();
      region.setSourceRegion(new Rectangle(left, top, columns, rows));
      float[] values =
          reader.readRaster(0, region).getSamples(0, 0, columns, rows, 0, (float[]) null);
      return new Raster(columns, rows, values);
    } catch (IOException | RuntimeException e) {
      throw BadInputException.of(file, "the TIFF's image data is damaged", e);
    }
  }

  private static int side(long cells) {
    if (cells < 1 || cells > MAX_SIDE) {
      throw new BadInputException("the TIFF claims a side of " + cells + " pixels");
    }
    return (int) cells;
  }
}
