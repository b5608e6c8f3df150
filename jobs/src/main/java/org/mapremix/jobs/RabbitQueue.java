package org.mapremix.jobs;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.GetResponse;
import com.rabbitmq.client.MessageProperties;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The queue on RabbitMQ. Jobs are published from the database, never from the request that made
 * them, so a broker that is down, or that has lost its messages, loses no job.
 */
final class RabbitQueue implements JobQueue {
  private static final Logger LOG = LoggerFactory.getLogger(RabbitQueue.class);
  private static final int ROUNDS_PER_CHECK = 3;
  private static final int ROUNDS_PER_REMOVAL = 30;

  private final Broker broker;
  private final Outbox outbox;
  private final Generations generations;
  private final Watchdog watchdog;
  private final AtomicBoolean returned = new AtomicBoolean();
  private QueueSet queues;
  private volatile Channel channel;

  RabbitQueue(Broker broker, Outbox outbox, Generations generations) {
    this.broker = broker;
    this.outbox = outbox;
    this.generations = generations;
    watchdog = new Watchdog(broker, generations);
  }

  @Override
  public List<Routine> startUpkeep(Duration round) {
    return List.of(
        Routine.start("checking the queues", round.multipliedBy(ROUNDS_PER_CHECK), watchdog),
        Routine.start(
            "deleting replaced queues",
            round.multipliedBy(ROUNDS_PER_REMOVAL),
            new QueueRemover(broker, generations)));
  }

  @Override
  public boolean stalled() {
    return watchdog.stalled();
  }

  @Override
  public void dispatch() throws IOException, InterruptedException {
    try {
      connect();
      publishUnsent();
      reviveDeadLetters();
      replaceLostMessages();
    } catch (IOException | TimeoutException | ShutdownSignalException e) {
      disconnect();
      throw e instanceof IOException failure
          ? failure
          : new IOException("the broker does not answer", e);
    }
  }

  private void connect() throws IOException {
    QueueSet current = generations.current();
    if (channel == null || !current.equals(queues)) {
      disconnect();
      queues = current;
      channel = broker.connect("dispatcher", queues);
      channel.confirmSelect();
      channel.addReturnListener(message -> returned.set(true));
    }
  }

  private void publishUnsent() throws IOException, InterruptedException, TimeoutException {
    for (List<Outbox.Letter> letters = outbox.unsent(queues);
        !letters.isEmpty();
        letters = outbox.unsent(queues)) {
      returned.set(false);
      for (Outbox.Letter letter : letters) {
        channel.basicPublish(
            "",
            queues.queue(letter.lane()),
            /* mandatory= */ true,
            MessageProperties.PERSISTENT_TEXT_PLAIN,
            letter.jobId().getBytes(StandardCharsets.UTF_8));
      }
      if (!channel.waitForConfirms(broker.timeout().toMillis()) || returned.get()) {
        throw new IOException("the broker refused a message");
      }
      outbox.confirm(letters, queues);
    }
  }

  /** Only the database's count of tries fails a job; one that is still queued is sent again. */
  private void reviveDeadLetters() throws IOException {
    for (int left = (int) channel.messageCount(queues.deadLetters()); left > 0; left--) {
      GetResponse letter = channel.basicGet(queues.deadLetters(), /* autoAck= */ false);
      if (letter != null) {
        String jobId = Broker.jobId(letter.getBody());
        LOG.warn("job {}: its message passed the delivery limit", jobId);
        try {
          outbox.resend(jobId);
        } finally {
          channel.basicAck(letter.getEnvelope().getDeliveryTag(), false);
        }
      }
    }
  }

  private void replaceLostMessages() throws IOException {
    for (Lane lane : outbox.overdueLanes()) {
      if (channel.messageCount(queues.queue(lane)) == 0) {
        LOG.warn(
            "{} queued jobs had no message in {}; sending them again",
            outbox.resendOverdue(lane),
            queues.queue(lane));
      }
    }
  }

  @Override
  public Inbox inbox(Set<Lane> lanes) {
    return new RabbitInbox(broker, outbox, generations, lanes);
  }

  @Override
  public void close() {
    watchdog.close();
    disconnect();
  }

  private void disconnect() {
    Channel open = channel;
    channel = null;
    if (open != null) {
      Broker.disconnect(open);
    }
  }
}
