package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.mapremix.jobs.JobStore;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Roster;
import org.mapremix.jobs.Status;

/** What the server says of itself: health, metrics, limits and the OpenAPI document. */
final class ServerRoutes {
  private static final String ROUTE = "route";
  private static final Duration[] BUCKETS =
      LongStream.of(5, 25, 100, 250, 1000, 5000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final JobSystem jobs;
  private final ApiServer.Settings settings;
  private final Generation generation;
  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final MultiGauge jobCounts =
      MultiGauge.builder("mapremix.jobs").description("Jobs by lane and status").register(meters);
  private final MultiGauge workerCounts =
      MultiGauge.builder("mapremix.workers")
          .description("Processes that run jobs, by back end and device")
          .register(meters);

  ServerRoutes(JobSystem jobs, ApiServer.Settings settings, Generation generation) {
    this.jobs = jobs;
    this.settings = settings;
    this.generation = generation;
    Gauge.builder("mapremix.queue.stalled", () -> jobs.health().stalled() ? 1 : 0)
        .description("1 while the broker answers but one of its queues does not")
        .register(meters);
    FunctionCounter.builder("mapremix.queue.rebuilds", jobs, JobSystem::queueRebuilds)
        .description("Times that stalled queues were replaced, by any server")
        .register(meters);
    new JvmMemoryMetrics().bindTo(meters);
    new ProcessorMetrics().bindTo(meters);
  }

  void addTo(RoutesConfig routes) {
    routes.get("/health", this::health);
    routes.get("/metrics", this::metrics);
    routes.get("/api/settings", this::settings);
    routes.get("/api/openapi.json", ServerRoutes::openApi);
    routes.beforeMatched(
        context ->
            Optional.ofNullable(context.endpoints().matchedHttpEndpoint())
                .ifPresent(
                    endpoint -> context.attribute(ROUTE, endpoint.method + " " + endpoint.path)));
  }

  /** Labels come from the routes, never from the request, so their number is bounded. */
  void record(Context context, float millis) {
    Timer.builder("mapremix.requests")
        .tag(ROUTE, Objects.requireNonNullElse(context.attribute(ROUTE), "other"))
        .tag("status", Integer.toString(context.statusCode()))
        .serviceLevelObjectives(BUCKETS)
        .register(meters)
        .record((long) (millis * 1000), TimeUnit.MICROSECONDS);
  }

  /** With the broker or the store down the server still does some of its work, so it is ready. */
  private void health(Context context) {
    JobSystem.Health health = jobs.health();
    boolean store = jobs.data().storage().answers();
    String status = !health.database() ? "down" : health.queue() && store ? "ok" : "degraded";
    Json.send(
        context.status(health.database() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE),
        Json.object()
            .put("status", status)
            .put("database", health.database())
            .put("queue", health.queue())
            .put("stalled", health.stalled())
            .put("store", store));
  }

  private synchronized void metrics(Context context) {
    List<JobStore.Count> counts = jobs.store().counts();
    List<MultiGauge.Row<?>> rows = new ArrayList<>();
    for (Lane lane : Lane.values()) {
      for (Status status : Status.values()) {
        long number =
            counts.stream()
                .filter(count -> count.lane() == lane && count.status() == status)
                .mapToLong(JobStore.Count::jobs)
                .sum();
        rows.add(MultiGauge.Row.of(Tags.of("lane", lane.tag(), "status", status.tag()), number));
      }
    }
    jobCounts.register(rows, /* overwrite= */ true);
    List<MultiGauge.Row<?>> workers = new ArrayList<>();
    for (Roster.Count count : jobs.devices()) {
      Tags tags = Tags.of("backend", count.device().backend(), "device", count.device().name());
      workers.add(MultiGauge.Row.of(tags, count.processes()));
    }
    workerCounts.register(workers, /* overwrite= */ true);
    context.contentType("text/plain; version=0.0.4; charset=utf-8").result(meters.scrape());
  }

  private void settings(Context context) {
    Limits limits = settings.limits();
    ObjectNode json = Json.object().put("tokenRequired", settings.token().isPresent());
    json.set("defaults", Json.tree(generation.defaults()));
    json.putObject("limits")
        .put("uploadBytes", limits.uploadBytes())
        .put("sketchBytes", limits.sketchBytes())
        .put("sketchPixels", Limits.SKETCH_PIXELS)
        .put("mapSide", limits.mapSide())
        .put("batchMaps", limits.batchMaps())
        .put("queuedJobs", limits.queuedJobs());
    Json.send(context, json);
  }

  private static void openApi(Context context) throws IOException {
    try (InputStream document = ServerRoutes.class.getResourceAsStream("openapi.yaml")) {
      Json.send(context, new YAMLMapper().readTree(document));
    }
  }
}
