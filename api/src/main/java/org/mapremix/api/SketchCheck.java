package org.mapremix.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.sketch.Hints;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.ingest.sketch.SketchReading;

/** Reads an uploaded sketch as its worker will, so that a bad one never becomes a job. */
final class SketchCheck {
  /** Decoding takes far more memory than the file does. */
  private final Semaphore decoders = new Semaphore(2, /* fair= */ true);

  SketchReading check(Path file, Hints hints) throws IOException {
    requireFewPixels(file);
    decoders.acquireUninterruptibly();
    try {
      return SketchReader.understand(file, hints, Progress.SILENT);
    } finally {
      decoders.release();
    }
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
