package org.mapremix.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;

/** A RabbitMQ node on loopback that shares nothing with the system's, one for each JVM. */
public final class PrivateRabbit {
  /** Debian's script in /usr/sbin would switch to the system's user and folders. */
  private static final Path SERVER = Path.of("/usr/lib/rabbitmq/bin/rabbitmq-server");

  private static final String ERLANG_OPTIONS =
      "+S 2 +sbwt none +sbwtdcpu none +sbwtdio none -start_epmd false -kernel inet_dist_use_interface {127,0,0,1}";
  private static final Duration SETTLING = Duration.ofSeconds(6);
  private static PrivateRabbit shared;

  private final int port = Daemon.freePort();
  private final int mapperPort = Daemon.freePort();
  private final Path folder;
  private volatile Daemon node;

  private PrivateRabbit() throws IOException {
    folder = Scratch.folder("mapremix-rabbit", this::stop);
    Files.writeString(folder.resolve("plugins"), "[].\n");
    Files.writeString(folder.resolve("env.conf"), "");
    Files.writeString(
        folder.resolve("rabbitmq.conf"),
        "listeners.tcp.1 = 127.0.0.1:" + port + "\nlog.console = true\n");
    Daemon.start(
            List.of("epmd", "-d", "-address", "127.0.0.1", "-port", String.valueOf(mapperPort)),
            Map.of(),
            folder.resolve("epmd.log"))
        .awaitOutput("epmd running");
  }

  /** The node, running. */
  public static synchronized PrivateRabbit get() throws IOException {
    Prerequisites.require(Files.isExecutable(SERVER), "rabbitmq-server is not installed");
    if (shared == null) {
      shared = new PrivateRabbit();
    }
    shared.start();
    return shared;
  }

  public String url() {
    return "amqp://guest:guest@127.0.0.1:" + port;
  }

  /** Starts the node on its old port and data, unless it is running. */
  public void start() {
    if (node == null) {
      node = Daemon.start(List.of(SERVER.toString()), environment(), folder.resolve("node.log"));
      node.awaitOutput("Server startup complete");
    }
  }

  /**
   * Ends the node as a power cut would, after a pause: RabbitMQ 3.10 can bring back a quorum queue
   * that was declared in its last moment with no leader, which would stall every later test.
   */
  public void kill() {
    if (node != null) {
      Awaitility.await().pollDelay(SETTLING).until(() -> true);
    }
    stop();
  }

  private void stop() {
    if (node != null) {
      node.kill();
      node = null;
    }
  }

  private Map<String, String> environment() {
    return Map.ofEntries(
        Map.entry("HOME", folder.toString()),
        Map.entry("ERL_EPMD_ADDRESS", "127.0.0.1"),
        Map.entry("ERL_EPMD_PORT", String.valueOf(mapperPort)),
        Map.entry("RABBITMQ_NODENAME", "mapremix@localhost"),
        Map.entry("RABBITMQ_DIST_PORT", String.valueOf(Daemon.freePort())),
        Map.entry("RABBITMQ_CONF_ENV_FILE", folder.resolve("env.conf").toString()),
        Map.entry("RABBITMQ_CONFIG_FILE", folder.resolve("rabbitmq.conf").toString()),
        Map.entry("RABBITMQ_ADVANCED_CONFIG_FILE", folder.resolve("advanced.config").toString()),
        Map.entry("RABBITMQ_ENABLED_PLUGINS_FILE", folder.resolve("plugins").toString()),
        Map.entry("RABBITMQ_MNESIA_BASE", folder.resolve("data").toString()),
        Map.entry("RABBITMQ_LOG_BASE", folder.resolve("log").toString()),
        Map.entry("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", ERLANG_OPTIONS));
  }
}
