package org.mapremix.jobs;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.mapremix.core.Internal;

/** The lines of maps that were edited from one another. */
@Internal
public final class Versions {
  private static final String MADE = "status = 'done' AND lane <> 'variant' AND NOT deleted";

  private final Jdbi jdbi;

  Versions(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** The finished edits of a map or region, oldest first. */
  public List<Job> children(String id) {
    String statement = "SELECT * FROM jobs WHERE parent = ? AND " + MADE + " ORDER BY number";
    return jdbi.withHandle(sql -> sql.select(statement, id).mapTo(Job.class).list());
  }

  /** The first version of a map or region, and all the finished ones since, oldest first. */
  public List<Job> family(String id) {
    String statement =
        """
        WITH RECURSIVE
          earlier (id, parent) AS (
            SELECT id, parent FROM jobs WHERE id = ?
            UNION SELECT jobs.id, jobs.parent FROM jobs JOIN earlier ON jobs.id = earlier.parent),
          family (id) AS (
            SELECT id FROM earlier
            UNION SELECT jobs.id FROM jobs JOIN family ON jobs.parent = family.id)
        SELECT * FROM jobs WHERE id IN (SELECT id FROM family) AND <made> ORDER BY number""";
    return jdbi.withHandle(
        sql -> sql.select(statement, id).define("made", MADE).mapTo(Job.class).list());
  }

  /** Makes a finished variant a map like any other, which does not expire. */
  public void keep(String id) {
    String statement =
        """
        UPDATE jobs SET lane = 'map'
        WHERE id = ? AND lane = 'variant' AND status = 'done' AND NOT deleted""";
    jdbi.useHandle(sql -> sql.execute(statement, id));
  }

  /** Closes the line over a job that is being deleted: its parent takes its children. */
  static void skip(Handle sql, String id) {
    sql.execute(
        "UPDATE jobs SET parent = (SELECT parent FROM jobs WHERE id = ?) WHERE parent = ?", id, id);
  }
}
