package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.DreamOrder;

/** Orders invented terrains: a run of seeds, or the steps between two. */
final class DreamRoutes {
  private static final List<String> FIELDS =
      List.of("model", "seed", "to", "count", "worlds", "land");
  private static final int USUAL_COUNT = 9;

  private final JobSystem jobs;
  private final Generation generation;
  private final Limits limits;

  DreamRoutes(JobSystem jobs, Generation generation, Limits limits) {
    this.jobs = jobs;
    this.generation = generation;
    this.limits = limits;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/dreams", this::order);
  }

  private void order(Context context) throws IOException {
    Fields fields = Fields.ofJson(context, FIELDS);
    List<String> models = generation.dreamModels();
    Optional<Long> to = fields.whole("to");
    Optional<Double> land = fields.number("land");
    DreamOrder order =
        new DreamOrder(
            fields.oneOf("model", models.toArray(String[]::new)).orElse(models.get(0)),
            Catalogue.seed(fields),
            to,
            fields.whole("count", to.isPresent() ? 2 : 1, Limits.DREAMS).orElse(USUAL_COUNT),
            fields.flag("worlds") || land.isPresent()
                ? Optional.of(DreamOrder.Details.USUAL.asWorlds(land))
                : Optional.empty());
    order.check();
    Submission submission = Submission.of(order.model() + " " + order.seed(), order);
    jobs.submit(List.of(submission), limits.queuedJobs());
    JobRoutes.accepted(context, jobs, submission);
  }
}
