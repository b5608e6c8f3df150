package org.mapremix.jobs.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mapremix.core.Internal;

/** Keeps files in a folder that all processes share, on a file system with atomic renames. */
@Internal
public final class FolderStorage implements Storage {
  /** A process may hold a file's lock only once. */
  private static final Object TURN = new Object();

  private final Path root;
  private final Path incoming;

  public FolderStorage(Path root, Path incoming) {
    this.root = root;
    this.incoming = incoming;
  }

  @Override
  public boolean exists(JobFolder folder) {
    return Files.exists(path(folder));
  }

  @Override
  public List<String> names(JobFolder folder) {
    try {
      return Disk.names(path(folder));
    } catch (IOException | UncheckedIOException e) {
      IOException cause = e instanceof IOException io ? io : (IOException) e.getCause();
      if (cause instanceof NoSuchFileException) {
        return List.of();
      }
      throw new UncheckedIOException(cause);
    }
  }

  @Override
  public Loan borrow(JobFolder folder, Predicate<String> wanted) {
    return Loan.lasting(path(folder));
  }

  @Override
  public Loan draft(String job) throws IOException {
    return emptyIn(path(JobFolder.work(job)));
  }

  @Override
  public void publish(Path draft, JobFolder folder) throws IOException {
    Path target = path(folder);
    try (Stream<Path> tree = Files.walk(draft)) {
      for (Path path : tree.toList()) {
        Disk.flush(path);
      }
    }
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isDirectory(target)) {
        throw e;
      }
    }
    Disk.flush(target.getParent());
  }

  @Override
  public void share(JobFolder from, JobFolder to) throws IOException {
    try (Loan draft = emptyIn(incoming)) {
      for (String name : Disk.names(path(from))) {
        Disk.link(path(from).resolve(name), draft.file(name));
      }
      publish(draft.folder(), to);
    }
  }

  @Override
  public void keepWork(String job, Path file) {
    // The loan is the stored folder itself.
  }

  /** The file is replaced and not written over, since a queued edit holds a hard link to it. */
  @Override
  public <T> T rewrite(JobFolder folder, String name, Rewrite<T> rewrite) throws IOException {
    synchronized (TURN) {
      try (FileChannel lock = Disk.openLock(incoming.resolve("places.lock"));
          Loan draft = emptyIn(incoming)) {
        lock.lock();
        T result = rewrite.write(path(folder), draft.folder());
        Disk.flush(draft.file(name));
        Files.move(draft.file(name), path(folder).resolve(name), StandardCopyOption.ATOMIC_MOVE);
        Disk.flush(path(folder));
        return result;
      }
    }
  }

  @Override
  public boolean remove(JobFolder folder) {
    return Disk.remove(path(folder));
  }

  @Override
  public void dropUnfinished(String job) {
    // Drafts lie in the job's work, and go with it.
  }

  @Override
  public void sweep() {
    // A file is freed with its last name.
  }

  @Override
  public boolean answers() {
    return true;
  }

  @Override
  public void requireRecovered() {}

  @Override
  public void close() {}

  private Path path(JobFolder folder) {
    return root.resolve(folder.path());
  }

  private static Loan emptyIn(Path parent) throws IOException {
    return Loan.temporary(Files.createDirectories(parent.resolve(UUID.randomUUID().toString())));
  }
}
