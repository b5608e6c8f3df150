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

  /** Whether a file is a picture, as opposed to an elevation model or anything else. */
  public static boolean isPicture(Path file) {
    BadInputException.requireFile(file);
    return PictureFormat.of(file)
        .filter(format -> format != PictureFormat.TIFF || !DemSketch.isPlaced(file))
        .isPresent();
  }

  /** Whether a folder has a picture that is named as a layer. */
  public static boolean holdsLayers(Path folder) {
    return !LayerFolder.files(folder).isEmpty();
  }

  private static Reading interpret(Path path, Optional<Sketch.Kind> readAs) {
    if (Files.isDirectory(path)) {
      return LayerFolder.read(path);
    }
    boolean dem = !isPicture(path) || readAs.equals(Optional.of(Sketch.Kind.DEM));
    return dem ? DemSketch.read(path) : Painting.read(path, PictureFile.read(path), readAs);
  }
}
