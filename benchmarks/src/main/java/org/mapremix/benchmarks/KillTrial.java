package org.mapremix.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;
import org.mapremix.testing.PrivateS3;

/**
 * Sends small maps through two servers and two workers that share no folder, while a worker, a
 * server, the broker, the database and the store are each killed and restarted. It fails if a job
 * is lost or doubled, a map does not open, or an object is left over. Run it from the project's
 * root; arguments change the number of jobs, and the launcher.
 */
public final class KillTrial {
  private static final int USUAL_JOBS = 200;
  private static final int SIDE = 64;

  /** Ordering keeps this far ahead of the workers, so that it goes on through every outage. */
  private static final int BACKLOG = 12;

  /** Longer than a lease. */
  private static final Duration OUTAGE = Duration.ofSeconds(25);

  private static final Duration PAUSE = Duration.ofSeconds(1);

  private record Part(String name, Runnable kill, Runnable restart) {}

  private final PrivateRabbit rabbit = PrivateRabbit.get();
  private final PrivatePostgres postgres = PrivatePostgres.get();
  private final PrivateS3 s3 = PrivateS3.get();
  private final String bucket = s3.newBucket();
  private final Path folder = Files.createTempDirectory("mapremix-kills");
  private final Map<String, String> environment = new HashMap<>(s3.environment(bucket));
  private final List<Integer> ports = List.of(Daemon.freePort(), Daemon.freePort());
  private final List<ApiClient> servers = ports.stream().map(ApiClient::new).toList();
  private final List<Daemon> processes = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final ApiClient.Upload sketch = hill();
  private final Instant start = Instant.now();
  private final int jobs;
  private final Path launcher;
  private int orders;

  private KillTrial(int jobs, Path launcher) throws IOException {
    this.jobs = jobs;
    this.launcher = launcher.toAbsolutePath();
    environment.put("MAPREMIX_BROKER", rabbit.url());
    environment.put("MAPREMIX_DATABASE", postgres.newDatabase());
  }

  public static void main(String[] arguments) throws IOException {
    KillTrial trial =
        new KillTrial(
            arguments.length > 0 ? Integer.parseInt(arguments[0]) : USUAL_JOBS,
            Path.of(arguments.length > 1 ? arguments[1] : "mapremix"));
    trial.report("the logs are in " + trial.folder + " until the trial has passed");
    try {
      trial.run();
      trial.check();
    } finally {
      trial.processes.forEach(Daemon::kill);
    }
    FileUtils.deleteQuietly(trial.folder.toFile());
  }

  /** Heights alone are quick to make, which leaves the time to the service. */
  private static ApiClient.Upload hill() throws IOException {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_USHORT_GRAY);
    for (int i = 0; i < SIDE * SIDE; i++) {
      double metres = 500 - 8 * Math.hypot(i % SIDE - SIDE / 2.0, i / (double) SIDE - SIDE / 2.0);
      image.getRaster().setSample(i % SIDE, i / SIDE, 0, metres);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return new ApiClient.Upload("hill.png", png.toByteArray());
  }

  private void run() {
    serve(0);
    Daemon server = serve(1);
    Daemon worker = work(0);
    work(1);
    List<Part> parts =
        List.of(
            new Part("a worker", worker::kill, () -> work(0)),
            new Part("a server", server::kill, () -> serve(1)),
            new Part("the broker", rabbit::kill, rabbit::start),
            new Part("the database", postgres::kill, postgres::start),
            new Part("the store", s3::kill, s3::start));
    for (int i = 0; i < parts.size(); i++) {
      orderUntilDone(jobs * (i + 1) / (parts.size() + 3));
      interrupt(parts.get(i));
    }
    orderUntilDone(jobs);
  }

  private void interrupt(Part part) {
    require(done() < jobs, "the jobs ran out before " + part.name + " was killed");
    report(done() + " done; killing " + part.name);
    part.kill.run();
    Instant end = Instant.now().plus(OUTAGE);
    int before = ids.size();
    while (Instant.now().isBefore(end)) {
      orderUpTo(before + BACKLOG);
    }
    report(
        (ids.size() - before) + " orders taken meanwhile; " + servers.get(0).get("/health").text());
    part.restart.run();
  }

  private void orderUntilDone(int count) {
    Instant limit = Instant.now().plus(Daemon.PATIENCE);
    int best = 0;
    for (int done = done(); done < count; done = done()) {
      if (done > best) {
        best = done;
        limit = Instant.now().plus(Daemon.PATIENCE);
      }
      require(Instant.now().isBefore(limit), "the jobs have stalled at " + best);
      orderUpTo(done + BACKLOG);
    }
  }

  /** Stops at the first order that is not taken. Then it pauses. */
  private void orderUpTo(int count) {
    for (int i = ids.size(); i < Math.min(jobs, count); i++) {
      if (!order()) {
        break;
      }
    }
    LockSupport.parkNanos(PAUSE.toNanos());
  }

  /** The servers take turns. False if this one is down, or says that a part is. */
  private boolean order() {
    try {
      ApiClient.Answer answer =
          servers
              .get(orders++ % servers.size())
              .postForm(
                  "/api/maps",
                  "sketch",
                  sketch,
                  "size",
                  SIDE,
                  "layers",
                  "height",
                  "read-as",
                  "metres",
                  "seed",
                  ids.size());
      return answer.status() != 503 && ids.add(answer.accepted());
    } catch (UncheckedIOException noServer) {
      return false;
    }
  }

  /** By the first server's metrics; 0 while the database is down. */
  private int done() {
    return servers
        .get(0)
        .get("/metrics")
        .text()
        .lines()
        .filter(line -> line.matches("mapremix_jobs\\{.*\"(done|failed)\".*"))
        .mapToInt(line -> (int) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private void check() throws IOException {
    Map<Integer, Integer> byTries = new TreeMap<>();
    String logs = processes.stream().map(Daemon::output).collect(Collectors.joining());
    int files = 0;
    for (int seed = 0; seed < jobs; seed++) {
      String id = ids.get(seed);
      ApiClient server = servers.get(seed % servers.size());
      byTries.merge(server.job(server.done(id)).path("tries").asInt(), 1, Integer::sum);
      require(logs.indexOf(id + ": done") == logs.lastIndexOf(id + ": done"), id + " ended twice");
      files += open(server, id, seed);
    }
    List<String> listed = gallery();
    require(listed.size() == jobs && Set.copyOf(listed).containsAll(ids), "the gallery differs");
    report(jobs + " jobs are done, each once, and every map opens; jobs by tries: " + byTries);
    int wanted = files + jobs;
    Daemon.until("the sweep", () -> s3.objects(bucket).size() <= wanted);
    require(s3.objects(bucket).size() == wanted, "objects are missing");
    ids.forEach(id -> servers.get(1).delete("/api/maps/" + id).expect(204));
    require(s3.objects(bucket).isEmpty(), "objects are left: " + s3.objects(bucket));
    report(
        "the store held the " + wanted + " files and sketches, and nothing after their deletion");
  }

  /** Downloads a map and reads it. Returns the number of its files. */
  private int open(ApiClient server, String id, int seed) throws IOException {
    Path copy = Files.createDirectory(folder.resolve(id));
    JsonNode names = server.json("/api/maps/" + id).path("files");
    for (JsonNode name : names) {
      String url = "/api/maps/" + id + "/files/" + name.asText();
      Files.write(copy.resolve(name.asText()), server.get(url).expect(200).body());
    }
    GeoMap map = MapFolder.read(copy);
    require(
        map.grid().width() == SIDE
            && ((Number) map.info().details().get("seed")).intValue() == seed,
        id + " is not the map that was ordered");
    server.get("/api/maps/" + id + "/tiles/map/0/0/0").expect(200);
    return names.size();
  }

  private List<String> gallery() {
    List<String> listed = new ArrayList<>();
    for (String page = "/api/maps"; page != null; ) {
      JsonNode json = servers.get(1).json(page);
      json.path("items").forEach(item -> listed.add(item.path("id").asText()));
      page = json.path("next").textValue();
    }
    return listed;
  }

  private Daemon serve(int number) {
    String port = ports.get(number).toString();
    return launch("server-" + number, "Serving", "serve", "--workers", "0", "--port", port);
  }

  private Daemon work(int number) {
    return launch("worker-" + number, "taking jobs", "worker");
  }

  private Daemon launch(String name, String ready, String... arguments) {
    List<String> command =
        Stream.of(List.of(launcher.toString()), List.of(arguments), List.of("--data", name))
            .flatMap(List::stream)
            .toList();
    Path log = folder.resolve(processes.size() + "-" + name + ".log");
    Daemon process = Daemon.start(command, environment, log);
    processes.add(process);
    process.awaitOutput(ready);
    return process;
  }

  private void report(String line) {
    System.out.println(Duration.between(start, Instant.now()).toSeconds() + " s: " + line);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }
}
