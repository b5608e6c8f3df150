package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.BadInputException;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.JobSystem;
import org.mapremix.worker.Crew;
import org.mapremix.worker.Orders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mapremix worker}: runs the jobs of a server. */
@Command(
    name = "worker",
    description = {
      "Takes jobs from RabbitMQ and runs them, one at a time. It needs the broker, the database and the data folder or the store of the server.",
      "Each option can be set in the environment, as MAPREMIX_BROKER for --broker."
    },
    sortOptions = false,
    defaultValueProvider = Environment.class,
    footer = {
      "",
      "Example:",
      "  mapremix worker --broker amqp://localhost --data maps --kinds map,training"
    })
final class WorkerCommand implements Callable<Integer> {
  private static final int CONNECTIONS = 2;
  private static final Duration HEALTH_ROUND = Duration.ofSeconds(5);

  @Mixin ServiceOptions service;

  @Option(
      names = "--health-file",
      paramLabel = "FILE",
      description = "Touched every 5 seconds while the broker, the database and the store answer.")
  Path healthFile;

  @Override
  public Integer call() throws InterruptedException, IOException {
    if (service.broker == null) {
      throw new BadInputException(
          "a worker needs --broker amqp://...; on one machine `mapremix serve` runs its own");
    }
    DataOptions data = service.data;
    if (data.store != null
        && data.database == null
        && !Files.exists(data.folder.resolve(DataFolder.DATABASE))) {
      throw new BadInputException("a worker with --store needs the server's --database too");
    }
    try (Shutdown shutdown = new Shutdown();
        JobSystem jobs = service.open(CONNECTIONS)) {
      Crew crew = Crew.start(jobs, new Orders(jobs.data()), service.kinds(), 1);
      while (!shutdown.await(HEALTH_ROUND)) {
        if (healthFile != null && crew.healthy() && jobs.health().database()) {
          FileUtils.touch(healthFile.toFile());
        }
      }
    }
    return 0;
  }
}
