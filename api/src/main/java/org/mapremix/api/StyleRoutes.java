package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.StyleOrder;

/** Trains styles from regions, and lists those that can be used. */
final class StyleRoutes {
  private static final List<String> FIELDS =
      List.of("name", "regions", "minutes", "base", "description");
  private static final double USUAL_MINUTES = 5;

  private final JobSystem jobs;
  private final Catalogue catalogue;
  private final Generation generation;
  private final Limits limits;

  StyleRoutes(JobSystem jobs, Catalogue catalogue, Generation generation, Limits limits) {
    this.jobs = jobs;
    this.catalogue = catalogue;
    this.generation = generation;
    this.limits = limits;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/styles", this::order);
    routes.get("/api/styles", this::list);
  }

  private void order(Context context) throws IOException {
    Fields fields = Fields.ofJson(context, FIELDS);
    List<Job> regions = catalogue.regions(fields, Limits.TRAINING_REGIONS);
    String name = fields.text("name").orElse(regions.get(0).name());
    if (generation.styles().stream().anyMatch(style -> style.name().equalsIgnoreCase(name))) {
      throw new Problem(HttpStatus.CONFLICT, "there is already a style named " + name);
    }
    double minutes = fields.number("minutes").orElse(USUAL_MINUTES);
    if (minutes <= 0 || minutes > Limits.TRAINING_MINUTES) {
      throw Problem.invalid(
          "minutes must be above 0 and at most " + Limits.TRAINING_MINUTES + ", not " + minutes);
    }
    Submission submission =
        Submission.of(
            name,
            new StyleOrder(
                regions.stream().map(Job::id).toList(),
                minutes,
                fields.text("base").map(catalogue::style),
                fields.text("description")));
    jobs.submit(List.of(submission), limits.queuedJobs());
    JobRoutes.accepted(context, jobs, submission);
  }

  private void list(Context context) {
    ObjectNode page = Json.object();
    ArrayNode items = page.putArray("items");
    for (Generation.BuiltInStyle style : generation.styles()) {
      items
          .addObject()
          .put("name", style.name())
          .put("description", style.description())
          .put("builtIn", true)
          .set("attribution", Json.tree(style.attribution()));
    }
    for (Job job : catalogue.trainedStyles()) {
      items
          .addObject()
          .put("name", job.name())
          .put("description", ((StyleOrder) job.order()).description().orElse(""))
          .put("builtIn", false)
          .put("id", job.id())
          .put("url", Views.url(job));
    }
    Json.send(context, page.putNull("next"));
  }
}
