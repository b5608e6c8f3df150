package org.mapremix.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Keeps a service running until SIGTERM or Ctrl-C, and holds the JVM up until it has closed. */
final class Shutdown implements AutoCloseable {
  private static final Duration CLOSING_TIME = Duration.ofSeconds(20);

  private final CountDownLatch asked = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);

  Shutdown() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::ask, "shutdown"));
  }

  void await() throws InterruptedException {
    asked.await();
  }

  /** Whether the process was asked to stop within this time. */
  boolean await(Duration time) throws InterruptedException {
    return asked.await(time.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void ask() {
    asked.countDown();
    try {
      if (!closed.await(CLOSING_TIME.toMillis(), TimeUnit.MILLISECONDS)) {
        System.err.println("mapremix: gave up waiting for a clean stop");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
