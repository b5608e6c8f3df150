package org.mapremix.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.ObjectStorage;
import org.mapremix.jobs.storage.StoreAddress;
import org.mapremix.jobs.storage.StoreRecord;

/**
 * Brings the files in a data folder into an object store, and the jobs in its SQLite file into
 * another database if one is named. The database turns to the store only when all is there, so a
 * move that breaks off harms nothing and can be run again.
 */
@Internal
public final class Move {
  private static final int CONNECTIONS = 2;

  /** How many jobs have their files in the store now, and the bytes that this run sent. */
  public record Summary(int jobs, long bytes) {}

  /** {@code stored} is whether the job's files were in the store before. */
  private record Entry(Job job, Jdbi source, boolean stored) {
    List<JobFolder> folders() {
      String id = job.id();
      return List.of(job.result(), JobFolder.parent(id), JobFolder.uploads(id), JobFolder.work(id));
    }
  }

  private final DataFolder data;
  private final StoreAddress address;
  private final Progress progress;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Entry> moved = new ArrayList<>();
  private long bytes;

  private Move(DataFolder data, StoreAddress address, Progress progress) {
    this.data = data;
    this.address = address;
    this.progress = progress;
  }

  /** With {@code delete}, the files that have been stored are removed from the folder. */
  public static Summary run(
      Path folder, Optional<String> database, StoreAddress store, boolean delete, Progress progress)
      throws IOException {
    if (!Files.isDirectory(folder.resolve(JobFolder.UPLOADS))) {
      throw BadInputException.of(folder, "not a data folder; name one with --data");
    }
    DataFolder data = DataFolder.open(folder);
    boolean embedded = Files.exists(data.database());
    if (!embedded && database.isEmpty()) {
      throw BadInputException.of(folder, "it holds no database; name its own with --database");
    }
    boolean leaving = embedded && database.isPresent() && !names(database.get(), data.database());
    Move move = new Move(data, store, progress);
    try (Database target = Database.open(database, data, CONNECTIONS);
        Database old = leaving ? Database.open(Optional.empty(), data, CONNECTIONS) : null) {
      if (old != null) {
        move.survey(old.jdbi());
      }
      move.survey(target.jdbi());
      move.into(target.jdbi());
    }
    if (leaving && move.moved.size() == move.entries.size()) {
      // A later run would bring back the jobs that have been deleted by then.
      Path retired = data.database().resolveSibling("mapremix-moved.db");
      Files.move(data.database(), retired, StandardCopyOption.REPLACE_EXISTING);
      progress.note("the folder's own database is now " + retired);
    }
    if (delete) {
      move.moved.forEach(entry -> entry.folders().forEach(data.storage()::remove));
    }
    return new Summary(move.moved.size(), move.bytes);
  }

  private static boolean names(String url, Path file) throws IOException {
    String name = url.replaceFirst("^jdbc:sqlite:(?:file:)?([^?]*).*", "$1");
    return !name.equals(url)
        && Files.exists(Path.of(name))
        && Files.isSameFile(Path.of(name), file);
  }

  /** Lists a database's jobs, after checking that they can be moved. */
  private void survey(Jdbi jdbi) {
    StoreRecord record = new StoreRecord(jdbi);
    try (ObjectStorage storage = open(jdbi)) {
      record.check(storage);
    }
    boolean stored = record.address().isPresent();
    String busy = "SELECT count(*) FROM jobs WHERE status = 'running' AND lease_until > <now>";
    if (!stored && jdbi.withHandle(sql -> sql.select(busy).mapTo(int.class).one()) > 0) {
      throw new BadInputException(
          "a job is running; stop the servers and workers, and let their leases run out");
    }
    String all = "SELECT * FROM jobs WHERE NOT deleted ORDER BY number";
    for (Job job : jdbi.withHandle(sql -> sql.select(all).mapTo(Job.class).list())) {
      entries.merge(
          job.id(),
          new Entry(job, jdbi, stored),
          (earlier, copy) -> new Entry(job, jdbi, earlier.stored || stored));
    }
  }

  private void into(Jdbi target) throws IOException {
    requireOwnFolder();
    try (ObjectStorage storage = open(target)) {
      int seen = 0;
      for (Entry entry : entries.values()) {
        progress.update("moving", seen++ / (double) entries.size());
        copyFiles(entry, storage);
        if (entry.source == target || JobCopy.copy(entry.job.id(), entry.source, target)) {
          moved.add(entry);
        } else {
          entry.folders().forEach(storage::remove);
          progress.note(entry.job.name() + " stays behind: the database has one of that name");
        }
      }
      new StoreRecord(target).save(storage);
    }
  }

  /** What the store already held is newer than the folder's copy. */
  private void copyFiles(Entry entry, ObjectStorage storage) throws IOException {
    StoreRecord record = new StoreRecord(entry.source);
    for (JobFolder folder : entry.folders()) {
      if (data.storage().exists(folder) && !(entry.stored && record.lists(folder))) {
        bytes += storage.copyIn(data.path(folder), folder);
        String sweepAgain = "UPDATE jobs SET swept = FALSE WHERE id = ?";
        entry.source.useHandle(sql -> sql.execute(sweepAgain, folder.job()));
      }
    }
  }

  /** A database that turned to the store without its files would lose sight of them. */
  private void requireOwnFolder() {
    List<Job> made =
        entries.values().stream()
            .filter(entry -> !entry.stored && entry.job.status() == Status.DONE)
            .map(Entry::job)
            .toList();
    long missing = made.stream().filter(job -> !data.storage().exists(job.result())).count();
    if (missing > 0 && missing == made.size()) {
      throw new BadInputException(
          "the data folder holds none of the database's results; check --data and --database");
    }
    if (missing > 0) {
      progress.note(missing + " finished jobs have no files in the data folder");
    }
  }

  private ObjectStorage open(Jdbi jdbi) {
    return new ObjectStorage(address, jdbi, data.cache(), 0);
  }
}
