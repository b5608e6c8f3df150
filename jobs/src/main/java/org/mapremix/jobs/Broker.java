package org.mapremix.jobs;

import com.rabbitmq.client.BuiltinExchangeType;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.mapremix.core.BadInputException;

/** A RabbitMQ server's address, and the queues that mapremix keeps on it. */
final class Broker {
  /** Names both the exchange and the queue for messages that have passed the delivery limit. */
  static final String DEAD_LETTERS = "mapremix.dead";

  /** Above {@link Job#MAX_TRIES}, since a delivery can come back without the job having started. */
  static final int DELIVERY_LIMIT = 10;

  static final Duration TIMEOUT = Duration.ofSeconds(20);

  private static final int HEARTBEAT_SECONDS = 20;
  private static final int CLOSING_MILLIS = 2000;
  private static final Map<String, Object> LANE_ARGUMENTS =
      Map.of(
          "x-queue-type", "quorum",
          "x-delivery-limit", DELIVERY_LIMIT,
          "x-dead-letter-exchange", DEAD_LETTERS,
          "x-dead-letter-strategy", "at-least-once",
          "x-overflow", "reject-publish");

  private final ConnectionFactory factory = new ConnectionFactory();

  Broker(String address) {
    try {
      if (address.toLowerCase(Locale.ROOT).startsWith("amqps:")) {
        factory.useSslProtocol(SSLContext.getDefault());
        factory.enableHostnameVerification();
      }
      URI uri = new URI(address).parseServerAuthority();
      if (uri.getScheme() == null || uri.getHost() == null) {
        throw new IllegalArgumentException("no scheme or no host");
      }
      factory.setUri(uri);
    } catch (URISyntaxException | GeneralSecurityException | IllegalArgumentException e) {
      // The cause would show the password.
      throw new BadInputException(
          "the broker must be given as amqp://USER:PASSWORD@HOST:PORT/VHOST, with signs in the password percent-encoded");
    }
    if (factory.getVirtualHost().isEmpty()) {
      factory.setVirtualHost(ConnectionFactory.DEFAULT_VHOST);
    }
    // Callers reconnect themselves, which also covers a broker that is down at the start.
    factory.setAutomaticRecoveryEnabled(false);
    factory.setRequestedHeartbeat(HEARTBEAT_SECONDS);
    factory.setConnectionTimeout((int) TIMEOUT.toMillis());
    factory.setChannelRpcTimeout((int) TIMEOUT.toMillis());
  }

  static String queue(Lane lane) {
    return "mapremix." + lane.tag();
  }

  /** The id in a message; empty for a message that mapremix did not send. */
  static String jobId(byte[] body) {
    String text = new String(body, StandardCharsets.UTF_8);
    return Job.isId(text) ? text : "";
  }

  /** A channel on a connection of its own, with the queues declared. */
  Channel connect(String role) throws IOException {
    Connection connection;
    try {
      connection = factory.newConnection("mapremix " + role);
    } catch (IOException | TimeoutException e) {
      throw new IOException(
          "cannot connect to the broker at " + factory.getHost() + ":" + factory.getPort(), e);
    }
    try {
      Channel channel = connection.createChannel();
      declare(channel);
      return channel;
    } catch (IOException | RuntimeException e) {
      connection.abort(CLOSING_MILLIS);
      throw e;
    }
  }

  /** Closes the channel's connection; the broker takes back what was not acknowledged. */
  static void disconnect(Channel channel) {
    channel.getConnection().abort(CLOSING_MILLIS);
  }

  private static void declare(Channel channel) throws IOException {
    channel.exchangeDeclare(DEAD_LETTERS, BuiltinExchangeType.FANOUT, true);
    channel.queueDeclare(DEAD_LETTERS, true, false, false, Map.of("x-queue-type", "quorum"));
    channel.queueBind(DEAD_LETTERS, DEAD_LETTERS, "");
    for (Lane lane : Lane.values()) {
      channel.queueDeclare(queue(lane), true, false, false, LANE_ARGUMENTS);
    }
  }
}
