package org.mapremix.jobs;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tells workers of queued jobs. A job may be delivered twice, or after it has ended: the database
 * decides whether it runs.
 */
interface JobQueue extends AutoCloseable {
  /** A job's id in the hands of one worker. If the worker dies, the job is delivered again. */
  interface Delivery {
    String jobId();

    void acknowledge();

    /** Has the job delivered again. */
    void reject();
  }

  /** One worker's end of the queue, for one thread. After a failure the next call reconnects. */
  interface Inbox extends AutoCloseable {
    /** The oldest job of the most urgent lane, or nothing if none comes in time. */
    Optional<Delivery> next(Duration wait) throws IOException, InterruptedException;

    @Override
    void close();
  }

  /** Passes on the jobs that the database has queued. One thread calls it, again and again. */
  void dispatch() throws IOException, InterruptedException;

  /** Starts whatever keeps the queue itself working, in a process that dispatches. */
  default List<Routine> startUpkeep(Duration round) {
    return List.of();
  }

  /** Whether the broker answers but one of its queues does not. */
  default boolean stalled() {
    return false;
  }

  Inbox inbox(Set<Lane> lanes);

  @Override
  void close();
}
