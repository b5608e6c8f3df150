package org.mapremix.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.map.MapFolder;
import org.mapremix.rasterize.tiles.Tile;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;

/**
 * Loads the service: a server and two workers, as the launcher starts them, on a private RabbitMQ
 * and PostgreSQL. Run it from the project's root; an argument changes the number of small jobs.
 */
public final class ServiceBenchmark {
  private static final Path HOME = Path.of("").toAbsolutePath();
  private static final int USUAL_JOBS = 200;
  private static final int SMALL = 64;
  private static final int USUAL = 1024;
  private static final int LARGE = 3072;
  private static final int CLIENTS = 50;
  private static final Duration PHASE = Duration.ofSeconds(15);

  /** Each client sends a request this often, whether or not the last one was answered in time. */
  private static final Duration INTERVAL = Duration.ofMillis(200);

  private final Path folder = Files.createTempDirectory("mapremix-benchmark");
  private final List<Daemon> processes = new ArrayList<>();
  private final Map<String, String> environment =
      Map.of(
          "MAPREMIX_BROKER", PrivateRabbit.get().url(),
          "MAPREMIX_DATABASE", PrivatePostgres.get().newDatabase(),
          "MAPREMIX_DATA", folder.resolve("data").toString());
  private ApiClient api;

  private ServiceBenchmark() throws IOException {}

  public static void main(String[] arguments) throws IOException {
    ServiceBenchmark benchmark = new ServiceBenchmark();
    try {
      benchmark.run(arguments.length > 0 ? Integer.parseInt(arguments[0]) : USUAL_JOBS);
    } finally {
      benchmark.processes.forEach(Daemon::kill);
      FileUtils.deleteQuietly(benchmark.folder.toFile());
    }
  }

  private void run(int jobs) throws IOException {
    api =
        new ApiClient(
            Integer.parseInt(
                start("serve", "--port", "0", "--workers", "0")
                    .awaitOutput("Serving http://127.0.0.1:(\\d+)")
                    .group(1)));
    List.of(start("worker"), start("worker")).forEach(worker -> worker.awaitOutput("taking jobs"));
    smallJobs(jobs);

    List<String> tiles = tilesOf(api.done(order(USUAL, 0)));
    report("tiles, drawn for the first time", tiles.stream().mapToLong(this::timed).toArray());
    load(tiles);
    measure("idle", tiles);
    String large = order(LARGE, 1);
    Daemon.until("the start of a large map", () -> api.job(large).path("progress").asDouble() > 0);
    measure("generating", tiles);
    if (!api.job(large).path("status").asText().equals("running")) {
      throw new IllegalStateException("the map ended before the measurement did");
    }
  }

  private void smallJobs(int jobs) throws IOException {
    long start = System.nanoTime();
    List<String> ids = new ArrayList<>();
    for (int seed = 0; seed < jobs; seed++) {
      ids.add(order(SMALL, seed));
    }
    ids.forEach(api::done);
    double seconds = (System.nanoTime() - start) / 1e9;
    long whole =
        ids.stream()
            .filter(id -> MapFolder.read(folder.resolve("data/maps/" + id)).grid().width() == SMALL)
            .count();
    long once = ids.stream().filter(id -> api.job(id).path("tries").asInt() == 1).count();
    List<Long> shares =
        processes.stream()
            .skip(1)
            .map(worker -> worker.output().lines().filter(line -> line.endsWith(": done")).count())
            .toList();
    print(
        "%d jobs in %.1f s: %d whole, %d at the first try, by worker %s",
        jobs, seconds, whole, once, shares);
  }

  /** Every tile of the map's layers at zooms 10 to 13. Invented maps lie around 0°, 0°. */
  private List<String> tilesOf(String map) {
    List<String> tiles = new ArrayList<>();
    JsonNode bounds = api.json("/api/maps/" + map).path("bounds");
    for (int zoom = 10; zoom <= 13; zoom++) {
      Tile first = Tile.at(bounds.get(0).asDouble(), bounds.get(3).asDouble(), zoom);
      Tile last = Tile.at(bounds.get(2).asDouble(), bounds.get(1).asDouble(), zoom);
      for (int x = first.x(); x <= last.x(); x++) {
        for (int y = first.y(); y <= last.y(); y++) {
          for (String layer : List.of("map", "heights", "features")) {
            tiles.add("/api/maps/" + map + "/tiles/" + layer + "/" + zoom + "/" + x + "/" + y);
          }
        }
      }
    }
    return tiles;
  }

  private void measure(String phase, List<String> tiles) {
    load(tiles).stream()
        .collect(Collectors.partitioningBy(Sample::gallery))
        .forEach(
            (gallery, samples) ->
                report(
                    (gallery ? "gallery, " : "tiles, ") + phase,
                    samples.stream().mapToLong(Sample::nanos).toArray()));
  }

  private record Sample(boolean gallery, long nanos) {}

  private List<Sample> load(List<String> tiles) {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    long start = System.nanoTime() + INTERVAL.toNanos();
    try {
      List<CompletableFuture<List<Sample>>> clients =
          IntStream.range(0, CLIENTS)
              .mapToObj(
                  client ->
                      CompletableFuture.supplyAsync(() -> browse(client, start, tiles), threads))
              .toList();
      return clients.stream().flatMap(client -> client.join().stream()).toList();
    } finally {
      threads.shutdown();
    }
  }

  /** Times run from when a request was due, so a stall counts against all that it delays. */
  private List<Sample> browse(int client, long start, List<String> tiles) {
    SplittableRandom random = new SplittableRandom(client);
    List<Sample> samples = new ArrayList<>();
    long first = start + random.nextLong(INTERVAL.toNanos());
    for (long due = first; due < start + PHASE.toNanos(); due += INTERVAL.toNanos()) {
      while (System.nanoTime() < due) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      boolean gallery = random.nextBoolean();
      api.get(gallery ? "/api/maps" : tiles.get(random.nextInt(tiles.size()))).expect(200);
      samples.add(new Sample(gallery, System.nanoTime() - due));
    }
    return samples;
  }

  private long timed(String path) {
    long start = System.nanoTime();
    api.get(path).expect(200);
    return System.nanoTime() - start;
  }

  private String order(int size, int seed) throws IOException {
    return api.postForm(
            "/api/maps",
            "sketch",
            ApiClient.Upload.of(HOME.resolve("examples/island.png")),
            "size",
            size + "x" + size,
            "seed",
            seed)
        .accepted();
  }

  private Daemon start(String... arguments) {
    List<String> command =
        Stream.concat(Stream.of(HOME.resolve("mapremix").toString()), Stream.of(arguments))
            .toList();
    processes.add(Daemon.start(command, environment, folder.resolve(processes.size() + ".log")));
    return processes.get(processes.size() - 1);
  }

  private static void report(String what, long[] nanos) {
    Arrays.sort(nanos);
    print(
        "%s: %d requests, median %.1f ms, 99th percentile %.1f ms",
        what,
        nanos.length,
        nanos[nanos.length / 2] / 1e6,
        nanos[(int) Math.ceil(0.99 * nanos.length) - 1] / 1e6);
  }

  private static void print(String format, Object... values) {
    System.out.println(
        String.format(Locale.ROOT, format, values)
            + String.format(
                Locale.ROOT,
                " (load average %.1f)",
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()));
  }
}
