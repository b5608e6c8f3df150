package org.mapremix.worker;

import java.io.File;
import java.io.IOException;
import java.io.Serial;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Frame;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.training.StyleTrainer;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobHandler;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.jobs.storage.Storage;
import org.mapremix.rasterize.tiles.Thumbnail;

/**
 * Trains a style in steps. Between steps the job goes back in the queue, so maps get their turn and
 * no delivery is held for as long as the broker's time-out.
 */
final class Training {
  /** A step ends at the first checkpoint after this time. */
  static final Duration STEP = Duration.ofMinutes(2);

  /** Unwinds the trainer. */
  private static final class StepOver extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;
  }

  private final Storage storage;
  private final Duration step;

  Training(Storage storage, Duration step) {
    this.storage = storage;
    this.step = step;
  }

  JobHandler.Outcome step(
      Mapremix mapremix, Job job, StyleOrder order, Path draft, Progress progress)
      throws IOException {
    try (Loan work = storage.borrow(JobFolder.work(job.id()))) {
      Path style = Files.createDirectories(work.folder()).resolve(Orders.styleFile(job.name()));
      Path checkpoint = style.resolveSibling(style.getFileName() + ".checkpoint");
      try {
        mapremix.train(order, style, new StepClock(checkpoint, progress));
      } catch (StepOver e) {
        storage.keepWork(job.id(), checkpoint);
        return JobHandler.Outcome.UNFINISHED;
      }
      deliver(style, draft);
      return JobHandler.Outcome.FINISHED;
    }
  }

  private static void deliver(Path style, Path draft) throws IOException {
    for (Path file : List.of(style, StyleTrainer.picture(style))) {
      Files.copy(file, draft.resolve(file.getFileName()));
    }
    Files.write(draft.resolve(DataFolder.THUMBNAIL), Thumbnail.jpeg(sample(Style.read(style))));
  }

  /** A small map that shows what the style makes. */
  private static GeoMap sample(Style style) {
    return MapGenerator.generate(
        blank(),
        Frame.of(Orders.PREVIEW_SIZE),
        new Recipe(style, 1, EnumSet.allOf(Layer.class), new Amounts(1, 1, 1)),
        Progress.SILENT);
  }

  /** A square sketch with no wishes, so that every shape is the style's own. */
  private static Sketch blank() {
    int side = Frame.MIN_SIDE;
    ByteRaster nothing = ByteRaster.zeros(side, side);
    return new Sketch(
        Sketch.Kind.HEIGHTS,
        Raster.filled(side, side, Float.NaN),
        nothing,
        nothing,
        List.of(),
        List.of(),
        nothing,
        nothing);
  }

  /** Ends the step just after a checkpoint was written, so that no work is lost. */
  private final class StepClock implements Progress {
    private final Instant due = Instant.now().plus(step);
    private final File checkpoint;
    private final Progress listener;
    private long written;

    StepClock(Path checkpoint, Progress listener) {
      this.checkpoint = checkpoint.toFile();
      this.listener = listener;
      written = this.checkpoint.lastModified();
    }

    @Override
    public void update(String stage, double done) {
      listener.update(stage, done);
      long before = written;
      written = checkpoint.lastModified();
      if (written != before && checkpoint.exists() && Instant.now().isAfter(due)) {
        throw new StepOver();
      }
    }

    @Override
    public void note(String message) {
      listener.note(message);
    }
  }
}
