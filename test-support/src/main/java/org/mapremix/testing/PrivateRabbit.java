package org.mapremix.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** A RabbitMQ node on loopback that shares nothing with the system's, one for each JVM. */
public final class PrivateRabbit {
  /** Debian's, unless another is named. The one in /usr/sbin would use the system's folders. */
  private static final Path SERVER =
      Path.of(
          System.getenv()
              .getOrDefault("MAPREMIX_TEST_RABBITMQ", "/usr/lib/rabbitmq/bin/rabbitmq-server"));

  private static final String ERLANG_OPTIONS =
      "+S 2 +sbwt none +sbwtdcpu none +sbwtdio none -start_epmd false -kernel inet_dist_use_interface {127,0,0,1}";
  private static PrivateRabbit shared;

  private final int port = Daemon.freePort();
  private final int mapperPort = Daemon.freePort();
  private final int erlangPort = Daemon.freePort();
  private final AtomicInteger hosts = new AtomicInteger();
  private final Path folder;
  private volatile Daemon node;

  private PrivateRabbit() throws IOException {
    folder = Scratch.folder("mapremix-rabbit", this::kill);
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

  /** Ends the node as a power cut would. */
  public void kill() {
    if (node != null) {
      node.kill();
      node = null;
    }
  }

  /** Keeps whatever happens to a test's queues from the tests after it. */
  public VirtualHost newVirtualHost() {
    VirtualHost host = new VirtualHost("host" + hosts.incrementAndGet());
    evaluate("ok = rabbit_vhost:add(<<\"%s\">>, <<\"guest\">>)".formatted(host.name));
    host.allowToConfigure(".*");
    return host;
  }

  /** Sets {@code consumer_timeout} for the channels that are opened from now on. */
  public void setConsumerTimeout(Duration timeout) {
    evaluate(
        "application:set_env([{rabbit, [{consumer_timeout, %d}, {channel_tick_interval, %<d}]}])"
            .formatted(timeout.toMillis()));
  }

  /** While the alarm is on, the node blocks every connection that publishes. */
  public void setMemoryAlarm(boolean on) {
    String alarm = "{resource_limit, memory, node()}";
    evaluate(
        on
            ? "rabbit_alarm:set_alarm({" + alarm + ", []})"
            : "rabbit_alarm:clear_alarm(" + alarm + ")");
  }

  /** Does what {@code rabbitmqctl eval} does, without the seconds that it takes to start. */
  private String evaluate(String erlang) {
    try {
      String cookie = Files.readString(folder.resolve(".erlang.cookie")).strip();
      Process call =
          new ProcessBuilder(
                  "erl_call", "-R", "-address", "127.0.0.1:" + erlangPort, "-c", cookie, "-e")
              .redirectErrorStream(true)
              .start();
      try (OutputStream input = call.getOutputStream()) {
        input.write((erlang + ".\n").getBytes(StandardCharsets.UTF_8));
      }
      String answer = new String(call.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (!answer.startsWith("{ok,")) {
        throw new IllegalStateException(erlang + " gave " + answer);
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A space of queues on the node, seen from inside it. */
  public final class VirtualHost {
    private final String name;

    private VirtualHost(String name) {
      this.name = name;
    }

    public String url() {
      return PrivateRabbit.this.url() + "/" + name;
    }

    /** Only queues whose names match may be declared and deleted. */
    public void allowToConfigure(String regex) {
      evaluate(
          """
          ok = rabbit_auth_backend_internal:set_permissions(
            <<"guest">>, <<"%s">>, <<"%s">>, <<".*">>, <<".*">>, <<"guest">>)"""
              .formatted(name, regex));
    }

    public List<String> queues() {
      return queuesWhere("true");
    }

    /** The queues for which no leader answers within a second. */
    public List<String> leaderless() {
      return queuesWhere("element(1, catch ra:members(amqqueue:get_pid(Q), 1000)) =/= ok");
    }

    /** Leaves a quorum queue with no leader that answers. */
    public void freezeLeader(String queue) {
      evaluate("ok = sys:suspend('%s_%s')".formatted(name, queue));
    }

    public void delete() {
      evaluate("ok = rabbit_vhost:delete(<<\"%s\">>, <<\"guest\">>)".formatted(name));
    }

    private List<String> queuesWhere(String condition) {
      String names =
          evaluate(
              """
              [binary_to_list(element(4, amqqueue:get_name(Q)))
                || Q <- rabbit_amqqueue:list(<<"%s">>), %s]"""
                  .formatted(name, condition));
      return Pattern.compile("\"(.+?)\"")
          .matcher(names)
          .results()
          .map(match -> match.group(1))
          .toList();
    }
  }

  private Map<String, String> environment() {
    return Map.ofEntries(
        Map.entry("HOME", folder.toString()),
        Map.entry("ERL_EPMD_ADDRESS", "127.0.0.1"),
        Map.entry("ERL_EPMD_PORT", String.valueOf(mapperPort)),
        Map.entry("RABBITMQ_NODENAME", "mapremix@localhost"),
        Map.entry("RABBITMQ_DIST_PORT", String.valueOf(erlangPort)),
        Map.entry("RABBITMQ_CONF_ENV_FILE", folder.resolve("env.conf").toString()),
        Map.entry("RABBITMQ_CONFIG_FILE", folder.resolve("rabbitmq.conf").toString()),
        Map.entry("RABBITMQ_ADVANCED_CONFIG_FILE", folder.resolve("advanced.config").toString()),
        Map.entry("RABBITMQ_ENABLED_PLUGINS_FILE", folder.resolve("plugins").toString()),
        Map.entry("RABBITMQ_MNESIA_BASE", folder.resolve("data").toString()),
        Map.entry("RABBITMQ_LOG_BASE", folder.resolve("log").toString()),
        Map.entry("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", ERLANG_OPTIONS));
  }
}
