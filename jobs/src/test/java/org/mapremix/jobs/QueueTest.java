package org.mapremix.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;

/** The rules of jobs, on each queue with each database. */
@ParameterizedClass(name = "{0} queue, {1}")
@CsvSource({"embedded, SQLite", "embedded, PostgreSQL", "RabbitMQ, SQLite", "RabbitMQ, PostgreSQL"})
class QueueTest {
  @Parameter(0)
  String queue;

  @Parameter(1)
  String database;

  @TempDir Path data;
  private Bench bench;

  @BeforeEach
  void open() throws IOException {
    bench =
        new Bench(
            data,
            database.equals("SQLite")
                ? Optional.empty()
                : Optional.of(PrivatePostgres.get().newDatabase()),
            queue.equals("embedded") ? Optional.empty() : Optional.of(PrivateRabbit.get().url()));
    bench.startHousekeeping();
  }

  @AfterEach
  void close() {
    if (bench != null) {
      bench.close();
    }
  }

  @Test
  void competingWorkersRunEachJobOnce() {
    IntStream.range(0, 3).forEach(i -> bench.startWorker());
    List<String> ids = bench.submitMaps(20);

    bench.assertDoneOnce(ids);
    Job job = bench.job(ids.get(0));
    assertThat(job.order()).isEqualTo(Bench.MAP);
    assertThat(job.progress()).isEqualTo(1);
    assertThat(job.notes()).containsExactly("started in name");
  }

  @Test
  void previewsAndSingleMapsPassABatch() {
    String first = bench.submit("wait", Bench.REMIX);
    bench.startWorker();
    bench.awaitWaiting(first);
    bench.submit("remix 1", Bench.REMIX);
    String last = bench.submit("remix 2", Bench.REMIX);
    bench.submit("single", Bench.MAP);
    bench.submit("preview", Bench.PREVIEW);
    bench.awaitPublished();

    bench.released.set(true);

    bench.ended(last);
    assertThat(bench.started).containsExactly("wait", "preview", "single", "remix 1", "remix 2");
  }

  @Test
  void aWorkerTakesOnlyItsKinds() {
    String map = bench.submit("map", Bench.MAP);
    String style = bench.submit("style", Bench.STYLE);
    bench.jobs.startWorker(Lane.of(Set.of(Kind.TRAINING)), bench);

    bench.assertDoneOnce(List.of(style));
    assertThat(bench.job(map).status()).isEqualTo(Status.QUEUED);
  }

  @Test
  void aJobThatAlwaysCrashesFailsWithItsReasonAndTheQueueMovesOn() {
    String crash = bench.submit("crash", Bench.MAP);
    String exhaust = bench.submit("exhaust", Bench.MAP);
    List<String> rest = bench.submitMaps(2);
    bench.startWorker();
    bench.startWorker();

    assertThat(bench.ended(crash).status()).isEqualTo(Status.FAILED);
    assertThat(bench.job(crash).error().orElseThrow())
        .contains("after 3 tries", "the disk is on fire");
    assertThat(bench.ended(exhaust).error().orElseThrow()).contains("OutOfMemoryError");
    assertThat(bench.started).filteredOn("crash"::equals).hasSize(Job.MAX_TRIES);
    assertThat(bench.result(crash)).doesNotExist();
    bench.assertDoneOnce(rest);
  }

  @Test
  void badInputFailsAtOnceAndNamesNoFolder() {
    bench.startWorker();

    Job job = bench.ended(bench.submit("refuse", Bench.MAP));

    assertThat(job.error()).contains("a.tif: cut short");
    assertThat(job.tries()).isEqualTo(1);
  }

  @Test
  void cancellingStopsARunningJobAndSkipsAQueuedOne() {
    String running = bench.submit("wait", Bench.MAP);
    String queued = bench.submit("never", Bench.MAP);
    bench.startWorker();
    bench.awaitWaiting(running);
    assertThat(bench.job(running).progress()).isEqualTo(0.5);

    bench.jobs.store().cancel(queued);
    bench.jobs.store().cancel(running);

    bench.assertDoneOnce(bench.submitMaps(1));
    assertThat(bench.started).doesNotContain("never");
    assertThat(bench.job(running).status()).isEqualTo(Status.CANCELLED);
    assertThat(bench.result(running)).doesNotExist();
  }

  @Test
  void aStoppedWorkerHandsItsJobBackAtNoCost() {
    String id = bench.submit("wait", Bench.MAP);
    Worker worker = bench.startWorker();
    bench.awaitWaiting(id);

    worker.close();

    assertThat(bench.job(id).status()).isEqualTo(Status.QUEUED);
    assertThat(bench.job(id).tries()).isZero();
    bench.released.set(true);
    bench.startWorker();
    assertThat(bench.ended(id).status()).isEqualTo(Status.DONE);
  }

  @Test
  void stepsAreNotCountedAsTries() {
    bench.startWorker();

    Job job = bench.ended(bench.submit("steps", Bench.STYLE));

    assertThat(job.status()).isEqualTo(Status.DONE);
    assertThat(job.tries()).isEqualTo(1);
  }

  @Test
  void aSilentWorkerLosesItsJobAndCannotTouchItAgain() {
    String id = bench.submit("map", Bench.MAP);
    Leases leases = new Leases(bench.jobs.jdbi(), Duration.ZERO);
    Leases.Lease lost = leases.claim(id).orElseThrow();
    bench.startWorker();

    bench.assertDoneOnce(List.of(id));
    leases.fail(lost, "too late");

    assertThat(leases.finish(lost)).isFalse();
    assertThat(bench.job(id).status()).isEqualTo(Status.DONE);
    assertThat(bench.job(id).tries()).isEqualTo(2);
  }

  @Test
  void aJobThatKillsEveryWorkerFails() {
    String id = bench.submit("map", Bench.MAP);
    Leases leases = new Leases(bench.jobs.jdbi(), Duration.ofHours(1));

    for (int i = 0; i < Job.MAX_TRIES; i++) {
      Daemon.until("a claim", () -> leases.claim(id).isPresent());
      bench.endLeases();
    }

    assertThat(bench.ended(id).error().orElseThrow()).contains("after 3 tries", "worker died");
  }

  @Test
  void aResultStoredJustBeforeACrashIsKept() throws IOException {
    String id = bench.submit("map", Bench.MAP);
    Files.writeString(Files.createDirectory(bench.result(id)).resolve("name"), "first try");
    bench.startWorker();

    assertThat(bench.ended(id).status()).isEqualTo(Status.DONE);
    assertThat(bench.result(id).resolve("name")).hasContent("first try");
    assertThat(bench.started).isEmpty();
  }

  @Test
  void queuedJobsOutliveTheirServer() {
    List<String> ids = bench.submitMaps(3);
    bench.close();

    bench = new Bench(bench.settings);
    bench.startHousekeeping();
    bench.startWorker();

    bench.assertDoneOnce(ids);
  }
}
