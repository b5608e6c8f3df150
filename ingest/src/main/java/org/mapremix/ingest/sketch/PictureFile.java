package org.mapremix.ingest.sketch;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.mapremix.core.BadInputException;

/** Decodes a picture file, upright. */
final class PictureFile {
  /** Decoders report a JPEG that ends early as a mere warning, and fill the rest with grey. */
  private static final Pattern CUT_SHORT = Pattern.compile("(?i)truncated|premature end");

  /** Four channels of 16 bits. */
  private static final int BYTES_PER_PIXEL = 8;

  private PictureFile() {}

  static Picture read(Path file) {
    BadInputException.requireFile(file);
    PictureFormat format =
        PictureFormat.of(file)
            .orElseThrow(
                () -> BadInputException.of(file, "not a picture: expected " + PictureFormat.NAMES));
    if (format == PictureFormat.SVG) {
      return Svg.read(file);
    }
    try {
      return switch (format) {
        case PGM -> Netpbm.read(file);
        case RAW -> RawHeights.read(file);
        case EXR -> OpenExr.read(file);
        default -> Orientation.of(file, format).upright(Samples.toPicture(decode(file, format)));
      };
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders answer damage with all kinds of unchecked exception.
      throw BadInputException.of(file, "the " + format + " picture is truncated or damaged", e);
    }
  }

  private static BufferedImage decode(Path file, PictureFormat format) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
    try (ImageInputStream in =
        format == PictureFormat.WEBP
            ? new WebpInput(file)
            : new FileImageInputStream(file.toFile())) {
      List<String> warnings = new ArrayList<>();
      reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
      reader.setInput(in, false, true);
      PictureBuilder.requireSize(file, reader.getWidth(0), reader.getHeight(0));
      if (format == PictureFormat.WEBP) {
        WebpInput.requireRoomForPixels(file, (long) reader.getWidth(0) * reader.getHeight(0));
      }
      BufferedImage image = reader.read(0, withinMemory(reader));
      if (warnings.stream().anyMatch(CUT_SHORT.asPredicate())) {
        throw new EOFException(String.join("; ", warnings));
      }
      return image;
    } catch (OutOfMemoryError e) {
      // Decoders make room for whatever the inner parts of a file claim.
      throw BadInputException.of(
          file, "the " + format + " picture is damaged, or does not fit in memory", e);
    } finally {
      reader.dispose();
    }
  }

  /** Skips rows and columns of a picture that could fill half the heap. */
  private static ImageReadParam withinMemory(ImageReader reader) throws IOException {
    double bytes = (double) reader.getWidth(0) * reader.getHeight(0) * BYTES_PER_PIXEL;
    int step = (int) Math.ceil(Math.sqrt(2 * bytes / (double) Runtime.getRuntime().maxMemory()));
    ImageReadParam param = reader.getDefaultReadParam();
    param.setSourceSubsampling(step, step, 0, 0);
    return param;
  }
}
