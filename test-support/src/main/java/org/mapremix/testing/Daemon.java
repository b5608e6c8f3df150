package org.mapremix.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;

/** A process that a test has started, with its output in a file. It dies with the test's JVM. */
public final class Daemon implements AutoCloseable {
  /** Long enough for a machine that is busy with other things. */
  public static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Path log;

  private Daemon(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  /**
   * The process does not inherit any {@code MAPREMIX_}, {@code RABBITMQ_} or {@code AWS_} variable.
   */
  public static Daemon start(List<String> command, Map<String, String> environment, Path log) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(log.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(MAPREMIX|RABBITMQ|AWS)_.*"));
    builder.environment().putAll(environment);
    try {
      Daemon daemon = new Daemon(builder.start(), log);
      Runtime.getRuntime().addShutdownHook(new Thread(daemon::kill));
      return daemon;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Polls until a condition holds, and fails after {@link #PATIENCE}. */
  public static void until(String what, Callable<Boolean> condition) {
    Awaitility.await(what)
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .atMost(PATIENCE)
        .until(condition);
  }

  /** A port on loopback below the range that outgoing connections use, so that it stays free. */
  public static int freePort() {
    while (true) {
      try (ServerSocket socket =
          new ServerSocket(
              ThreadLocalRandom.current().nextInt(10_000, 30_000),
              1,
              InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (BindException taken) {
        // Another is tried.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Waits for the process to print something, and fails with its output if it ends first. */
  public MatchResult awaitOutput(String regex) {
    Pattern pattern = Pattern.compile(regex);
    until(regex + " in " + log, () -> !process.isAlive() || pattern.matcher(output()).find());
    return pattern
        .matcher(output())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError("ended before printing " + regex + ":\n" + output()));
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGTERM and waits for the end. */
  public void terminate() {
    process.destroy();
    until("the end of the process of " + log, () -> !process.isAlive());
  }

  /** Sends SIGKILL to the process and its children. */
  public void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  @Override
  public void close() {
    kill();
  }
}
