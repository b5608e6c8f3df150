package org.mapremix.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mapremix.generator.nn.Backend;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Roster;
import org.mapremix.jobs.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The workers of one process. They run until their job system is closed. */
public final class Crew {
  private static final Logger LOG = LoggerFactory.getLogger(Crew.class);

  private final List<Worker> workers = new ArrayList<>();

  private Crew() {}

  /**
   * Starts {@code count} workers and, if they make previews or dreams, one more for those alone, so
   * that they never wait for a long job.
   */
  public static Crew start(JobSystem jobs, Orders orders, Set<Kind> kinds, int count) {
    if (kinds.equals(Set.of(Kind.REGION))) {
      jobs.announce(new Roster.Device("none", "none"));
    } else {
      LOG.info("back end: {}", Backend.describe());
      jobs.announce(new Roster.Device(Backend.name(), Backend.device()));
    }
    Workshop workshop = new Workshop(jobs.data(), orders);
    Crew crew = new Crew();
    for (int i = 0; i < count; i++) {
      crew.workers.add(jobs.startWorker(Lane.of(kinds), workshop));
    }
    Set<Lane> quick = Lane.of(kinds).stream().filter(Lane::fleeting).collect(Collectors.toSet());
    if (!quick.isEmpty()) {
      crew.workers.add(jobs.startWorker(quick, workshop));
    }
    LOG.info(
        "taking jobs, {} at a time: {}",
        count,
        kinds.stream().map(Kind::tag).collect(Collectors.joining(", ")));
    return crew;
  }

  /** Whether every worker can reach the queue and the database. */
  public boolean healthy() {
    return workers.stream().allMatch(Worker::healthy);
  }
}
