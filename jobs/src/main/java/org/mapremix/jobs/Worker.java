package org.mapremix.jobs;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.JdbiException;

/** A thread that takes jobs one at a time, and outlives failures of the broker and the database. */
public final class Worker implements AutoCloseable {
  private static final Duration WAIT = Duration.ofMillis(250);
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration CLOSING_WAIT = Duration.ofSeconds(3);

  private final JobQueue.Inbox inbox;
  private final Leases leases;
  private final DataFolder data;
  private final JobHandler handler;
  private final Outage outage = new Outage("taking jobs");
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Thread thread = new Thread(this::work, "worker");
  private volatile Attempt current;

  private Worker(JobQueue.Inbox inbox, Leases leases, DataFolder data, JobHandler handler) {
    this.inbox = inbox;
    this.leases = leases;
    this.data = data;
    this.handler = handler;
  }

  static Worker start(JobQueue.Inbox inbox, Leases leases, DataFolder data, JobHandler handler) {
    Worker worker = new Worker(inbox, leases, data, handler);
    worker.thread.setDaemon(true);
    worker.thread.start();
    return worker;
  }

  /** False while the broker, the database or the store is out of reach. */
  public boolean healthy() {
    return thread.isAlive() && !outage.ongoing();
  }

  private void work() {
    try (inbox) {
      boolean smooth = true;
      while (!stopping.await(smooth ? 0 : PAUSE.toMillis(), TimeUnit.MILLISECONDS)) {
        smooth = takeOne();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** False if something went wrong, so that a pause is due. */
  private boolean takeOne() throws InterruptedException {
    try {
      data.storage().requireRecovered();
      Optional<JobQueue.Delivery> delivery = inbox.next(WAIT);
      outage.succeeded();
      return delivery.map(this::handle).orElse(true);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      outage.failed(e);
      return false;
    }
  }

  private boolean handle(JobQueue.Delivery delivery) {
    boolean settled = false;
    try {
      settled = !isStopping() && leases.claim(delivery.jobId()).map(this::attempt).orElse(true);
      return settled;
    } finally {
      current = null;
      if (settled) {
        delivery.acknowledge();
      } else {
        delivery.reject();
      }
    }
  }

  private boolean attempt(Leases.Lease lease) {
    Attempt attempt = new Attempt(leases, lease, data);
    current = attempt;
    if (isStopping()) {
      attempt.abandon();
      return true;
    }
    return attempt.run(handler);
  }

  private boolean isStopping() {
    return stopping.getCount() == 0;
  }

  /** Takes no more jobs, and hands back the one in hand at no cost to its tries. */
  void stop() {
    stopping.countDown();
    Attempt attempt = current;
    try {
      if (attempt != null) {
        attempt.abandon();
      }
    } catch (JdbiException e) {
      // The lease runs out instead.
      outage.failed(e);
    }
  }

  /** Hands back the job in hand, and waits a little for its handler to stop. */
  @Override
  public void close() {
    stop();
    try {
      thread.join(CLOSING_WAIT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
