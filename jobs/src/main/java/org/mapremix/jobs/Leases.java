package org.mapremix.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/**
 * Gives each job to one worker at a time. The worker holds a lease, which it renews while it works;
 * every change names the lease, so a worker that has lost its job can no longer touch it.
 */
final class Leases {
  /** The right to run a job. */
  record Lease(String token, Job job) {}

  /** How far a running job has come. */
  record Report(String stage, double progress, List<String> notes) {}

  private static final String LOST_WORKER = "its worker died or stopped answering";
  private static final String HELD = " WHERE id = :id AND lease = :lease";

  /** Queues the job again, or fails it for {@code :reason} when its tries are used up. */
  private static final String RETRY =
      """
      UPDATE jobs SET lease = NULL, published_at = NULL,
        status = CASE WHEN tries < :tries THEN 'queued' ELSE 'failed' END,
        stage = CASE WHEN tries < :tries THEN 'queued' ELSE 'failed' END,
        error = CASE WHEN tries < :tries THEN NULL ELSE :reason END,
        finished_at = CASE WHEN tries < :tries THEN NULL ELSE <now> END""";

  private final Jdbi jdbi;
  private final Duration term;

  Leases(Jdbi jdbi, Duration term) {
    this.jdbi = jdbi;
    this.term = term;
  }

  /** Empty unless the job was queued: it may have ended, or be running elsewhere. */
  Optional<Lease> claim(String id) {
    String token = Job.newId();
    String statement =
        """
        UPDATE jobs SET status = 'running', stage = 'starting', tries = tries + 1,
          lease = :lease, lease_until = <now> + :term
        WHERE id = :id AND status = 'queued'""";
    return jdbi.withHandle(
        sql -> {
          sql.createUpdate(statement)
              .bind("id", id)
              .bind("lease", token)
              .bind("term", term.toMillis())
              .execute();
          return sql.createQuery("SELECT * FROM jobs" + HELD)
              .bind("id", id)
              .bind("lease", token)
              .mapTo(Job.class)
              .findOne()
              .map(job -> new Lease(token, job));
        });
  }

  /** False once the job has been cancelled or given to another worker. */
  boolean renew(Lease lease, Report report) {
    return change(
        lease,
        "UPDATE jobs SET lease_until = <now> + :term, stage = :stage, progress = :progress, notes_json = :notes",
        Map.of(
            "term",
            term.toMillis(),
            "stage",
            report.stage,
            "progress",
            report.progress,
            "notes",
            JobRows.json(report.notes)));
  }

  boolean finish(Lease lease) {
    return change(
        lease,
        "UPDATE jobs SET status = 'done', stage = 'done', progress = 1, lease = NULL, finished_at = <now>",
        Map.of());
  }

  /** Ends a job that no further try could mend. */
  void fail(Lease lease, String reason) {
    change(
        lease,
        "UPDATE jobs SET status = 'failed', stage = 'failed', error = :reason, lease = NULL, finished_at = <now>",
        Map.of("reason", reason));
  }

  /** Counts the try. The job is published anew, as the broker may have taken its message back. */
  void crash(Lease lease, String reason) {
    change(lease, RETRY, Map.of("tries", Job.MAX_TRIES, "reason", gaveUp(reason)));
  }

  /** Queues the job again, to be published anew, without counting the try. */
  void handBack(Lease lease) {
    change(
        lease,
        "UPDATE jobs SET status = 'queued', stage = 'queued', tries = tries - 1, lease = NULL, published_at = NULL",
        Map.of());
  }

  /** Takes back the jobs whose leases have run out, and returns how many. */
  int expire() {
    String statement = RETRY + " WHERE status = 'running' AND lease_until < <now>";
    return jdbi.withHandle(
        sql ->
            sql.createUpdate(statement)
                .bind("tries", Job.MAX_TRIES)
                .bind("reason", gaveUp(LOST_WORKER))
                .execute());
  }

  private static String gaveUp(String reason) {
    return "gave up after " + Job.MAX_TRIES + " tries: " + reason;
  }

  private boolean change(Lease lease, String update, Map<String, ?> values) {
    return jdbi.withHandle(
            sql ->
                sql.createUpdate(update + HELD)
                    .bind("id", lease.job.id())
                    .bind("lease", lease.token)
                    .bindMap(values)
                    .execute())
        == 1;
  }
}
