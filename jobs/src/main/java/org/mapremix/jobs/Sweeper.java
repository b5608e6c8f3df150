package org.mapremix.jobs;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Storage;

/**
 * Removes what ended jobs no longer need. It goes by the database's rows, never by their absence,
 * so a server that is started with the wrong database harms no map.
 */
final class Sweeper implements Routine.Chore {
  private static final Duration ABANDONED_UPLOAD = Duration.ofDays(1);
  private static final int MOST_AT_ONCE = 1000;

  private record Ended(String id, Kind kind, boolean done, boolean deleted) {}

  private final Jdbi jdbi;
  private final DataFolder data;
  private final Duration grace;
  private final Duration previewLife;

  /**
   * @param grace the time that a cancelled job's worker gets to stop writing
   */
  Sweeper(Jdbi jdbi, DataFolder data, Duration grace, Duration previewLife) {
    this.jdbi = jdbi;
    this.data = data;
    this.grace = grace;
    this.previewLife = previewLife;
  }

  @Override
  public void run() throws IOException {
    expirePreviews();
    ended().forEach(this::sweep);
    data.clearIncoming(Instant.now().minus(ABANDONED_UPLOAD));
    data.storage().sweep();
  }

  private void expirePreviews() {
    String statement =
        """
        UPDATE jobs SET deleted = TRUE, swept = FALSE
        WHERE status IN ('done', 'failed', 'cancelled') AND lane IN ('dream', 'preview', 'variant')
          AND finished_at <= <now> - ?""";
    jdbi.useHandle(sql -> sql.execute(statement, previewLife.toMillis()));
  }

  private List<Ended> ended() {
    String statement =
        "SELECT id, lane, status, deleted FROM jobs WHERE NOT swept AND finished_at <= <now> - ? LIMIT ?";
    return jdbi.withHandle(
        sql ->
            sql.select(statement, grace.toMillis(), MOST_AT_ONCE)
                .map(
                    (row, context) ->
                        new Ended(
                            row.getString(1),
                            Lane.parse(row.getString(2)).kind(),
                            Status.parse(row.getString(3)) == Status.DONE,
                            row.getBoolean(4)))
                .list());
  }

  /** A map keeps its sketch. A region holds all that it needs of its sources, which are large. */
  private void sweep(Ended job) {
    Storage storage = data.storage();
    storage.dropUnfinished(job.id);
    boolean clean = storage.remove(JobFolder.work(job.id));
    clean &= storage.remove(JobFolder.parent(job.id));
    if (job.deleted || !job.done) {
      clean &= storage.remove(DataFolder.resultOf(job.kind, job.id));
    }
    if (job.deleted || job.kind == Kind.REGION) {
      clean &= storage.remove(JobFolder.uploads(job.id));
    }
    if (clean) {
      String statement =
          job.deleted
              ? "DELETE FROM jobs WHERE id = ?"
              : "UPDATE jobs SET swept = TRUE WHERE id = ? AND NOT deleted";
      jdbi.useHandle(sql -> sql.execute(statement, job.id));
    }
  }
}
