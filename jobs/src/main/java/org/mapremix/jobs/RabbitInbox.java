package org.mapremix.jobs;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.DefaultConsumer;
import com.rabbitmq.client.Envelope;
import com.rabbitmq.client.GetResponse;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * A worker's end of RabbitMQ. It asks the lanes in turn, which keeps their order, and subscribes
 * only while all are empty. A busy worker thus holds one message, and none that another could run.
 */
final class RabbitInbox implements JobQueue.Inbox {
  /** How often the database is asked whether the queues have been replaced. */
  private static final Duration LOOKUP = Duration.ofSeconds(1);

  private final Broker broker;
  private final Outbox outbox;
  private final Generations generations;
  private final List<Lane> lanes;
  private QueueSet queues;
  private long lookedUpAt;
  private Channel channel;
  private Subscription subscription;

  RabbitInbox(Broker broker, Outbox outbox, Generations generations, Set<Lane> lanes) {
    this.broker = broker;
    this.outbox = outbox;
    this.generations = generations;
    this.lanes = lanes.stream().sorted().toList();
  }

  @Override
  public Optional<JobQueue.Delivery> next(Duration wait) throws IOException, InterruptedException {
    try {
      // The broker closes a channel whose job has outlasted its consumer_timeout.
      if (channel == null || !channel.isOpen() || replaced()) {
        connect();
      }
      Optional<JobQueue.Delivery> waiting = subscription == null ? ask() : Optional.empty();
      return waiting.isPresent() ? waiting : listen(wait);
    } catch (IOException | ShutdownSignalException e) {
      close();
      throw e instanceof IOException failure ? failure : new IOException("lost the broker", e);
    }
  }

  private boolean replaced() {
    long now = System.nanoTime();
    if (now - lookedUpAt < LOOKUP.toNanos()) {
      return false;
    }
    lookedUpAt = now;
    return !generations.current().equals(queues);
  }

  private void connect() throws IOException {
    close();
    queues = generations.current();
    lookedUpAt = System.nanoTime();
    channel = broker.connect("worker", queues);
    channel.basicQos(1);
    // A quorum queue may deliver to a consumer just after it was cancelled.
    Subscription stragglers = new Subscription(channel);
    stragglers.end();
    channel.setDefaultConsumer(stragglers);
  }

  private Optional<JobQueue.Delivery> ask() throws IOException {
    for (Lane lane : lanes) {
      GetResponse response = channel.basicGet(queues.queue(lane), /* autoAck= */ false);
      if (response != null) {
        return Optional.of(new Message(channel, response.getEnvelope(), response.getBody()));
      }
    }
    return Optional.empty();
  }

  private Optional<JobQueue.Delivery> listen(Duration wait)
      throws IOException, InterruptedException {
    if (subscription == null) {
      subscription = new Subscription(channel);
      subscription.begin();
    }
    Message first = subscription.arrivals.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
    if (!channel.isOpen() || subscription.dropped) {
      throw new IOException("lost the broker, or a queue on it");
    }
    if (first != null) {
      subscription.end();
      subscription = null;
    }
    return Optional.ofNullable(first);
  }

  @Override
  public void close() {
    if (channel != null) {
      Broker.disconnect(channel);
    }
    channel = null;
    subscription = null;
  }

  /** Listens to every lane, and when it has ended gives back whatever else arrives. */
  private final class Subscription extends DefaultConsumer {
    private final BlockingQueue<Message> arrivals = new LinkedBlockingQueue<>();
    private final List<String> tags = new ArrayList<>();
    private volatile boolean ended;
    private volatile boolean dropped;

    Subscription(Channel channel) {
      super(channel);
    }

    void begin() throws IOException {
      for (Lane lane : lanes) {
        tags.add(getChannel().basicConsume(queues.queue(lane), /* autoAck= */ false, this));
      }
    }

    void end() throws IOException {
      for (String tag : tags) {
        getChannel().basicCancel(tag);
      }
      ended = true;
      giveBack();
    }

    @Override
    public void handleDelivery(
        String tag, Envelope envelope, AMQP.BasicProperties properties, byte[] body) {
      arrivals.add(new Message(getChannel(), envelope, body));
      if (ended) {
        giveBack();
      }
    }

    @Override
    public void handleCancel(String tag) {
      dropped = true;
    }

    private void giveBack() {
      for (Message extra = arrivals.poll(); extra != null; extra = arrivals.poll()) {
        extra.reject();
      }
    }
  }

  private final class Message implements JobQueue.Delivery {
    private final Channel source;
    private final long tag;
    private final String jobId;

    Message(Channel source, Envelope envelope, byte[] body) {
      this.source = source;
      tag = envelope.getDeliveryTag();
      jobId = Broker.jobId(body);
    }

    @Override
    public String jobId() {
      return jobId;
    }

    @Override
    public void acknowledge() {
      try {
        source.basicAck(tag, false);
      } catch (IOException | ShutdownSignalException e) {
        // The broker delivers it again, and the database shows that nothing is left to do.
      }
    }

    /** Unlike a nack, a rejection counts toward the delivery limit in every RabbitMQ. */
    @Override
    public void reject() {
      try {
        source.basicReject(tag, /* requeue= */ true);
      } catch (IOException | ShutdownSignalException e) {
        // Another worker may have been sent the message meanwhile, and dropped it as a duplicate.
        outbox.resend(jobId);
      }
    }
  }
}
