package org.mapremix.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.jobs.storage.StoreAddress;
import picocli.CommandLine.Option;

/** The options that say where a service keeps its jobs and their files. */
final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Maps, regions, styles and uploads; the server and its workers share it, unless they have a store. Default: mapremix-data.")
  Path folder = Path.of("mapremix-data");

  @Option(
      names = "--database",
      paramLabel = "jdbc:...",
      description =
          "PostgreSQL, as jdbc:postgresql://HOST/NAME?user=U&password=P. Default: SQLite in the data folder.")
  String database;

  @Option(
      names = "--store",
      paramLabel = "s3://BUCKET/PREFIX",
      description =
          "An object store for the files. It needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE.")
  String store;

  @Option(
      names = "--store-endpoint",
      paramLabel = "URL",
      description = "The store's server, as https://HOST. Default: AWS_ENDPOINT_URL, or Amazon S3.")
  String endpoint;

  Optional<StoreAddress> store() {
    if (store == null && endpoint != null) {
      throw new BadInputException("--store-endpoint needs --store s3://BUCKET/PREFIX");
    }
    Optional<String> server =
        Stream.of(endpoint, System.getenv("AWS_ENDPOINT_URL_S3"), System.getenv("AWS_ENDPOINT_URL"))
            .filter(url -> url != null && !url.isBlank())
            .findFirst();
    return Optional.ofNullable(store).map(url -> StoreAddress.parse(url, server));
  }

  /** Where the files are, for a message. */
  String home() {
    return store().map(StoreAddress::toString).orElse(folder.toString());
  }
}
