package org.mapremix.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;

/** Stalled queues are replaced, and others are left alone. */
class HealingTest {
  private static final QueueSet FIRST = new QueueSet(0);
  private static final QueueSet SECOND = new QueueSet(1);
  private static final String MAPS = FIRST.queue(Lane.MAP);

  @TempDir Path data;
  private PrivateRabbit.VirtualHost host;
  private Broker broker;
  private Bench bench;
  private Generations generations;

  @BeforeEach
  void open() throws IOException {
    host = PrivateRabbit.get().newVirtualHost();
    broker = new Broker(host.url(), Daemon.PATIENCE);
    bench = Bench.impatient(data, PrivatePostgres.get().newDatabase(), host.url());
    generations = new Generations(bench.jobs.jdbi());
  }

  @AfterEach
  void close() {
    if (bench != null) {
      bench.close();
    }
  }

  @Test
  void twoServersReplaceAQueueWithNoLeaderOnceAndItsJobsRun() {
    bench.startHousekeeping();
    try (Bench other = new Bench(bench.settings, Bench.SHORT_TIMEOUT)) {
      other.startHousekeeping();
      String running = bench.submit("wait", Bench.MAP);
      bench.startWorker();
      bench.awaitWaiting(running);
      List<String> published = bench.submitMaps(3);
      bench.awaitPublished();

      host.freezeLeader(MAPS);
      String unpublished = other.submit("later", Bench.MAP);
      bench.startWorker();

      JobSystem.Health stalled = new JobSystem.Health(true, false, true);
      Daemon.until(
          "noticing",
          () -> stalled.equals(bench.jobs.health()) || stalled.equals(other.jobs.health()));
      bench.assertDoneOnce(published);
      bench.assertDoneOnce(List.of(unpublished));
      bench.released.set(true);
      bench.assertDoneOnce(List.of(running));
      Daemon.until("recovery", () -> bench.jobs.health().queue() && other.jobs.health().queue());
      assertThat(other.jobs.queueRebuilds()).isEqualTo(1);
    }
  }

  @Test
  void queuesThatAreBusyUnattendedOrShortOfMemoryAreLeftAlone() throws Exception {
    Outbox outbox = new Outbox(bench.jobs.jdbi(), Duration.ZERO);
    String running = bench.submit("wait", Bench.MAP);
    List<String> waiting = bench.submitMaps(3);
    String unattended = bench.submit("style", Bench.STYLE);
    try (RabbitQueue queue = new RabbitQueue(broker, outbox, generations);
        Watchdog watchdog = new Watchdog(broker, generations)) {
      queue.dispatch();
      bench.jobs.startWorker(Lane.of(List.of(Kind.MAP)), bench);
      bench.awaitWaiting(running);

      PrivateRabbit.get().setMemoryAlarm(true);
      for (int check = 0; check < Watchdog.CHECKS_PER_THOROUGH; check++) {
        watchdog.run();
        assertThat(watchdog.stalled()).isFalse();
      }
    } finally {
      PrivateRabbit.get().setMemoryAlarm(false);
    }

    assertThat(generations.current()).isEqualTo(FIRST);
    bench.released.set(true);
    bench.assertDoneOnce(waiting);
    assertThat(bench.started).containsExactly("wait", "map 0", "map 1", "map 2");
    bench.startWorker();
    bench.assertDoneOnce(List.of(unattended));
  }

  @Test
  void aQueueThatCannotBeDeletedHoldsNothingUpAndGoesLater() throws IOException {
    Broker.disconnect(broker.connect("test", FIRST));
    host.allowToConfigure("^(?!mapremix.map$)");
    try (Watchdog watchdog = new Watchdog(broker, generations)) {
      assertThatThrownBy(watchdog::run).hasMessage("the broker refuses the queue mapremix.map");
    }
    generations.replace(FIRST);
    bench.startHousekeeping();
    bench.startWorker();

    bench.assertDoneOnce(bench.submitMaps(2));
    Daemon.until(
        "deleting", () -> FIRST.all().stream().filter(host.queues()::contains).count() == 1);
    assertThat(generations.replaced(Duration.ZERO)).containsExactly(FIRST);

    host.allowToConfigure(".*");
    Daemon.until("a retry", () -> generations.replaced(Duration.ZERO).isEmpty());
    assertThat(host.queues()).containsExactlyInAnyOrderElementsOf(SECOND.all());
  }

  @Test
  void aServerThatLagsBehindNeitherReplacesNewQueuesNorLosesAJob() {
    Outbox outbox = new Outbox(bench.jobs.jdbi(), Duration.ZERO);
    bench.submitMaps(1);
    List<Outbox.Letter> letters = outbox.unsent(FIRST);

    assertThat(generations.replace(FIRST)).isTrue();
    outbox.confirm(letters, SECOND);
    assertThat(outbox.unsent(FIRST)).isEmpty();
    outbox.confirm(letters, FIRST);

    assertThat(outbox.unsent(SECOND)).hasSize(1);
    assertThat(generations.replace(FIRST)).isFalse();
    assertThat(generations.current()).isEqualTo(SECOND);
  }
}
