package org.mapremix.jobs;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.GetResponse;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Replaces the queues when one has stalled: the broker answers, but a request that only the queue's
 * leader can answer fails, check after check. How long jobs have waited plays no part, so a queue
 * that is busy, or has no workers, is left alone.
 */
final class Watchdog implements Routine.Chore, AutoCloseable {
  /** Checks that must fail in a row, and timeouts that must pass meanwhile. */
  private static final int STRIKES = 3;

  /** Queues that hold messages are asked for one in every so many checks. */
  static final int CHECKS_PER_THOROUGH = 60;

  private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);
  private static final int MOST_PATIENCE = 32;

  /** The broker's settings are at fault, which new queues would not mend. */
  private static final Set<Integer> REFUSALS =
      Set.of(AMQP.ACCESS_REFUSED, AMQP.PRECONDITION_FAILED);

  private final Broker broker;
  private final Generations generations;
  private QueueSet queues;
  private long checks;
  private int strikes;
  private long failingSince;
  private int patience = 1;
  private volatile Channel channel;
  private volatile boolean stalled;

  Watchdog(Broker broker, Generations generations) {
    this.broker = broker;
    this.generations = generations;
  }

  /** True from a second failed check until the queues, or those that replace them, pass one. */
  boolean stalled() {
    return stalled;
  }

  @Override
  public void run() throws IOException {
    QueueSet current = generations.current();
    if (!current.equals(queues)) {
      queues = current;
      strikes = 0;
    }
    if (strikes == 0) {
      failingSince = System.nanoTime();
    }
    Optional<String> stall;
    try {
      stall = findStall(/* thorough= */ ++checks % CHECKS_PER_THOROUGH == 0 || strikes > 0);
    } catch (IOException e) {
      strikes = 0;
      stalled = false;
      throw e;
    }
    if (stall.isPresent()) {
      strike(stall.orElseThrow());
    } else {
      strikes = 0;
      stalled = false;
      patience = 1;
    }
  }

  /**
   * If new queues stall too the broker is at fault, and each further set is given twice as long.
   */
  private void strike(String stall) {
    // One check can fail on a queue that another process is just creating.
    if (++strikes == 2) {
      stalled = true;
      LOG.warn("{}", stall);
    }
    // Errors come at once, also while a cluster is only electing a leader.
    long wait = broker.timeout().toNanos() * STRIKES * patience;
    if (strikes >= STRIKES && System.nanoTime() - failingSince >= wait) {
      if (generations.replace(queues)) {
        LOG.warn("replacing the queues, and publishing the waiting jobs again");
      }
      patience = Math.min(2 * patience, MOST_PATIENCE);
    }
  }

  /** Describes the first stalled queue, and throws if the broker itself does not answer. */
  private Optional<String> findStall(boolean thorough) throws IOException {
    if (channel == null || !channel.isOpen()) {
      reconnect();
    }
    for (String queue : queues.all()) {
      try {
        probe(queue, thorough);
      } catch (IOException | ShutdownSignalException e) {
        if (e.getCause() instanceof ShutdownSignalException signal
            && signal.getReason() instanceof AMQP.Channel.Close close
            && REFUSALS.contains(close.getReplyCode())) {
          throw new IOException("the broker refuses the queue " + queue, e);
        }
        reconnect();
        return Optional.of("the queue " + queue + " has stalled: " + Outage.reason(e));
      }
    }
    return Optional.empty();
  }

  /**
   * A queue with no leader can still be declared, and nearly always reports no messages. Others are
   * seldom asked, since before RabbitMQ 4.3 a nack counts toward the message's delivery limit.
   */
  private void probe(String queue, boolean thorough) throws IOException {
    if (queues.declare(channel, queue) == 0 || thorough) {
      GetResponse message = channel.basicGet(queue, /* autoAck= */ false);
      if (message != null) {
        channel.basicNack(message.getEnvelope().getDeliveryTag(), false, /* requeue= */ true);
      }
    }
  }

  private void reconnect() throws IOException {
    close();
    channel = broker.connect("watchdog");
  }

  @Override
  public void close() {
    Channel open = channel;
    channel = null;
    if (open != null) {
      Broker.disconnect(open);
    }
  }
}
