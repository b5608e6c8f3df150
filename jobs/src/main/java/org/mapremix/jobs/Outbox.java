package org.mapremix.jobs;

import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Remembers which queued jobs the broker has confirmed, so that the rest can be sent again. */
final class Outbox {
  private static final int MOST_AT_ONCE = 500;
  private static final String OVERDUE = "status = 'queued' AND published_at < <now> - :age";

  /** A job that the broker has not confirmed. */
  record Letter(String jobId, Lane lane) {}

  private final Jdbi jdbi;
  private final Duration patience;

  /**
   * @param patience how long a published job may wait before its message is looked for
   */
  Outbox(Jdbi jdbi, Duration patience) {
    this.jdbi = jdbi;
    this.patience = patience;
  }

  /** Jobs that were sent to an earlier set of queues count as unsent. */
  List<Letter> unsent(QueueSet queues) {
    String statement =
        """
        SELECT id, lane FROM jobs
        WHERE status = 'queued' AND (published_at IS NULL OR generation < ?)
        ORDER BY lane = 'batch', number LIMIT ?""";
    return jdbi.withHandle(
        sql ->
            sql.select(statement, queues.generation(), MOST_AT_ONCE)
                .map((row, context) -> new Letter(row.getString(1), Lane.parse(row.getString(2))))
                .list());
  }

  void confirm(List<Letter> letters, QueueSet queues) {
    String statement =
        "UPDATE jobs SET published_at = <now>, generation = :generation WHERE id IN (<ids>)";
    jdbi.useHandle(
        sql ->
            sql.createUpdate(statement)
                .bind("generation", queues.generation())
                .bindList("ids", letters.stream().map(Letter::jobId).toList())
                .execute());
  }

  void resend(String jobId) {
    jdbi.useHandle(sql -> sql.execute("UPDATE jobs SET published_at = NULL WHERE id = ?", jobId));
  }

  /** Lanes with jobs that were published some time ago and have not started. */
  List<Lane> overdueLanes() {
    return jdbi.withHandle(
        sql ->
            sql.createQuery("SELECT DISTINCT lane FROM jobs WHERE " + OVERDUE)
                .bind("age", patience.toMillis())
                .mapTo(String.class)
                .map(Lane::parse)
                .list());
  }

  int resendOverdue(Lane lane) {
    return jdbi.withHandle(
        sql ->
            sql.createUpdate(
                    "UPDATE jobs SET published_at = NULL WHERE lane = :lane AND " + OVERDUE)
                .bind("lane", lane.tag())
                .bind("age", patience.toMillis())
                .execute());
  }
}
