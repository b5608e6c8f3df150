package org.mapremix.jobs;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.mapremix.core.BadInputException;

/** A RabbitMQ server's address, and how long to wait for its answers. */
final class Broker {
  /** Above the 5 seconds after which RabbitMQ deletes a queue with no leader by force. */
  static final Duration USUAL_TIMEOUT = Duration.ofSeconds(8);

  private static final int HEARTBEAT_SECONDS = 20;
  private static final int CLOSING_MILLIS = 2000;

  private final ConnectionFactory factory = new ConnectionFactory();

  Broker(String address, Duration timeout) {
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
    factory.setConnectionTimeout((int) timeout.toMillis());
    factory.setChannelRpcTimeout((int) timeout.toMillis());
  }

  Duration timeout() {
    return Duration.ofMillis(factory.getChannelRpcTimeout());
  }

  /** The id in a message; empty for a message that mapremix did not send. */
  static String jobId(byte[] body) {
    String text = new String(body, StandardCharsets.UTF_8);
    return Job.isId(text) ? text : "";
  }

  /** A channel on a connection of its own. */
  Channel connect(String role) throws IOException {
    Connection connection = null;
    try {
      connection = factory.newConnection("mapremix " + role);
      return connection.createChannel();
    } catch (IOException | TimeoutException | ShutdownSignalException e) {
      if (connection != null) {
        connection.abort(CLOSING_MILLIS);
      }
      throw new IOException(
          "cannot connect to the broker at " + factory.getHost() + ":" + factory.getPort(), e);
    }
  }

  /** The same, with the queues declared. */
  Channel connect(String role, QueueSet queues) throws IOException {
    Channel channel = connect(role);
    try {
      for (String queue : queues.all()) {
        queues.declare(channel, queue);
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      disconnect(channel);
      throw e;
    }
  }

  /** Closes the channel's connection; the broker takes back what was not acknowledged. */
  static void disconnect(Channel channel) {
    channel.getConnection().abort(CLOSING_MILLIS);
  }
}
