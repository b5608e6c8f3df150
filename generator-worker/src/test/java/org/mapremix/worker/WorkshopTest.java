package org.mapremix.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Frame;
import org.mapremix.generator.evaluation.Similarity;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobHandler;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Storage;
import org.mapremix.jobs.storage.StoreAddress;
import org.mapremix.testing.PrivateS3;

class WorkshopTest {
  private static final Choices HILLS =
      new Choices(new StyleChoice("hills", Optional.empty()), 1, List.of(), 1, 1, 1);

  @TempDir Path folder;

  @Test
  void aPreviewCoversTheSameLandInFewerCells() {
    Frame frame =
        Orders.frame(
            new MapOrder(
                Optional.empty(), Optional.empty(), "1024x512", 30, Optional.empty(), true, HILLS));

    assertThat(frame.width()).isEqualTo(Orders.PREVIEW_SIZE);
    assertThat(frame.width() * frame.cell()).isCloseTo(1024 * 30, within(1.0));
    assertThat(frame.height().orElseThrow() * frame.cell()).isCloseTo(512 * 30, within(1.0));
  }

  /** With no cache, whatever passes from one job or step to the next goes through the store. */
  @Test
  void aStyleIsTrainedInStepsAndThenMakesMaps() throws IOException {
    PrivateS3 s3 = PrivateS3.get();
    StoreAddress store = StoreAddress.parse("s3://" + s3.newBucket(), Optional.of(s3.endpoint()));
    try (JobSystem jobs =
        JobSystem.open(
            JobSystem.Settings.embedded(folder), Optional.of(new JobSystem.Store(store, 0)))) {
      trainAndRemix(jobs.data());
    }
  }

  private void trainAndRemix(DataFolder data) throws IOException {
    Storage storage = data.storage();
    Workshop workshop = new Workshop(data, new Orders(data), Duration.ZERO);
    Job land =
        job(
            "land",
            Lane.MAP,
            new MapOrder(
                Optional.empty(),
                Optional.empty(),
                "256",
                30,
                Optional.empty(),
                false,
                new Choices(HILLS.style(), 1, List.of("height"), 1, 1, 1)));
    storage.publish(Files.createDirectory(folder.resolve("none")), JobFolder.uploads(land.id()));
    Path region = Files.createDirectory(folder.resolve("region"));
    workshop.run(land, region, Progress.SILENT);
    storage.publish(region, DataFolder.resultOf(Kind.REGION, land.id()));
    Job training =
        job(
            "../My Style",
            Lane.TRAINING,
            new StyleOrder(
                List.of(land.id()), 0.0001, Optional.of(HILLS.style()), Optional.empty()));
    Path result = Files.createDirectory(folder.resolve("style"));

    int steps = 1;
    while (workshop.run(training, result, Progress.SILENT) == JobHandler.Outcome.UNFINISHED) {
      assertThat(steps++).isLessThan(50);
    }

    assertThat(steps).isGreaterThan(1);
    assertThat(result.toFile().list())
        .containsExactlyInAnyOrder("my-style.style", "my-style.training.png", "thumbnail.jpg");
    storage.publish(result, training.result());
    Choices trained =
        new Choices(
            new StyleChoice(training.name(), Optional.of(training.id())),
            1,
            List.of("height"),
            1,
            1,
            1);
    Path remix = Files.createDirectory(folder.resolve("remix"));
    workshop.run(
        job("remix", Lane.BATCH, new RemixOrder(land.id(), "land", 16, trained)),
        remix,
        Progress.SILENT);
    assertThat(MapFolder.read(remix).info().details().get("style")).asString().contains("my-style");
  }

  @Test
  void stepsBetweenTwoDreamsBeginAndEndAtThem() throws IOException {
    Path seeds = dream("seeds", new DreamOrder("dcgan", 5, Optional.empty(), 2));
    Path steps = dream("steps", new DreamOrder("dcgan", 5, Optional.of(6L), 3));

    assertThat(steps.toFile().list()).hasSize(6).contains("0-height.png", "2-preview.png");
    assertThat(likeness(steps.resolve("0-preview.png"), seeds.resolve("0-preview.png")))
        .isGreaterThan(0.99);
    assertThat(likeness(steps.resolve("2-preview.png"), seeds.resolve("1-preview.png")))
        .isGreaterThan(0.99);
    assertThat(likeness(steps.resolve("1-preview.png"), seeds.resolve("0-preview.png")))
        .isLessThan(0.99);
    assertThat(
            SketchReader.read(steps.resolve("1-height.png"), Optional.empty(), Progress.SILENT)
                .kind())
        .isEqualTo(Sketch.Kind.HEIGHTS);
  }

  private Path dream(String name, DreamOrder order) throws IOException {
    DataFolder data = DataFolder.open(folder);
    Path draft = Files.createDirectory(folder.resolve(name));
    new Workshop(data, new Orders(data)).run(job(name, Lane.DREAM, order), draft, Progress.SILENT);
    return draft;
  }

  private static double likeness(Path one, Path other) throws IOException {
    return Similarity.ssim(
        Colours.of(ImageIO.read(one.toFile())), Colours.of(ImageIO.read(other.toFile())));
  }

  private static Job job(String name, Lane lane, Order order) {
    return new Job(
        1,
        Job.newId(),
        lane,
        name,
        Optional.empty(),
        order,
        Status.RUNNING,
        "",
        0,
        Optional.empty(),
        List.of(),
        1,
        Instant.EPOCH,
        Optional.empty());
  }
}
