package org.mapremix.jobs;

import com.rabbitmq.client.BuiltinExchangeType;
import com.rabbitmq.client.Channel;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The queues that mapremix keeps on RabbitMQ. Each generation has names of its own, since a broken
 * queue cannot always be deleted, or declared again once it has been.
 */
record QueueSet(int generation) {
  /** Above {@link Job#MAX_TRIES}, since a delivery can come back without the job having started. */
  static final int DELIVERY_LIMIT = 10;

  String queue(Lane lane) {
    return name(lane.tag());
  }

  /** Names both the exchange and the queue for messages that have passed the delivery limit. */
  String deadLetters() {
    return name("dead");
  }

  List<String> all() {
    return Stream.concat(Stream.of(deadLetters()), Stream.of(Lane.values()).map(this::queue))
        .toList();
  }

  /** Creates one of the queues unless it exists, and returns how many messages wait in it. */
  int declare(Channel channel, String queue) throws IOException {
    if (!queue.equals(deadLetters())) {
      return channel.queueDeclare(queue, true, false, false, laneArguments()).getMessageCount();
    }
    channel.exchangeDeclare(queue, BuiltinExchangeType.FANOUT, true);
    int messages =
        channel
            .queueDeclare(queue, true, false, false, Map.of("x-queue-type", "quorum"))
            .getMessageCount();
    channel.queueBind(queue, queue, "");
    return messages;
  }

  void delete(Channel channel, String queue) throws IOException {
    if (queue.equals(deadLetters())) {
      channel.exchangeDelete(queue);
    }
    channel.queueDelete(queue);
  }

  private Map<String, Object> laneArguments() {
    return Map.of(
        "x-queue-type", "quorum",
        "x-delivery-limit", DELIVERY_LIMIT,
        "x-dead-letter-exchange", deadLetters(),
        "x-dead-letter-strategy", "at-least-once",
        "x-overflow", "reject-publish");
  }

  private String name(String tag) {
    return "mapremix." + tag + (generation == 0 ? "" : "." + generation);
  }
}
