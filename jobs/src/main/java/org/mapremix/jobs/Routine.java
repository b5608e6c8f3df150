package org.mapremix.jobs;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A thread that repeats a chore, whether or not it fails, until it is closed. */
final class Routine implements AutoCloseable {
  private static final Duration CLOSING_WAIT = Duration.ofSeconds(2);

  /** One round. */
  interface Chore {
    void run() throws IOException, InterruptedException;
  }

  private final Semaphore bell = new Semaphore(0);
  private final Outage outage;
  private final Thread thread;
  private volatile boolean closed;

  private Routine(String name, Duration pause, Chore chore) {
    outage = new Outage(name);
    thread = new Thread(() -> repeat(chore, pause), name);
    thread.setDaemon(true);
  }

  /** The first round starts at once. */
  static Routine start(String name, Duration pause, Chore chore) {
    Routine routine = new Routine(name, pause, chore);
    routine.thread.start();
    return routine;
  }

  /** Starts the next round without waiting for the pause to end. */
  void hurry() {
    bell.release();
  }

  boolean failing() {
    return outage.ongoing();
  }

  private void repeat(Chore chore, Duration pause) {
    try {
      while (!closed) {
        once(chore);
        if (bell.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
          bell.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Memory may run out here because of a job in another thread. */
  private void once(Chore chore) throws InterruptedException {
    try {
      chore.run();
      outage.succeeded();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      outage.failed(e);
    }
  }

  @Override
  public void close() {
    closed = true;
    hurry();
    try {
      thread.join(CLOSING_WAIT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
