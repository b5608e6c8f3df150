package org.mapremix.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.grid.Grid;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.RemixOrder;

/** Remixes regions with many seeds, one job for each map. */
final class BatchRoutes {
  private static final List<String> FIELDS =
      Stream.concat(Stream.of("regions", "count", "keep"), Catalogue.CHOICES.stream()).toList();

  private final JobSystem jobs;
  private final Catalogue catalogue;
  private final Generation generation;
  private final Limits limits;

  BatchRoutes(JobSystem jobs, Catalogue catalogue, Generation generation, Limits limits) {
    this.jobs = jobs;
    this.catalogue = catalogue;
    this.generation = generation;
    this.limits = limits;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/batches", this::order);
    routes.get(
        "/api/batches/{id}", context -> Json.send(context, view(jobs, context.pathParam("id"))));
  }

  private void order(Context context) throws IOException {
    Fields fields = Fields.ofJson(context, FIELDS);
    int count = fields.whole("count", 1, limits.batchMaps()).orElse(1);
    List<Job> regions = catalogue.regions(fields, limits.batchMaps());
    if ((long) count * regions.size() > limits.batchMaps()) {
      throw Problem.invalid(
          regions.size()
              + " regions times "
              + count
              + " seeds are more than the limit of "
              + limits.batchMaps()
              + " maps in a batch");
    }
    Choices choices = catalogue.choices(fields);
    int keep = fields.whole("keep", 1, Grid.MAX_SIDE).orElse(generation.defaults().keep());
    String id = Job.newId();
    List<Submission> maps = new ArrayList<>();
    for (Job region : regions) {
      check(
          new RemixOrder(region.id(), region.name(), keep, choices),
          catalogue.requireDescription(region).grid());
      for (int i = 0; i < count; i++) {
        long seed = choices.seed() + i;
        maps.add(
            new Submission(
                Job.newId(),
                region.name() + "-" + seed,
                Optional.of(id),
                new RemixOrder(region.id(), region.name(), keep, choices.withSeed(seed))));
      }
    }
    jobs.submit(maps, limits.queuedJobs());
    Json.accepted(context, "/api/batches/" + id, view(jobs, id));
  }

  private void check(RemixOrder order, Grid grid) {
    if (Math.max(grid.width(), grid.height()) > limits.mapSide()) {
      throw Problem.invalid(
          "the region "
              + order.regionName()
              + " is past this server's limit of "
              + limits.mapSide()
              + " cells a side");
    }
    order.check();
    order.checkAgainst(grid);
    generation.check(order, grid);
  }

  static JsonNode view(JobSystem jobs, String id) {
    List<Job> maps = jobs.store().batch(id);
    if (maps.isEmpty()) {
      throw Problem.notFound("there is no batch " + id);
    }
    ObjectNode json = Views.batch(id, maps);
    json.putArray("jobs").addAll(maps.stream().<JsonNode>map(Views::job).toList());
    return json;
  }
}
