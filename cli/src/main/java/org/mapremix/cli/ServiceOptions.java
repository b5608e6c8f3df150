package org.mapremix.cli;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mapremix.core.BadInputException;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code serve} and {@code worker} share. */
final class ServiceOptions {
  private static final int LONGEST_LEASE = 3600;
  private static final int LARGEST_CACHE = 1 << 30;

  @Mixin DataOptions data;

  @Option(
      names = "--store-cache",
      paramLabel = "MB",
      description = "The most of the store to keep in the data folder. Default: 2048.")
  int storeCache = 2048;

  @Option(
      names = "--broker",
      paramLabel = "amqp://...",
      description = "RabbitMQ, as amqp://USER:PASSWORD@HOST:PORT.")
  String broker;

  @Option(
      names = "--kinds",
      split = ",",
      paramLabel = "KIND",
      description =
          "The jobs that this process takes, of map, region, training and dream. Default: all.")
  List<Kind> kinds;

  @Option(
      names = "--lease",
      paramLabel = "SECONDS",
      description =
          "How long a worker may be silent before its job is given to another. Default: 20.")
  int lease = (int) JobSystem.Settings.DEFAULT_LEASE.toSeconds();

  static int inRange(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }

  JobSystem open(int connections) {
    long cacheBytes = (long) inRange("--store-cache", storeCache, 0, LARGEST_CACHE) << 20;
    return JobSystem.open(
        new JobSystem.Settings(
            data.folder,
            Optional.ofNullable(data.database),
            Optional.ofNullable(broker),
            Duration.ofSeconds(inRange("--lease", lease, 2, LONGEST_LEASE)),
            connections),
        data.store().map(address -> new JobSystem.Store(address, cacheBytes)));
  }

  Set<Kind> kinds() {
    return kinds == null ? EnumSet.allOf(Kind.class) : EnumSet.copyOf(kinds);
  }
}
