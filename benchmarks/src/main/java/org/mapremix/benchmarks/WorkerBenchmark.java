package org.mapremix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;

/** Watches the resident memory of a server with its embedded worker over many maps. Linux only. */
final class WorkerBenchmark {
  private static final int EARLY = 20;
  private static final int LATE = 200;
  private static final String SIDE = "128";

  private WorkerBenchmark() {}

  static Row row(Path folder) throws IOException, InterruptedException {
    int port = Daemon.freePort();
    Process server =
        new ProcessBuilder(
                MapBenchmark.HOME.resolve("mapremix").toString(),
                "serve",
                "--port",
                String.valueOf(port),
                "--data",
                folder.resolve("data").toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("serve.txt").toFile())
            .start();
    try {
      ApiClient api = new ApiClient(port);
      Daemon.until(
          "the server answers",
          () ->
              !server.isAlive()
                  || Files.readString(folder.resolve("serve.txt")).contains(":" + port));
      double early = 0;
      for (int map = 1; map <= LATE; map++) {
        api.done(
            api.postForm(
                    "/api/maps",
                    "sketch",
                    ApiClient.Upload.of(MapBenchmark.SKETCH),
                    "size",
                    SIDE,
                    "seed",
                    map)
                .accepted());
        early = map == EARLY ? megabytes(server) : early;
      }
      double late = megabytes(server);
      return new Row(
          "a worker's memory after 200 maps of 128 × 128",
          Row.format("%.2f of that after 20 (%.0f MB)", late / early, late));
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static double megabytes(Process process) throws IOException {
    return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }
}
