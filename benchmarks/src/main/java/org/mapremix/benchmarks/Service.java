package org.mapremix.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;

/** A server and any workers, as the launcher starts them, with their data and logs in a folder. */
final class Service implements AutoCloseable {
  private final Path folder;
  private final Map<String, String> environment;
  private final List<Daemon> processes = new ArrayList<>();
  private final int port;

  /** {@code workers} is how many the server has of its own. */
  Service(Path folder, Map<String, String> environment, int workers) {
    this.folder = folder;
    this.environment = environment;
    port =
        Integer.parseInt(
            start(List.of(), "serve", "--port", "0", "--workers", String.valueOf(workers))
                .awaitOutput("Serving http://127.0.0.1:(\\d+)")
                .group(1));
  }

  int port() {
    return port;
  }

  ApiClient api() {
    return new ApiClient(port);
  }

  /** Starts a worker that may use only this core. */
  Daemon workerOn(int core) {
    Daemon worker = start(List.of("taskset", "-c", String.valueOf(core)), "worker");
    worker.awaitOutput("taking jobs");
    return worker;
  }

  private Daemon start(List<String> before, String... command) {
    Daemon process =
        Daemon.start(
            Stream.of(
                    before,
                    List.of(MapBenchmark.HOME.resolve("mapremix").toString()),
                    List.of(command),
                    List.of("--data", folder.resolve("data").toString()))
                .flatMap(List::stream)
                .toList(),
            environment,
            folder.resolve(processes.size() + ".log"));
    processes.add(process);
    return process;
  }

  @Override
  public void close() {
    processes.forEach(Daemon::kill);
  }
}
