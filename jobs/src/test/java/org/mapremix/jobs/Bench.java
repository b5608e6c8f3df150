package org.mapremix.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.testing.Daemon;

/** A job system under test, whose jobs do what their names say. */
final class Bench implements AutoCloseable, JobHandler {
  /** So long that a lease runs out only when a test makes it. */
  private static final Duration LEASE = Duration.ofMinutes(10);

  private static final Duration ROUND = Duration.ofMillis(100);

  static final Duration SHORT_TIMEOUT = Duration.ofSeconds(2);

  private static final Choices CHOICES =
      new Choices(new StyleChoice("Hills", Optional.empty()), 1, List.of(), 1, 1, 1);
  static final Order MAP = map(false);
  static final Order PREVIEW = map(true);
  static final Order REMIX = new RemixOrder(Job.newId(), "region", 16, CHOICES);
  static final Order STYLE = new StyleOrder(List.of(), 1, Optional.empty(), Optional.empty());

  /** The names of jobs, each time one starts. */
  final List<String> started = new CopyOnWriteArrayList<>();

  /** Lets the jobs named "wait" end. */
  final AtomicBoolean released = new AtomicBoolean();

  final JobSystem.Settings settings;
  final JobSystem jobs;

  Bench(Path data, Optional<String> database, Optional<String> broker) {
    this(new JobSystem.Settings(data, database, broker, LEASE, 4));
  }

  Bench(JobSystem.Settings settings) {
    this(settings, Broker.USUAL_TIMEOUT);
  }

  Bench(JobSystem.Settings settings, Duration brokerTimeout) {
    this(settings, brokerTimeout, Optional.empty());
  }

  Bench(JobSystem.Settings settings, Duration brokerTimeout, Optional<JobSystem.Store> store) {
    this.settings = settings;
    jobs = new JobSystem(settings, brokerTimeout, store);
  }

  /** One that soon gives up on a stalled queue. */
  static Bench impatient(Path data, String database, String broker) {
    return new Bench(
        new JobSystem.Settings(data, Optional.of(database), Optional.of(broker), LEASE, 4),
        SHORT_TIMEOUT);
  }

  private static Order map(boolean preview) {
    return new MapOrder(
        Optional.empty(), Optional.empty(), "64", 30, Optional.of(500.0), preview, CHOICES);
  }

  String submit(String name, Order order) {
    Submission submission = Submission.of(name, order);
    jobs.submit(List.of(submission), Integer.MAX_VALUE);
    return submission.id();
  }

  List<String> submitMaps(int count) {
    return IntStream.range(0, count).mapToObj(i -> submit("map " + i, MAP)).toList();
  }

  void startHousekeeping() {
    jobs.startHousekeeping(ROUND);
  }

  Worker startWorker() {
    return jobs.startWorker(EnumSet.allOf(Lane.class), this);
  }

  Job job(String id) {
    return jobs.store().find(id).orElseThrow();
  }

  Job ended(String id) {
    Daemon.until("the end of " + id, () -> job(id).status().ended());
    return job(id);
  }

  void awaitWaiting(String id) {
    Daemon.until("a report from " + id, () -> job(id).stage().equals("waiting"));
  }

  /** Waits until the broker, if there is one, has confirmed every job. */
  void awaitPublished() {
    Daemon.until(
        "publishing",
        () ->
            settings.broker().isEmpty()
                || new Outbox(jobs.jdbi(), LEASE)
                    .unsent(new QueueSet(jobs.queueRebuilds()))
                    .isEmpty());
  }

  void endLeases() {
    jobs.jdbi().useHandle(sql -> sql.execute("UPDATE jobs SET lease_until = 0"));
  }

  Path result(String id) {
    return jobs.data().result(job(id).kind(), id);
  }

  void assertDoneOnce(List<String> ids) {
    for (String id : ids) {
      Job job = ended(id);
      assertThat(job.status()).isEqualTo(Status.DONE);
      assertThat(started).containsOnlyOnce(job.name());
      try (Loan result = jobs.data().storage().borrow(job.result())) {
        assertThat(result.file("name")).hasContent(job.name());
      }
    }
  }

  @Override
  public Outcome run(Job job, Path draft, Progress progress) throws IOException {
    started.add(job.name());
    Files.writeString(draft.resolve("name"), job.name());
    progress.note("started in " + draft.resolve("name"));
    switch (job.name()) {
      case "crash" -> throw new IllegalStateException("the disk is on fire");
      case "exhaust" -> throw new OutOfMemoryError("Java heap space");
      case "refuse" ->
          throw BadInputException.of(
              jobs.data().uploads(job.id()).resolve("dem/a.tif"), "cut\0short");
      case "wait" ->
          Daemon.until(
              "release",
              () -> {
                progress.update("waiting", 0.5);
                return released.get();
              });
      case "steps" -> {
        return Collections.frequency(started, "steps") > Job.MAX_TRIES
            ? Outcome.FINISHED
            : Outcome.UNFINISHED;
      }
      default -> progress.update("working", 0.5);
    }
    return Outcome.FINISHED;
  }

  @Override
  public void close() {
    jobs.close();
  }
}
