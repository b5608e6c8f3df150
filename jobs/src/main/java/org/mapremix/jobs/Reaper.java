package org.mapremix.jobs;

import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Queues again the jobs whose workers have died. */
final class Reaper implements Routine.Chore {
  private static final Logger LOG = LoggerFactory.getLogger(Reaper.class);

  private final Database database;
  private final Leases leases;
  private final Duration term;
  private Instant pausedUntil = Instant.MIN;
  private boolean databaseWasDown;

  Reaper(Database database, Leases leases, Duration term) {
    this.database = database;
    this.leases = leases;
    this.term = term;
  }

  /** No lease can be renewed while the database is down, so afterwards workers get a term to. */
  @Override
  public void run() {
    if (!database.answers()) {
      databaseWasDown = true;
    } else if (databaseWasDown) {
      databaseWasDown = false;
      pausedUntil = Instant.now().plus(term);
    } else if (Instant.now().isAfter(pausedUntil)) {
      int expired = leases.expire();
      if (expired > 0) {
        LOG.warn("took back {} jobs from workers that stopped answering", expired);
      }
    }
  }
}
