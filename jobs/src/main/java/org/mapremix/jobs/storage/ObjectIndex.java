package org.mapremix.jobs.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Says in the database which objects make up each folder. A bucket cannot rename, or write several
 * objects at once; a transaction here does that for it. An object has a row before it is sent and
 * until it has been deleted, so none is lost track of, and the bucket need never be listed.
 */
final class ObjectIndex {
  /** How long an unfinished upload, a replaced file, or a folder without its job is kept. */
  private static final Duration GRACE = Duration.ofDays(1);

  /** An upload that is this near to being given up is not accepted any more. */
  private static final Duration MARGIN = Duration.ofMinutes(10);

  private static final int MOST_AT_ONCE = 1000;
  private static final String UNUSED =
      """
      SELECT * FROM objects WHERE free_at <= <now>
        AND NOT EXISTS (SELECT 1 FROM files WHERE files.object = objects.id)""";

  private final Jdbi jdbi;

  ObjectIndex(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** By name. Empty if there is no such folder. */
  Optional<SortedMap<String, StoredObject>> files(JobFolder folder) {
    String statement =
        """
        SELECT files.name, objects.* FROM folders
          LEFT JOIN files ON files.folder = folders.path
          LEFT JOIN objects ON objects.id = files.object
        WHERE folders.path = ?""";
    return jdbi.withHandle(
        sql ->
            sql.select(statement, folder.path())
                .scanResultSet(
                    (results, context) -> {
                      ResultSet row = results.get();
                      SortedMap<String, StoredObject> files = new TreeMap<>();
                      boolean found = false;
                      while (row.next()) {
                        found = true;
                        if (row.getString("name") != null) {
                          files.put(row.getString("name"), read(row, context));
                        }
                      }
                      return found ? Optional.of(files) : Optional.empty();
                    }));
  }

  /** Notes objects that are about to be sent. */
  void announce(JobFolder folder, Collection<StoredObject> objects) {
    record(folder, objects, GRACE);
  }

  /** Lets objects that were announced go at once, unless they have become files after all. */
  void withdraw(JobFolder folder, Collection<StoredObject> objects) {
    record(folder, objects, Duration.ZERO);
  }

  private void record(JobFolder folder, Collection<StoredObject> objects, Duration life) {
    String statement =
        """
        INSERT INTO objects (id, job, folder, size, checksum, modified_at, free_at)
        VALUES (?, ?, ?, ?, ?, ?, <now> + ?)
        ON CONFLICT (id) DO UPDATE SET free_at = excluded.free_at WHERE NOT objects.accepted""";
    jdbi.useTransaction(
        sql ->
            objects.forEach(
                object ->
                    sql.execute(
                        statement,
                        object.key(),
                        folder.job(),
                        folder.path(),
                        object.size(),
                        object.checksum(),
                        object.modified(),
                        life.toMillis())));
  }

  /** Makes a folder of sent objects. False if there is one already, or they have been given up. */
  boolean publish(JobFolder folder, Map<String, StoredObject> files) {
    return allOrNothing(
        sql ->
            create(sql, folder)
                && files.keySet().stream()
                    .allMatch(name -> accept(sql, folder, name, files.get(name))));
  }

  /** Makes an empty folder, unless there is one. */
  void create(JobFolder folder) {
    jdbi.useHandle(sql -> create(sql, folder));
  }

  /** False if the file is not {@code old} any more. A reader of that may still fetch it. */
  boolean replace(JobFolder folder, String name, Optional<StoredObject> old, StoredObject next) {
    return allOrNothing(
        sql -> {
          // This locks the folder's row against other changes, and against its removal.
          if (sql.execute("UPDATE folders SET job = job WHERE path = ?", folder.path()) == 0) {
            return false;
          }
          Optional<String> key =
              sql.select(
                      "SELECT object FROM files WHERE folder = ? AND name = ?", folder.path(), name)
                  .mapTo(String.class)
                  .findOne();
          String retire = "UPDATE objects SET free_at = <now> + ? WHERE id = ?";
          key.ifPresent(id -> sql.execute(retire, GRACE.toMillis(), id));
          return key.equals(old.map(StoredObject::key)) && accept(sql, folder, name, next);
        });
  }

  /** Two folders then hold the same objects. False if the first has no files. */
  boolean share(JobFolder from, JobFolder to) {
    String statement =
        "INSERT INTO files (folder, name, object) SELECT ?, name, object FROM files WHERE folder = ?";
    return allOrNothing(
        sql -> create(sql, to) && sql.execute(statement, to.path(), from.path()) > 0);
  }

  /** Its own objects fall due, and go once no other folder holds them. */
  void remove(JobFolder folder) {
    jdbi.useTransaction(
        sql -> {
          sql.execute("DELETE FROM folders WHERE path = ?", folder.path());
          sql.execute("DELETE FROM files WHERE folder = ?", folder.path());
          sql.execute(
              "UPDATE objects SET free_at = 0 WHERE job = ? AND folder = ? AND accepted",
              folder.job(),
              folder.path());
        });
  }

  void dropUnfinished(String job) {
    jdbi.useHandle(
        sql -> sql.execute("UPDATE objects SET free_at = 0 WHERE job = ? AND NOT accepted", job));
  }

  /** Left by a server that died before it queued the job, or a worker that outlived its job. */
  List<JobFolder> foldersWithoutJobs() {
    String statement =
        """
        SELECT job, path FROM folders WHERE created_at <= <now> - ?
          AND NOT EXISTS (SELECT 1 FROM jobs WHERE jobs.id = folders.job)""";
    return jdbi.withHandle(
        sql ->
            sql.select(statement, GRACE.toMillis())
                .map((row, context) -> new JobFolder(row.getString(1), row.getString(2)))
                .list());
  }

  /** Some of the objects that are due to be deleted. */
  List<StoredObject> unused() {
    return objects(UNUSED + " LIMIT ?", MOST_AT_ONCE);
  }

  List<StoredObject> unused(JobFolder folder) {
    return objects(UNUSED + " AND job = ? AND folder = ?", folder.job(), folder.path());
  }

  /** A few objects that the bucket must hold. */
  List<StoredObject> sample() {
    return objects("SELECT * FROM objects WHERE free_at IS NULL ORDER BY id LIMIT 5");
  }

  /** For an object that has been deleted. */
  void forget(StoredObject object) {
    jdbi.useHandle(sql -> sql.execute("DELETE FROM objects WHERE id = ?", object.key()));
  }

  private static boolean create(Handle sql, JobFolder folder) {
    String statement =
        "INSERT INTO folders (path, job, created_at) VALUES (?, ?, <now>) ON CONFLICT DO NOTHING";
    return sql.execute(statement, folder.path(), folder.job()) == 1;
  }

  /** Makes an object a file, unless it has been given up. */
  private static boolean accept(Handle sql, JobFolder folder, String name, StoredObject object) {
    String keep =
        "UPDATE objects SET accepted = TRUE, free_at = NULL WHERE id = ? AND free_at > <now> + ?";
    String add =
        """
        INSERT INTO files (folder, name, object) VALUES (?, ?, ?)
        ON CONFLICT (folder, name) DO UPDATE SET object = excluded.object""";
    return sql.execute(keep, object.key(), MARGIN.toMillis()) == 1
        && sql.execute(add, folder.path(), name, object.key()) == 1;
  }

  private boolean allOrNothing(Predicate<Handle> change) {
    return jdbi.inTransaction(
        sql -> {
          boolean done = change.test(sql);
          if (!done) {
            sql.rollback();
          }
          return done;
        });
  }

  private List<StoredObject> objects(String statement, Object... values) {
    return jdbi.withHandle(sql -> sql.select(statement, values).map(ObjectIndex::read).list());
  }

  private static StoredObject read(ResultSet row, StatementContext context) throws SQLException {
    return new StoredObject(
        row.getString("id"),
        row.getLong("size"),
        row.getLong("checksum"),
        row.getLong("modified_at"));
  }
}
