package org.mapremix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobHandler;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;

/**
 * Kills RabbitMQ just after its queues were declared, again and again, under the job systems of two
 * servers with a worker each and the usual timeouts. The jobs make nothing. An argument changes the
 * number of kills. It fails if a job is lost or doubled, or a queue with no leader stays in use.
 */
public final class HealingTrial {
  private static final int USUAL_KILLS = 20;
  private static final int WINDOW_MILLIS = 1000;

  /** Each lane's, and the one for dead letters. */
  private static final int QUEUES = Lane.values().length + 1;

  private record Outcome(long killMillis, List<String> leaderless, int rebuilds, double seconds) {}

  private final PrivateRabbit rabbit = PrivateRabbit.get();
  private final PrivateRabbit.VirtualHost host = rabbit.newVirtualHost();
  private final Path data = Files.createTempDirectory("mapremix-healing");
  private final List<String> submitted = new ArrayList<>();
  private final List<String> started = new CopyOnWriteArrayList<>();

  private HealingTrial() throws IOException {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int kills = arguments.length > 0 ? Integer.parseInt(arguments[0]) : USUAL_KILLS;
    List<Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < kills) {
      Outcome outcome = new HealingTrial().run(WINDOW_MILLIS / 2 * outcomes.size() / kills);
      boolean inTime = outcome.killMillis <= WINDOW_MILLIS;
      if (inTime) {
        outcomes.add(outcome);
      }
      System.out.printf(
          Locale.ROOT,
          "%s: killed within %d ms; no leader in %s; %d rebuilds; jobs done after %.1f s%n",
          inTime ? "kill " + outcomes.size() : "too late to count",
          outcome.killMillis,
          outcome.leaderless,
          outcome.rebuilds,
          outcome.seconds);
    }
    System.out.printf(
        Locale.ROOT,
        "%d kills, %d of which left a queue with no leader; every job ran once%n",
        kills,
        outcomes.stream().filter(outcome -> !outcome.leaderless.isEmpty()).count());
  }

  private Outcome run(long delayMillis) throws IOException, InterruptedException {
    JobSystem.Settings settings =
        new JobSystem.Settings(
            data,
            Optional.of(PrivatePostgres.get().newDatabase()),
            Optional.of(host.url()),
            JobSystem.Settings.DEFAULT_LEASE,
            4);
    try (JobSystem first = JobSystem.open(settings);
        JobSystem second = JobSystem.open(settings)) {
      submit(first);
      start(first);
      long declared = awaitQueues();
      Thread.sleep(delayMillis);
      rabbit.kill();
      long killMillis = (System.nanoTime() - declared) / 1_000_000;
      start(second);
      submit(second);

      rabbit.start();
      long restarted = System.nanoTime();
      // Asked twice, to leave out a queue that was only slow to start.
      List<String> silent = host.leaderless();
      List<String> leaderless = host.leaderless().stream().filter(silent::contains).toList();
      Daemon.until("the jobs", () -> submitted.stream().allMatch(id -> isDone(first, id)));
      double seconds = (System.nanoTime() - restarted) / 1e9;
      Daemon.until(
          "leaders",
          () -> leaderless.isEmpty() || first.queueRebuilds() > 0 || host.leaderless().isEmpty());
      Daemon.until("health", () -> first.health().queue() && second.health().queue());
      if (started.size() != submitted.size()) {
        throw new IllegalStateException("submitted " + submitted + ", but ran " + started);
      }
      return new Outcome(killMillis, leaderless, first.queueRebuilds(), seconds);
    } finally {
      host.delete();
      FileUtils.deleteQuietly(data.toFile());
    }
  }

  /** Returns a time at which the last queue was not there yet. */
  private long awaitQueues() throws InterruptedException {
    long before = System.nanoTime();
    for (long now = before; host.queues().size() < QUEUES; now = System.nanoTime()) {
      before = now;
      Thread.sleep(10);
    }
    return before;
  }

  private void start(JobSystem server) {
    server.startHousekeeping();
    server.startWorker(
        EnumSet.allOf(Lane.class),
        (job, draft, progress) -> {
          started.add(job.id());
          return JobHandler.Outcome.FINISHED;
        });
  }

  /** A preview, a map, and a job in the last lane, which a worker reaches through all others. */
  private void submit(JobSystem server) {
    Choices choices =
        new Choices(new StyleChoice("hills", Optional.empty()), 1, List.of(), 1, 1, 1);
    Stream<Order> maps =
        Stream.of(true, false)
            .map(
                preview ->
                    new MapOrder(
                        Optional.empty(),
                        Optional.empty(),
                        "64",
                        30,
                        Optional.of(500.0),
                        preview,
                        choices));
    Stream.concat(maps, Stream.of(new RemixOrder(Job.newId(), "region", 16, choices)))
        .map(order -> Submission.of("trial", order))
        .forEach(
            job -> {
              server.submit(List.of(job), Integer.MAX_VALUE);
              submitted.add(job.id());
            });
  }

  private static boolean isDone(JobSystem server, String id) {
    return server.store().find(id).orElseThrow().status() == Status.DONE;
  }
}
