package org.mapremix.rasterize.tiles;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes tiles and thumbnails. */
public final class Pictures {
  /** For PNG this selects a quick level of deflate. */
  private static final float QUALITY = 0.8f;

  private Pictures() {}

  /** A tile as PNG, from the ARGB colour of each column and row. */
  static byte[] tile(int imageType, IntBinaryOperator colours) {
    int[] pixels = new int[Tile.SIZE * Tile.SIZE];
    Arrays.setAll(pixels, i -> colours.applyAsInt(i % Tile.SIZE, i / Tile.SIZE));
    BufferedImage image = new BufferedImage(Tile.SIZE, Tile.SIZE, imageType);
    image.getRaster().setDataElements(0, 0, Tile.SIZE, Tile.SIZE, pixels);
    return encode(image, "png");
  }

  public static byte[] encode(BufferedImage image, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam param = writer.getDefaultWriteParam();
      param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      param.setCompressionQuality(QUALITY);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), param);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
