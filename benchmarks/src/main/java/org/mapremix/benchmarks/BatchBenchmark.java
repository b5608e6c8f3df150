package org.mapremix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;

/**
 * Times a batch of remixes on two workers of one core each, and then on one. The server, RabbitMQ
 * and PostgreSQL run on the same machine. Linux only.
 */
final class BatchBenchmark {
  private static final int MAPS = 40;

  private BatchBenchmark() {}

  /** The region is built from {@code dem}. A first batch, which is not timed, warms the workers. */
  static Row row(Path folder, Path dem) throws IOException {
    Map<String, String> environment =
        Map.of(
            "MAPREMIX_BROKER", PrivateRabbit.get().url(),
            "MAPREMIX_DATABASE", PrivatePostgres.get().newDatabase());
    try (Service service =
        new Service(Files.createDirectory(folder.resolve("batch")), environment, 0)) {
      ApiClient api = service.api();
      service.workerOn(0);
      Daemon second = service.workerOn(1);
      String region =
          api.done(api.postForm("/api/regions", "dem", ApiClient.Upload.of(dem)).accepted());
      seconds(api, region);
      double two = seconds(api, region);
      second.terminate();
      double one = seconds(api, region);
      return new Row(
          "a batch of " + MAPS + " remixes of 256 × 256 on two one-core workers, against one",
          Row.format("%.2f times the rate (%.1f s against %.1f s)", one / two, two, one));
    }
  }

  private static double seconds(ApiClient api, String region) {
    long start = System.nanoTime();
    String batch =
        api.postJson("/api/batches", Map.of("regions", List.of(region), "count", MAPS, "seed", 1))
            .accepted();
    // The stream ends with the batch.
    api.get("/api/jobs/" + batch + "/events");
    api.done(batch);
    return (System.nanoTime() - start) / 1e9;
  }
}
