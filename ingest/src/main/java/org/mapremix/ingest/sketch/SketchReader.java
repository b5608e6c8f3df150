package org.mapremix.ingest.sketch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.sketch.Sketch;

/** Reads a sketch: a picture, a folder of layers or an elevation model, told apart by content. */
public final class SketchReader {
  /** The most pixels that a picture may have. A header that claims more is refused unread. */
  public static final long MAX_PIXELS = 256_000_000;

  /** The most pixels that a picture may have on a side. */
  public static final int MAX_SIDE_PIXELS = 65_535;

  private static final String STAGE = "sketch";

  private SketchReader() {}

  /**
   * Tells {@code progress} what was understood, in one note.
   *
   * @param readAs overrides the guess between heights and a drawing; it has no bearing on a folder
   *     of layers or an elevation model
   * @throws BadInputException if the file is missing, damaged, too large or not a sketch
   */
  public static Sketch read(Path path, Optional<Sketch.Kind> readAs, Progress progress) {
    progress.update(STAGE, 0);
    Reading reading = interpret(path, readAs);
    progress.note("Read " + path.getFileName() + " as " + reading.summary());
    progress.update(STAGE, 1);
    return reading.sketch();
  }

  private static Reading interpret(Path path, Optional<Sketch.Kind> readAs) {
    if (Files.isDirectory(path)) {
      return LayerFolder.read(path);
    }
    BadInputException.requireFile(path);
    Optional<PictureFormat> format = PictureFormat.of(path);
    boolean dem =
        format.isEmpty()
            || readAs.equals(Optional.of(Sketch.Kind.DEM))
            || (format.get() == PictureFormat.TIFF && DemSketch.isPlaced(path));
    return dem ? DemSketch.read(path) : Painting.read(path, PictureFile.read(path), readAs);
  }
}
