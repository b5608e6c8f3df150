package org.mapremix.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.GetResponse;
import com.rabbitmq.client.MessageProperties;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

/** RabbitMQ and PostgreSQL misbehave, and every accepted job is still done once. */
class OutageTest {
  private static final QueueSet QUEUES = new QueueSet(0);
  private static final String MAPS = QUEUES.queue(Lane.MAP);

  @TempDir Path data;
  private PrivateRabbit rabbit;
  private String url;
  private Bench bench;

  @BeforeEach
  void open() throws IOException {
    rabbit = PrivateRabbit.get();
    url = rabbit.newVirtualHost().url();
    bench = Bench.impatient(data, PrivatePostgres.get().newDatabase(), url);
    bench.startHousekeeping();
  }

  @AfterEach
  void close() {
    if (bench != null) {
      bench.close();
    }
  }

  @Test
  void theBrokerRestartsWithJobsQueuedAndOneRunning() throws IOException {
    String running = bench.submit("wait", Bench.MAP);
    bench.startWorker();
    bench.awaitWaiting(running);
    List<String> queued = bench.submitMaps(5);
    bench.awaitPublished();

    rabbit.kill();
    rabbit.start();
    bench.released.set(true);

    bench.assertDoneOnce(queued);
    bench.assertDoneOnce(List.of(running));
  }

  @Test
  void jobsAreSubmittedWhileTheBrokerIsDown() {
    Worker worker = bench.startWorker();
    bench.assertDoneOnce(List.of(bench.submit("before", Bench.MAP)));
    rabbit.kill();
    Daemon.until("noticing", () -> !bench.jobs.health().queue() && !worker.healthy());
    assertThat(bench.jobs.health().stalled()).isFalse();

    List<String> ids = bench.submitMaps(5);
    assertThat(ids).allMatch(id -> bench.job(id).status() == Status.QUEUED);
    rabbit.start();

    bench.assertDoneOnce(ids);
    Daemon.until("recovery", () -> bench.jobs.health().queue() && worker.healthy());
  }

  @Test
  void aMessageIsDeliveredTwiceDuringItsJobAndAgainAfterIt() throws IOException {
    String id = bench.submit("wait", Bench.MAP);
    bench.startWorker();
    bench.awaitWaiting(id);
    bench.startWorker();

    publish(id, "not\0a job");
    bench.assertDoneOnce(List.of(bench.submit("behind the second", Bench.MAP)));
    bench.released.set(true);
    Job done = bench.ended(id);
    publish(id);
    bench.assertDoneOnce(List.of(bench.submit("behind the third", Bench.MAP)));

    bench.assertDoneOnce(List.of(id));
    assertThat(bench.job(id)).isEqualTo(done);
  }

  @Test
  void theBrokerLosesAQueueWithItsMessages() throws IOException {
    List<String> ids = bench.submitMaps(3);
    bench.awaitPublished();

    onBroker(channel -> channel.queueDelete(MAPS));
    bench.jobs.jdbi().useHandle(sql -> sql.execute("UPDATE jobs SET published_at = 1"));
    bench.startWorker();

    bench.assertDoneOnce(ids);
  }

  @Test
  void aMessagePassesTheDeliveryLimitBeforeItsJobHasStarted() throws IOException {
    List<String> ids = bench.submitMaps(1);

    onBroker(
        channel -> {
          for (int i = 0; i <= QueueSet.DELIVERY_LIMIT; i++) {
            Daemon.until("a delivery", () -> rejectOne(channel));
          }
        });
    bench.startWorker();

    bench.assertDoneOnce(ids);
  }

  @Test
  void aJobOutlastsTheConsumerTimeout() throws IOException {
    String id = bench.submit("wait", Bench.MAP);
    rabbit.setConsumerTimeout(Duration.ofMillis(500));
    try {
      bench.startWorker();
      bench.awaitWaiting(id);
    } finally {
      rabbit.setConsumerTimeout(Duration.ofMinutes(30));
    }
    onBroker(channel -> Daemon.until("the timeout", () -> channel.messageCount(MAPS) == 1));

    try (Worker second = bench.startWorker()) {
      bench.assertDoneOnce(List.of(bench.submit("behind it", Bench.MAP)));
      assertThat(second.healthy()).isTrue();
    }
    bench.released.set(true);

    bench.assertDoneOnce(List.of(id, bench.submit("for the first worker", Bench.MAP)));
    assertThat(bench.job(id).tries()).isEqualTo(1);
  }

  @Test
  void aJobThatCrashesAfterItsMessageIsGoneRunsAgain() throws IOException {
    String id = bench.submit("map", Bench.MAP);
    bench.awaitPublished();
    Leases leases = new Leases(bench.jobs.jdbi(), Duration.ofHours(1));
    Leases.Lease lease = leases.claim(id).orElseThrow();
    onBroker(channel -> channel.queuePurge(MAPS));

    leases.crash(lease, "after an hour");
    bench.startWorker();

    bench.assertDoneOnce(List.of(id));
  }

  @Test
  void theDatabaseRestartsDuringAJob() throws IOException {
    PrivatePostgres postgres = PrivatePostgres.get();
    String running = bench.submit("wait", Bench.MAP);
    List<String> queued = bench.submitMaps(2);
    bench.startWorker();
    bench.awaitWaiting(running);

    postgres.stop();
    assertThat(bench.jobs.health().database()).isFalse();
    postgres.start();
    Daemon.until("recovery", () -> bench.jobs.health().database());
    bench.released.set(true);

    bench.assertDoneOnce(queued);
    bench.assertDoneOnce(List.of(running));
  }

  private static boolean rejectOne(Channel channel) throws IOException {
    GetResponse message = channel.basicGet(MAPS, false);
    if (message != null) {
      channel.basicReject(message.getEnvelope().getDeliveryTag(), true);
    }
    return message != null;
  }

  private void publish(String... bodies) throws IOException {
    onBroker(
        channel -> {
          for (String body : bodies) {
            channel.basicPublish(
                "",
                MAPS,
                MessageProperties.PERSISTENT_TEXT_PLAIN,
                body.getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  private interface Errand {
    void run(Channel channel) throws IOException;
  }

  private void onBroker(Errand errand) throws IOException {
    Channel channel = new Broker(url, Daemon.PATIENCE).connect("test", QUEUES);
    try {
      errand.run(channel);
    } finally {
      Broker.disconnect(channel);
    }
  }
}
