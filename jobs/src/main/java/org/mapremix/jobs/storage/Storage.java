package org.mapremix.jobs.storage;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.mapremix.core.Internal;

/**
 * Keeps the folders of jobs for all servers and workers. A folder appears whole or not at all.
 * Whatever moves files may throw a {@link StoreDownException}.
 */
@Internal
public interface Storage extends AutoCloseable {
  /** Makes the next version of a file. It may be called again, if another change came first. */
  interface Rewrite<T> {
    /**
     * @param old a folder that holds the file as it is, if there is one
     * @param draft an empty folder for the new file
     */
    T write(Path old, Path draft) throws IOException;
  }

  boolean exists(JobFolder folder);

  /** The names of a folder's files, sorted; none if there is no such folder. */
  List<String> names(JobFolder folder);

  /**
   * A folder with at least the wanted files, which must not be written to. If there is no such
   * folder, the loan's does not exist either.
   */
  Loan borrow(JobFolder folder, Predicate<String> wanted);

  default Loan borrow(JobFolder folder) {
    return borrow(folder, name -> true);
  }

  /** An empty folder for one try at a job. */
  Loan draft(String job) throws IOException;

  /** Stores a draft, and may take it away. If another try got there first, that one stands. */
  void publish(Path draft, JobFolder folder) throws IOException;

  /** Gives a second folder the files of the first, which may then be changed or removed. */
  void share(JobFolder from, JobFolder to) throws IOException;

  /** Stores a file that has been made in a loan of a job's {@link JobFolder#work}. */
  void keepWork(String job, Path file) throws IOException;

  /**
   * Replaces a file. Readers see the one version or the other, and no change undoes another.
   *
   * @throws NoSuchFileException if the folder has been removed
   */
  <T> T rewrite(JobFolder folder, String name, Rewrite<T> rewrite) throws IOException;

  /** Whether the folder is gone now. */
  boolean remove(JobFolder folder);

  /** Gives up what the tries at an ended job began to store. */
  void dropUnfinished(String job);

  /** Frees what no folder needs. */
  void sweep() throws IOException;

  /** Whether files can be moved now. */
  boolean answers();

  /** Throws while a failure that was met earlier lasts. Otherwise it costs nothing. */
  void requireRecovered();

  @Override
  void close();
}
