package org.mapremix.jobs;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serial;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.jobs.storage.StoreDownException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One try at a job: runs its handler, keeps its lease alive, and records how it ended. */
final class Attempt implements Progress {
  private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);
  private static final Duration PULSE = Duration.ofMillis(500);
  private static final int MAX_NOTES = 50;

  /** How long a finished result waits out an outage, before the job is left to another try. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Unwinds the handler. */
  private static final class Stop extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;
  }

  private final Leases leases;
  private final Leases.Lease lease;
  private final DataFolder data;
  private final Job job;
  private final Set<String> notes;
  private String stage;
  private double progress;
  private volatile boolean stopped;

  Attempt(Leases leases, Leases.Lease lease, DataFolder data) {
    this.leases = leases;
    this.lease = lease;
    this.data = data;
    job = lease.job();
    notes = new LinkedHashSet<>(job.notes());
    stage = job.stage();
    progress = job.progress();
  }

  /** Returns false after a crash, when the job's message has to be delivered again. */
  boolean run(JobHandler handler) {
    LOG.info("job {}: {}, try {}", job.id(), job.lane().tag(), job.tries());
    JobHandler.Outcome outcome;
    try {
      outcome = produce(handler);
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError e) {
      return settleFailure(e);
    }
    renew();
    if (outcome == JobHandler.Outcome.UNFINISHED) {
      leases.handBack(lease);
      LOG.info("job {}: queued for its next step", job.id());
    } else if (leases.finish(lease)) {
      LOG.info("job {}: done", job.id());
    }
    return true;
  }

  /** Gives the job back to the queue at once; the handler stops at its next report. */
  void abandon() {
    stopped = true;
    leases.handBack(lease);
  }

  /** A result that is there already is whole: an earlier try died just before recording it. */
  private JobHandler.Outcome produce(JobHandler handler) throws IOException {
    if (data.storage().exists(job.result())) {
      return JobHandler.Outcome.FINISHED;
    }
    Routine pulse = Routine.start("renewing a lease", PULSE, this::renew);
    try (Loan draft = data.storage().draft(job.id())) {
      JobHandler.Outcome outcome = handler.run(job, draft.folder(), this);
      if (outcome == JobHandler.Outcome.FINISHED) {
        publish(draft.folder());
      }
      return outcome;
    } finally {
      pulse.close();
    }
  }

  private void publish(Path draft) throws IOException {
    Instant limit = Instant.now().plus(PATIENCE);
    Outage outage = new Outage("storing job " + job.id());
    while (true) {
      update(outage.ongoing() ? "waiting for the store" : "storing", 1);
      try {
        data.storage().publish(draft, job.result());
        return;
      } catch (RuntimeException e) {
        if (!isOutage(e) || Instant.now().isAfter(limit)) {
          throw e;
        }
        outage.failed(e);
      }
      try {
        Thread.sleep(PULSE.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
  }

  /**
   * Whether the store is down, or the database that lists its files. Neither is the job's fault.
   */
  private static boolean isOutage(Throwable failure) {
    // SQL states: 08 is a lost connection, 57P a server that is stopping or starting.
    return failure instanceof StoreDownException
        || failure instanceof SQLTransientException
        || (failure instanceof SQLException sql
            && String.valueOf(sql.getSQLState()).matches("(08|57P).*"))
        || (failure.getCause() != null && isOutage(failure.getCause()));
  }

  private boolean settleFailure(Throwable failure) {
    renew();
    if (stopped) {
      leases.handBack(lease);
      LOG.info("job {}: stopped", job.id());
      return true;
    }
    if (isOutage(failure)) {
      leases.handBack(lease);
      LOG.warn("job {}: queued again: {}", job.id(), Outage.reason(failure));
      return true;
    }
    if (failure instanceof BadInputException) {
      LOG.info("job {}: failed: {}", job.id(), forUser(failure.getMessage()));
      leases.fail(lease, forUser(failure.getMessage()));
      return true;
    }
    LOG.error("job {}: crashed on try {} of {}", job.id(), job.tries(), Job.MAX_TRIES, failure);
    leases.crash(lease, forUser(failure.toString()));
    return false;
  }

  private void renew() {
    if (!leases.renew(lease, report())) {
      stopped = true;
    }
  }

  private synchronized Leases.Report report() {
    return new Leases.Report(stage, progress, List.copyOf(notes));
  }

  @Override
  public synchronized void update(String stage, double done) {
    if (stopped) {
      throw new Stop();
    }
    this.stage = stage;
    progress = done > progress ? Math.min(1, done) : progress;
  }

  @Override
  public synchronized void note(String message) {
    if (notes.size() < MAX_NOTES) {
      notes.add(forUser(message));
    }
  }

  /** PostgreSQL refuses a NUL, which a message may quote from a damaged file. */
  private String forUser(String message) {
    return data.withoutFolders(message).replaceAll("\\p{Cntrl}", " ");
  }
}
