package org.mapremix.jobs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.mapremix.core.Internal;
import org.mapremix.jobs.order.VersionOrder;

/** The jobs in the database, as their owners see them. */
public final class JobStore {
  private static final String CANCEL =
      """
      UPDATE jobs SET status = 'cancelled', stage = 'cancelled', lease = NULL, finished_at = <now>
      WHERE (id = :id OR batch = :id) AND status IN ('queued', 'running')""";

  /** How many jobs of a lane have a status. */
  public record Count(Lane lane, Status status, long jobs) {}

  private final Jdbi jdbi;

  JobStore(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  public Optional<Job> find(String id) {
    return select("id", id).stream().findFirst();
  }

  /** A batch's jobs in the order of submission; none if there is no such batch. */
  public List<Job> batch(String id) {
    return select("batch", id);
  }

  public List<Job> list(JobQuery query) {
    String statement =
        """
        SELECT * FROM jobs
        WHERE NOT deleted AND lane IN (<lanes>) AND status IN (<statuses>) AND number < :before
          AND (:style = '' OR style_key = :style) AND name_key LIKE :name ESCAPE '!'
        ORDER BY number DESC LIMIT :limit""";
    String name = JobRows.key(query.namePart().orElse("")).replaceAll("[!%_]", "!$0");
    return jdbi.withHandle(
        sql ->
            sql.createQuery(statement)
                .bindList("lanes", query.lanes().stream().map(Lane::tag).toList())
                .bindList("statuses", query.statuses().stream().map(Status::tag).toList())
                .bind("before", query.before())
                .bind("style", JobRows.key(query.style().orElse("")))
                .bind("name", "%" + name + "%")
                .bind("limit", query.limit())
                .mapTo(Job.class)
                .list());
  }

  public List<Count> counts() {
    String statement =
        "SELECT lane, status, count(*) FROM jobs WHERE NOT deleted GROUP BY status, lane";
    return jdbi.withHandle(
        sql ->
            sql.createQuery(statement)
                .map(
                    (row, context) ->
                        new Count(
                            Lane.parse(row.getString(1)),
                            Status.parse(row.getString(2)),
                            row.getLong(3)))
                .list());
  }

  /** Cancels a job, or a batch's jobs, unless they have ended. Their workers soon stop. */
  public void cancel(String id) {
    jdbi.useHandle(sql -> sql.createUpdate(CANCEL).bind("id", id).execute());
  }

  /** Gives a map or a region another name. */
  @Internal
  public void rename(String id, String name) {
    String statement = "UPDATE jobs SET name = ?, name_key = ? WHERE id = ?";
    jdbi.useHandle(sql -> sql.execute(statement, name, JobRows.key(name), id));
  }

  /** Cancels a job and hides it. */
  void delete(String id) {
    jdbi.useTransaction(
        sql -> {
          sql.createUpdate(CANCEL).bind("id", id).execute();
          sql.execute("UPDATE jobs SET deleted = TRUE, swept = FALSE WHERE id = ?", id);
          Versions.skip(sql, id);
        });
  }

  /** Stores all of the jobs, which share a lane, or none. */
  synchronized void add(List<Submission> jobs, int maxQueued) {
    Submission first = jobs.get(0);
    Lane lane = first.lane();
    jdbi.useTransaction(
        sql -> {
          requireRoom(sql, lane, jobs.size(), maxQueued);
          if (!insert(sql, jobs, lane)) {
            throw new RefusedException(
                RefusedException.Reason.NAME_TAKEN,
                "there is already a style named " + first.name());
          }
        });
  }

  private static void requireRoom(Handle sql, Lane lane, int more, int maxQueued) {
    long queued =
        sql.select("SELECT count(*) FROM jobs WHERE status = 'queued' AND lane = ?", lane.tag())
            .mapTo(long.class)
            .one();
    if (queued + more > maxQueued) {
      throw new RefusedException(
          RefusedException.Reason.QUEUE_FULL,
          "the "
              + lane.tag()
              + " queue holds "
              + queued
              + " jobs, and "
              + more
              + " more would pass its limit of "
              + maxQueued);
    }
  }

  /** False on a conflict, which only the indexes of style names and of examples can raise. */
  private static boolean insert(Handle sql, List<Submission> jobs, Lane lane) {
    String statement =
        """
        INSERT INTO jobs (id, lane, batch, name, name_key, order_json, created_at, style_key, parent)
        VALUES (:id, :lane, :batch, :name, :nameKey, :order, <now>,
          coalesce(:styleKey, (SELECT style_key FROM jobs WHERE id = :parent)),
          (SELECT CASE WHEN deleted THEN parent ELSE id END FROM jobs WHERE id = :parent))
        ON CONFLICT DO NOTHING""";
    try (PreparedBatch rows = sql.prepareBatch(statement)) {
      for (Submission job : jobs) {
        rows.bind("id", job.id())
            .bind("lane", lane.tag())
            .bind("batch", job.batch().orElse(null))
            .bind("name", job.name())
            .bind("nameKey", JobRows.key(job.name()))
            .bind("styleKey", JobRows.styleKey(job.order()).orElse(null))
            .bind("order", JobRows.json(job.order()))
            .bind("parent", job.order() instanceof VersionOrder version ? version.map() : null)
            .add();
      }
      return Arrays.stream(rows.execute()).noneMatch(inserted -> inserted == 0);
    }
  }

  private List<Job> select(String column, String id) {
    if (!Job.isId(id)) {
      return List.of();
    }
    String statement =
        "SELECT * FROM jobs WHERE " + column + " = ? AND NOT deleted ORDER BY number";
    return jdbi.withHandle(sql -> sql.select(statement, id).mapTo(Job.class).list());
  }
}
