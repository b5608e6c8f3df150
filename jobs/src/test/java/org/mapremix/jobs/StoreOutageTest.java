package org.mapremix.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mapremix.jobs.StoreBench.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;

/** The kill trial of the benchmarks in small, with job systems for processes. */
class StoreOutageTest {
  private static final int JOBS = 30;

  @TempDir Path folder;

  @Test
  void aStoreThatIsDownDelaysJobsAtNoCost() throws IOException {
    try (StoreBench store = new StoreBench(folder)) {
      Bench server = store.machine();
      Bench storing = store.machine();
      Bench fetching = store.machine();
      String made = server.submit("wait", Bench.MAP);
      storing.startWorker();
      server.awaitWaiting(made);
      String doomed = order(store, server, "doomed");
      String waiting = order(store, server, "waiting");

      store.s3.kill();
      server.jobs.delete(server.job(doomed));
      Worker reader = startCopying(fetching);
      Daemon.until("the worker's pause", () -> !reader.healthy());
      storing.released.set(true);
      Daemon.until("the wait", () -> server.job(made).stage().equals("waiting for the store"));
      assertThat(server.job(waiting).status()).isEqualTo(Status.QUEUED);
      assertThat(server.job(waiting).tries()).isZero();
      assertThat(storage(store.machine()).answers()).as("started during the outage").isFalse();
      store.s3.start();

      storing.assertDoneOnce(List.of(made));
      assertThat(server.ended(waiting).status()).isEqualTo(Status.DONE);
      assertThat(List.of(server.job(made), server.job(waiting))).allMatch(job -> job.tries() == 1);
      Daemon.until("the server's recovery", storage(server)::answers);
      StoreBench.sweep(server);
      assertThat(store.objects())
          .map(Files::readString)
          .containsExactlyInAnyOrder("wait", "waiting", "waiting");
    }
  }

  @Test
  void noJobIsLostOrDoubledWhileEveryPartGoesDown() throws IOException {
    PrivateRabbit rabbit = PrivateRabbit.get();
    PrivatePostgres postgres = PrivatePostgres.get();
    Optional<String> broker = Optional.of(rabbit.newVirtualHost().url());
    try (StoreBench store = new StoreBench(folder)) {
      Bench lost = store.machine(broker, store.address);
      Bench server = store.machine(broker, store.address);
      Bench cutOff = store.machine(broker, store.address);
      List.of(lost, server).forEach(Bench::startHousekeeping);
      String held = order(store, lost, "wait");
      cutOff.startWorker();
      server.awaitWaiting(held);
      List<String> ids = new ArrayList<>(List.of(held));
      for (int i = 1; i < JOBS; i++) {
        ids.add(order(store, i % 2 == 0 ? lost : server, "map " + i));
      }
      startCopying(store.machine(broker, store.address));
      server.ended(ids.get(1));

      server.endLeases();
      lost.close();
      store.s3.kill();
      rabbit.kill();
      postgres.kill();
      cutOff.released.set(true);
      postgres.start();
      store.s3.start();
      rabbit.start();
      // No lease is short here, so those of the jobs that the outage cut short are ended.
      Daemon.until("the database", () -> server.jobs.health().database());
      Bench restarted = store.machine(broker, store.address);
      restarted.startHousekeeping();
      restarted.endLeases();

      for (String id : ids) {
        Job job = restarted.ended(id);
        assertThat(job.status()).isEqualTo(Status.DONE);
        assertThat(StoreBench.read(restarted, job.result(), "name")).isEqualTo(job.name());
      }
      Daemon.until(
          "one upload and one result for each job",
          () -> {
            StoreBench.sweep(restarted);
            return store.objects().size() == 2 * JOBS;
          });
    }
  }

  private static String order(StoreBench store, Bench server, String name) throws IOException {
    Submission job = Submission.of(name, Bench.MAP);
    server.jobs.submit(job, store.draft("name", name), Integer.MAX_VALUE);
    return job.id();
  }

  /** Its results are copies of the uploads. */
  private static Worker startCopying(Bench machine) {
    return machine.jobs.startWorker(
        EnumSet.allOf(Lane.class),
        (job, draft, progress) -> {
          String name = StoreBench.read(machine, JobFolder.uploads(job.id()), "name");
          Files.writeString(draft.resolve("name"), name);
          return JobHandler.Outcome.FINISHED;
        });
  }
}
