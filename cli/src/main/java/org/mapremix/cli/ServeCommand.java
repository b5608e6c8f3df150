package org.mapremix.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.mapremix.api.ApiServer;
import org.mapremix.api.Limits;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.Frame;
import org.mapremix.jobs.JobSystem;
import org.mapremix.worker.Crew;
import org.mapremix.worker.Orders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mapremix serve}: the HTTP API, with workers of its own. */
@Command(
    name = "serve",
    description = {
      "Serves the HTTP API. With no options it needs nothing else: the queue and the database are embedded, and one worker runs in the process.",
      "Each option can be set in the environment, as MAPREMIX_MAX_SIZE for --max-size. If MAPREMIX_TOKEN is set, every write needs it."
    },
    sortOptions = false,
    defaultValueProvider = Environment.class,
    footer = {"", "Example:", "  mapremix serve --port 8080 --data maps"})
final class ServeCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;
  private static final int MOST_WORKERS = 64;
  private static final int CONNECTIONS = 10;
  private static final int MOST_JOBS = 1_000_000;
  private static final int MOST_MEGABYTES = 1 << 20;

  @Spec CommandSpec spec;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description =
          "The address to listen on; any but loopback needs MAPREMIX_TOKEN. Default: 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(names = "--port", paramLabel = "N", description = "0 takes any free port. Default: 8080.")
  int port = 8080;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Jobs that this process runs at a time; 0 leaves them to `worker`. Default: 1.")
  int workers = 1;

  @Option(
      names = "--examples",
      description = "Fills the gallery with one map in each built-in style, unless they are there.")
  boolean examples;

  @Mixin ServiceOptions service;

  @Option(
      names = "--allow-host",
      split = ",",
      paramLabel = "NAME",
      description =
          "Names that the server is reached by, as through a proxy; others are then refused. Needs MAPREMIX_TOKEN.")
  List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--max-upload",
      paramLabel = "MB",
      description = "The largest request. Default: 1024.")
  int maxUpload = (int) (Limits.USUAL.uploadBytes() >> 20);

  @Option(
      names = "--max-size",
      paramLabel = "N",
      description = "The most cells on a side of a map. Default: 4096.")
  int maxSize = Limits.USUAL.mapSide();

  @Option(
      names = "--max-batch",
      paramLabel = "N",
      description = "The most maps in a batch. Default: 1000.")
  int maxBatch = Limits.USUAL.batchMaps();

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      description = "The most jobs waiting in each lane of the queue. Default: 5000.")
  int maxQueue = Limits.USUAL.queuedJobs();

  @Override
  public Integer call() throws InterruptedException, IOException {
    ApiServer.Settings settings =
        new ApiServer.Settings(
            host,
            ServiceOptions.inRange("--port", port, 0, MAX_PORT),
            Environment.get("TOKEN"),
            allowedHosts,
            limits());
    ServiceOptions.inRange("--workers", workers, 0, MOST_WORKERS);
    try (Shutdown shutdown = new Shutdown();
        JobSystem jobs = service.open(CONNECTIONS)) {
      Orders orders = new Orders(jobs.data());
      try (ApiServer server = ApiServer.start(settings, jobs, new BuiltInGeneration(orders))) {
        jobs.startHousekeeping();
        if (examples) {
          server.orderExamples();
        }
        String name = host.contains(":") ? "[" + host + "]" : host;
        spec.commandLine()
            .getOut()
            .println(
                "Serving http://" + name + ":" + server.port() + "/ from " + service.data.home());
        if (workers > 0) {
          Crew.start(jobs, orders, service.kinds(), workers);
        }
        shutdown.await();
      }
    }
    return 0;
  }

  private Limits limits() {
    return new Limits(
        (long) ServiceOptions.inRange("--max-upload", maxUpload, 1, MOST_MEGABYTES) << 20,
        ServiceOptions.inRange("--max-size", maxSize, Frame.MIN_SIDE, Grid.MAX_SIDE),
        ServiceOptions.inRange("--max-batch", maxBatch, 1, MOST_JOBS),
        ServiceOptions.inRange("--max-queue", maxQueue, 1, MOST_JOBS));
  }
}
