package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.color.YCbCrConverter;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** A strip or tile that is a JPEG stream, whose tables the TIFF may hold once for all of them. */
final class JpegChunk {
  private static final int MARKER_BYTES = 2;
  private static final int YCBCR = 6;

  private JpegChunk() {}

  static Raster decode(byte[] chunk, Rectangle cells, TiffTags tags) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    try (ImageInputStream in =
        new ByteArrayImageInputStream(withTables(chunk, tags.bytes(TIFF.TAG_JPEG_TABLES)))) {
      reader.setInput(in);
      if (reader.getWidth(0) > cells.width || reader.getHeight(0) > cells.height) {
        throw new IOException("a JPEG larger than its strip or tile");
      }
      Raster samples = reader.readRaster(0, null);
      return tags.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == YCBCR ? rgb(samples) : samples;
    } finally {
      reader.dispose();
    }
  }

  /** Joins the two streams, without the end marker of the first and the start of the second. */
  private static byte[] withTables(byte[] chunk, byte[] tables) {
    if (tables.length == 0) {
      return chunk;
    }
    return ByteBuffer.allocate(tables.length + chunk.length - 2 * MARKER_BYTES)
        .put(tables, 0, tables.length - MARKER_BYTES)
        .put(chunk, MARKER_BYTES, chunk.length - MARKER_BYTES)
        .array();
  }

  private static Raster rgb(Raster luminanceAndChroma) {
    int width = luminanceAndChroma.getWidth();
    int height = luminanceAndChroma.getHeight();
    byte[] pixels = (byte[]) luminanceAndChroma.getDataElements(0, 0, width, height, null);
    for (int at = 0; at < pixels.length; at += 3) {
      YCbCrConverter.convertJPEGYCbCr2RGB(pixels, pixels, at);
    }
    WritableRaster rgb = luminanceAndChroma.createCompatibleWritableRaster();
    rgb.setDataElements(0, 0, width, height, pixels);
    return rgb;
  }
}
