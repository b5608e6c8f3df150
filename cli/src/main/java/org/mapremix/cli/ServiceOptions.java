package org.mapremix.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mapremix.core.BadInputException;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import picocli.CommandLine.Option;

/** The options that {@code serve} and {@code worker} share. */
final class ServiceOptions {
  private static final int LONGEST_LEASE = 3600;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Maps, regions, styles and uploads; the server and its workers share it. Default: mapremix-data.")
  Path data = Path.of("mapremix-data");

  @Option(
      names = "--broker",
      paramLabel = "amqp://...",
      description = "RabbitMQ, as amqp://USER:PASSWORD@HOST:PORT.")
  String broker;

  @Option(
      names = "--database",
      paramLabel = "jdbc:...",
      description =
          "PostgreSQL, as jdbc:postgresql://HOST/NAME?user=U&password=P. Default: SQLite in the data folder.")
  String database;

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
    return JobSystem.open(
        new JobSystem.Settings(
            data,
            Optional.ofNullable(database),
            Optional.ofNullable(broker),
            Duration.ofSeconds(inRange("--lease", lease, 2, LONGEST_LEASE)),
            connections));
  }

  Set<Kind> kinds() {
    return kinds == null ? EnumSet.allOf(Kind.class) : EnumSet.copyOf(kinds);
  }
}
