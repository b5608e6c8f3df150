package org.mapremix.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Jdbi;

/** The queue with no broker: workers read the database, which makes it as durable as that is. */
final class EmbeddedQueue implements JobQueue {
  /** The job's row is the message, so there is nothing to settle. */
  private record Row(String jobId) implements Delivery {
    @Override
    public void acknowledge() {}

    @Override
    public void reject() {}
  }

  private final Jdbi jdbi;
  private final Set<Semaphore> bells = ConcurrentHashMap.newKeySet();

  EmbeddedQueue(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  @Override
  public void dispatch() {
    bells.forEach(Semaphore::release);
  }

  @Override
  public Inbox inbox(Set<Lane> lanes) {
    Semaphore bell = new Semaphore(0);
    bells.add(bell);
    return new Inbox() {
      @Override
      public Optional<Delivery> next(Duration wait) throws InterruptedException {
        bell.drainPermits();
        Optional<Delivery> job = first(lanes);
        return job.isEmpty() && bell.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS)
            ? first(lanes)
            : job;
      }

      @Override
      public void close() {
        bells.remove(bell);
      }
    };
  }

  private Optional<Delivery> first(Set<Lane> lanes) {
    String statement =
        "SELECT id FROM jobs WHERE status = 'queued' AND lane = ? ORDER BY number LIMIT 1";
    return jdbi.withHandle(
        sql ->
            lanes.stream()
                .sorted()
                .flatMap(
                    lane ->
                        sql.select(statement, lane.tag()).mapTo(String.class).findOne().stream())
                .findFirst()
                .map(Row::new));
  }

  @Override
  public void close() {}
}
