package org.mapremix.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.SketchOrigin;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobHandler;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.RegionOrder;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.rasterize.MapOutput;
import org.mapremix.rasterize.region.RegionBuilder;
import org.mapremix.rasterize.region.RegionSources;
import org.mapremix.rasterize.tiles.Thumbnail;

/** Makes what jobs order, by the same calls as the commands, so that a seed gives the same map. */
public final class Workshop implements JobHandler {
  private static final double MAKING_SHARE = 0.9;
  private static final double READING_SHARE = 0.02;

  private final DataFolder data;
  private final Orders orders;
  private final Training training;

  public Workshop(DataFolder data, Orders orders) {
    this(data, orders, Training.STEP);
  }

  Workshop(DataFolder data, Orders orders, Duration trainingStep) {
    this.data = data;
    this.orders = orders;
    training = new Training(data, orders, trainingStep);
  }

  @Override
  public Outcome run(Job job, Path draft, Progress progress) throws IOException {
    progress.update("reading", 0);
    if (job.order() instanceof StyleOrder order) {
      return training.step(
          job, order, order.regions().stream().map(this::builtRegion).toList(), draft, progress);
    }
    if (job.order() instanceof DreamOrder order) {
      Dreaming.write(order, draft, progress);
      return Outcome.FINISHED;
    }
    GeoMap map = make(job, progress.part(0, MAKING_SHARE));
    progress.update("writing", MAKING_SHARE);
    if (job.lane() == Lane.PREVIEW) {
      // Drawing preview.png would take longer than the preview itself did.
      MapFolder.write(map, draft);
    } else {
      MapOutput.fill(map, draft);
    }
    Files.write(draft.resolve(DataFolder.THUMBNAIL), Thumbnail.jpeg(map));
    return Outcome.FINISHED;
  }

  private GeoMap make(Job job, Progress progress) throws IOException {
    if (job.order() instanceof RemixOrder order) {
      return MapGenerator.remix(
              builtRegion(order.region()), order.keep(), orders.recipe(order.choices()), progress)
          .withDetail("region", order.regionName());
    }
    Path uploads = data.uploads(job.id());
    if (!Files.isDirectory(uploads)) {
      throw new IOException(
          "the job's files are not in this worker's data folder, which must be the server's");
    }
    return job.order() instanceof MapOrder order
        ? generate(order, uploads, progress)
        : build((RegionOrder) job.order(), uploads, progress);
  }

  private GeoMap generate(MapOrder order, Path uploads, Progress progress) {
    Optional<Path> file = order.sketch().map(uploads::resolve);
    Optional<Sketch.Kind> readAs =
        order.readAs().map(kind -> Sketch.Kind.valueOf(kind.toUpperCase(Locale.ROOT)));
    Sketch sketch =
        file.map(path -> SketchReader.read(path, readAs, progress.part(0, READING_SHARE)))
            .orElseGet(() -> Dreamer.sketch(order.choices().seed()));
    GeoMap map =
        MapGenerator.generate(
            sketch,
            Orders.frame(order),
            orders.recipe(order.choices()),
            progress.part(READING_SHARE, 1));
    return SketchOrigin.record(map, file, sketch);
  }

  private static GeoMap build(RegionOrder order, Path uploads, Progress progress) {
    return RegionBuilder.build(
        new RegionSources(
            order.dems().stream().map(uploads::resolve).toList(),
            order.osm().map(uploads::resolve),
            order.imagery().map(uploads::resolve),
            order.bbox().map(Bounds::parse),
            order.cell(),
            order.crs().map(Crs::parse),
            order.attribution()),
        progress);
  }

  private GeoMap builtRegion(String jobId) {
    Path folder = data.result(Kind.REGION, jobId);
    if (!Files.exists(folder)) {
      throw new BadInputException(
          "the region " + jobId + " has been deleted, or is not in this worker's data folder");
    }
    return MapFolder.read(folder);
  }
}
