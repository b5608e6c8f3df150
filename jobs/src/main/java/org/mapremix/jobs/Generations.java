package org.mapremix.jobs;

import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** The database's record of which set of queues all servers and workers use. */
final class Generations {
  private final Jdbi jdbi;

  Generations(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  QueueSet current() {
    return new QueueSet(
        jdbi.withHandle(
            sql -> sql.select("SELECT max(generation) FROM generations").mapTo(int.class).one()));
  }

  /** Moves on from a set. Of several servers that do so at once, one does and gets true. */
  boolean replace(QueueSet stalled) {
    String statement =
        """
        INSERT INTO generations (generation, created_at)
        SELECT generation + 1, <now> FROM generations WHERE generation = ?
        ON CONFLICT DO NOTHING""";
    return jdbi.withHandle(sql -> sql.execute(statement, stalled.generation())) == 1;
  }

  /** The sets that were replaced at least {@code age} ago, and may still be on the broker. */
  List<QueueSet> replaced(Duration age) {
    String statement =
        """
        SELECT generation FROM generations WHERE generation <
          (SELECT max(generation) FROM generations WHERE created_at < <now> - ?)""";
    return jdbi.withHandle(
        sql -> sql.select(statement, age.toMillis()).mapTo(int.class).map(QueueSet::new).list());
  }

  void forget(QueueSet deleted) {
    jdbi.useHandle(
        sql -> sql.execute("DELETE FROM generations WHERE generation = ?", deleted.generation()));
  }
}
