package org.mapremix.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobHandler;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Storage;
import org.mapremix.rasterize.MapOutput;
import org.mapremix.rasterize.tiles.Thumbnail;

/** Gives a job's order to {@link Mapremix}, and stores the result as the service keeps it. */
public final class Workshop implements JobHandler {
  private final Storage storage;
  private final Orders orders;
  private final Training training;

  public Workshop(DataFolder data, Orders orders) {
    this(data, orders, Training.STEP);
  }

  Workshop(DataFolder data, Orders orders, Duration trainingStep) {
    storage = data.storage();
    this.orders = orders;
    training = new Training(storage, trainingStep);
  }

  @Override
  public Outcome run(Job job, Path draft, Progress progress) throws IOException {
    progress.update("reading", 0);
    try (JobInputs inputs = new JobInputs(storage, orders, job)) {
      return run(new Mapremix(inputs), job, draft, progress);
    }
  }

  private Outcome run(Mapremix mapremix, Job job, Path draft, Progress progress)
      throws IOException {
    if (job.order() instanceof StyleOrder order) {
      return training.step(mapremix, job, order, draft, progress);
    }
    if (job.order() instanceof DreamOrder order) {
      try (Dreaming dreaming = mapremix.dreaming(order)) {
        dreaming.writeNumbered(draft, progress);
      }
      return Outcome.FINISHED;
    }
    if (!(job.order() instanceof RemixOrder) && !storage.exists(JobFolder.uploads(job.id()))) {
      throw new IOException(
          "the job's files are not in this worker's data folder, which must be the server's");
    }
    Made made = mapremix.made(job.order(), progress.part(0, Mapremix.WRITING));
    GeoMap map = made.map();
    progress.update("writing", Mapremix.WRITING);
    if (job.lane() == Lane.PREVIEW) {
      // Drawing preview.png would take longer than the preview itself did.
      MapFolder.write(map, draft);
    } else {
      MapOutput.fill(map, draft);
      made.writeReading(draft);
    }
    Files.write(draft.resolve(DataFolder.THUMBNAIL), Thumbnail.jpeg(map));
    return Outcome.FINISHED;
  }
}
