package org.mapremix.jobs;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Copies a job, with the rows that list its files in a store, into another database. */
final class JobCopy {
  /** The new database numbers the job, and its queue has yet to hear of it. */
  private static final Set<String> LEFT_BEHIND =
      Set.of("number", "published_at", "generation", "lease");

  /** SQLite gives these as numbers. */
  private static final Set<String> FLAGS = Set.of("deleted", "swept", "accepted");

  private static final Map<String, String> FILE_ROWS =
      Map.of(
          "objects",
          """
          job = :id OR id IN (
            SELECT object FROM files JOIN folders ON folder = path WHERE folders.job = :id)""",
          "folders",
          "job = :id",
          "files",
          "folder IN (SELECT path FROM folders WHERE job = :id)");

  private JobCopy() {}

  /** False if the other database has a style of that name, or that example. */
  static boolean copy(String id, Jdbi from, Jdbi to) {
    return to.inTransaction(
        sql -> {
          if (copy(id, "jobs", "id = :id", from, sql) == 0) {
            return false;
          }
          FILE_ROWS.forEach((table, condition) -> copy(id, table, condition, from, sql));
          return true;
        });
  }

  private static int copy(String id, String table, String condition, Jdbi from, Handle to) {
    String query = "SELECT * FROM " + table + " WHERE " + condition;
    return from.withHandle(sql -> sql.createQuery(query).bind("id", id).mapToMap().list()).stream()
        .mapToInt(row -> insert(table, row, to))
        .sum();
  }

  private static int insert(String table, Map<String, Object> row, Handle sql) {
    List<String> columns =
        row.keySet().stream()
            .filter(column -> row.get(column) != null && !LEFT_BEHIND.contains(column))
            .toList();
    return sql.execute(
        "INSERT INTO %s (%s) VALUES (%s) ON CONFLICT DO NOTHING"
            .formatted(
                table,
                String.join(", ", columns),
                String.join(", ", Collections.nCopies(columns.size(), "?"))),
        columns.stream()
            .map(
                column ->
                    FLAGS.contains(column) && row.get(column) instanceof Number flag
                        ? (Object) (flag.intValue() != 0)
                        : row.get(column))
            .toArray());
  }
}
