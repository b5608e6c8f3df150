package org.mapremix.ingest.sketch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Legend;
import org.mapremix.core.sketch.ReadAs;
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
   * Tells {@code progress} what was understood, and where that is in doubt.
   *
   * @param readAs overrides the guess between heights and a drawing; it has no bearing on a folder
   *     of layers or an elevation model
   * @throws BadInputException if the file is missing, damaged, too large or not a sketch
   */
  public static Sketch read(Path path, Optional<Sketch.Kind> readAs, Progress progress) {
    if (readAs.equals(Optional.of(Sketch.Kind.DEM)) && !Files.isDirectory(path)) {
      return told(path, () -> plain(path, DemSketch.read(path), Hints.NONE), progress).sketch();
    }
    Optional<ReadAs> way =
        readAs.map(kind -> kind == Sketch.Kind.DRAWING ? ReadAs.DRAWING : ReadAs.HEIGHTS);
    return understand(path, new Hints(way, Optional.empty(), Legend.NONE), progress).sketch();
  }

  /**
   * Reads a sketch as the hints say, and guesses the rest. Tells {@code progress} what was
   * understood, and then each warning. Of the hints, only the sea level bears on a folder of layers
   * or an elevation model.
   *
   * @throws BadInputException if the file is missing, damaged, too large or not a sketch, or if a
   *     hint cannot be followed
   */
  @Internal
  public static SketchReading understand(Path path, Hints hints, Progress progress) {
    return told(path, () -> interpret(path, hints), progress);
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

  private static SketchReading told(Path path, Supplier<SketchReading> work, Progress progress) {
    progress.update(STAGE, 0);
    SketchReading reading = work.get();
    progress.note("Read " + path.getFileName() + " as " + reading.summary());
    reading.warnings().forEach(warning -> progress.note("Warning: " + warning));
    progress.update(STAGE, 1);
    return reading;
  }

  private static SketchReading interpret(Path path, Hints hints) {
    if (Files.isDirectory(path)) {
      return plain(path, LayerFolder.read(path), hints);
    }
    return isPicture(path)
        ? new Interpreter(path, PictureFile.read(path), hints).read()
        : plain(path, DemSketch.read(path), hints);
  }

  /** For what can be read in one way only. */
  private static SketchReading plain(Path path, Reading reading, Hints hints) {
    Sketch sketch =
        hints
            .seaLevel()
            .map(level -> Sea.at(path, level, reading.sketch()))
            .orElse(reading.sketch());
    return new SketchReading(
        sketch,
        sketch.kind().name().toLowerCase(Locale.ROOT),
        new Reading(sketch, reading.manner(), reading.remark()).summary(),
        hints.legend().entries().isEmpty()
            ? List.of()
            : List.of("The legend was not used, as this is not one picture."),
        Optional.empty(),
        Legend.NONE);
  }
}
