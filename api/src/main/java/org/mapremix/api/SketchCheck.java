package org.mapremix.api;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Overlay;
import org.mapremix.ingest.sketch.MaskReader;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.ingest.sketch.SketchReading;

/** Reads an uploaded sketch or mask as its worker will, so that a bad one never becomes a job. */
final class SketchCheck {
  /** Decoding takes far more memory than the file does. */
  private final Semaphore decoders = new Semaphore(2, /* fair= */ true);

  SketchReading check(Path file, Hints hints) throws IOException {
    return decode(file, () -> SketchReader.understand(file, hints, Progress.SILENT));
  }

  void checkMask(Path file, Grid grid) throws IOException {
    decode(file, () -> MaskReader.read(file, grid));
  }

  void checkStrokes(Path file, Grid grid) throws IOException {
    if (!decode(file, () -> isPainted(strokes(file, grid)))) {
      throw BadInputException.of(file, "it is all transparent, so there are no strokes");
    }
  }

  private <T> T decode(Path file, Supplier<T> reader) throws IOException {
    requireFewPixels(file);
    decoders.acquireUninterruptibly();
    try {
      return reader.get();
    } finally {
      decoders.release();
    }
  }

  private static BufferedImage strokes(Path file, Grid grid) {
    BufferedImage picture;
    try {
      picture = ImageIO.read(file.toFile());
    } catch (IOException | RuntimeException e) {
      throw BadInputException.of(file, "the picture is damaged", e);
    }
    if (picture == null || !picture.getColorModel().hasAlpha()) {
      throw BadInputException.of(file, "strokes must be a PNG with a transparent ground");
    }
    Overlay.requireShape(file.toString(), picture.getWidth(), picture.getHeight(), grid);
    return picture;
  }

  private static boolean isPainted(BufferedImage picture) {
    int width = picture.getWidth();
    return IntStream.range(0, picture.getHeight())
        .flatMap(y -> Arrays.stream(picture.getRGB(0, y, width, 1, null, 0, width)))
        .anyMatch(colour -> colour >>> 24 != 0);
  }

  private static void requireFewPixels(Path file) throws IOException {
    long pixels = pixels(file);
    if (pixels > Limits.SKETCH_PIXELS) {
      throw BadInputException.of(
          file,
          String.format(
              Locale.ROOT,
              "%,d pixels are more than the limit of %,d",
              pixels,
              Limits.SKETCH_PIXELS));
    }
  }

  /** What the header claims; 0 if it is not a picture's, which the sketch reader then explains. */
  private static long pixels(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return 0;
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, /* seekForwardOnly= */ false, /* ignoreMetadata= */ true);
        return (long) reader.getWidth(0) * reader.getHeight(0);
      } catch (IOException | RuntimeException damaged) {
        return 0;
      } finally {
        reader.dispose();
      }
    }
  }
}
