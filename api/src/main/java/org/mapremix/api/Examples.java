package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.RefusedException;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.StyleChoice;

/** Fills the gallery with one map in each built-in style. */
final class Examples {
  /** The database's index {@code examples} lets this batch hold each style only once. */
  static final String BATCH = "00000000-0000-0000-0000-000000000001";

  private static final int SIDE = 768;

  /** Without a sketch, the terrain is invented from the seed. */
  private record Example(String style, String name, Optional<String> sketch, long seed) {}

  private static final List<Example> CHOSEN =
      List.of(
          new Example("island", "A painted island", Optional.of("island.png"), 1),
          new Example("alpine", "A painted valley", Optional.of("valley.png"), 1),
          new Example("hills", "A coast drawn on paper", Optional.of("paper.jpg"), 1),
          new Example("himalaya", "Invented high mountains", Optional.empty(), 3));

  private final JobSystem jobs;
  private final Generation generation;
  private final Limits limits;

  Examples(JobSystem jobs, Generation generation, Limits limits) {
    this.jobs = jobs;
    this.generation = generation;
    this.limits = limits;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/examples", this::order);
  }

  /** Orders those that are neither made nor on their way. */
  void orderMissing() throws IOException {
    jobs.store().batch(BATCH).stream()
        .filter(job -> job.status() == Status.FAILED || job.status() == Status.CANCELLED)
        .forEach(jobs::delete);
    List<String> present =
        jobs.store().batch(BATCH).stream()
            .flatMap(job -> StyleChoice.of(job.order()).stream())
            .map(StyleChoice::name)
            .toList();
    List<Generation.BuiltInStyle> styles = generation.styles();
    for (int i = 0; i < styles.size(); i++) {
      if (!present.contains(styles.get(i).name())) {
        submit(exampleOf(styles.get(i).name(), i));
      }
    }
  }

  private void order(Context context) throws IOException {
    orderMissing();
    Json.accepted(context, "/api/batches/" + BATCH, BatchRoutes.view(jobs, BATCH));
  }

  private static Example exampleOf(String style, long seed) {
    return CHOSEN.stream()
        .filter(example -> example.style.equals(style))
        .findFirst()
        .orElse(new Example(style, "An invented " + style, Optional.empty(), seed));
  }

  private void submit(Example example) throws IOException {
    MapOrder order =
        new MapOrder(
            example.sketch,
            Optional.empty(),
            Integer.toString(Math.min(SIDE, limits.mapSide())),
            generation.defaults().cell(),
            Optional.empty(),
            false,
            Choices.of(example.style, example.seed));
    String id = Job.newId();
    Path files = Files.createDirectory(jobs.data().incoming().resolve(id));
    try {
      for (String sketch : example.sketch.stream().toList()) {
        try (InputStream picture = Examples.class.getResourceAsStream("examples/" + sketch)) {
          Files.copy(picture, files.resolve(sketch));
        }
      }
      jobs.submit(
          new Submission(id, example.name, Optional.of(BATCH), order), files, limits.queuedJobs());
    } catch (RefusedException refusal) {
      // A name that is taken means that another request or server has just ordered this example.
      if (refusal.reason() != RefusedException.Reason.NAME_TAKEN) {
        throw refusal;
      }
    } finally {
      FileUtils.deleteQuietly(files.toFile());
    }
  }
}
