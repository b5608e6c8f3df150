package org.mapremix.jobs.storage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.UUID;

/**
 * Keeps copies of objects on the local disk, up to a size. Readers get hard links, so evicting a
 * copy never takes it from them. Objects never change, so no copy is ever stale.
 */
final class ObjectCache implements AutoCloseable {
  /** A file takes whole blocks of this many bytes. */
  private static final int BLOCK = 4096;

  private final Path folder;
  private final FileChannel lock;
  private final Cache<StoredObject, Path> copies;

  private ObjectCache(Path folder, FileChannel lock, long mostBytes) {
    this.folder = folder;
    this.lock = lock;
    copies =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(mostBytes / BLOCK)
            .<StoredObject, Path>weigher((object, copy) -> (int) (object.size() / BLOCK) + 1)
            .removalListener((object, copy, cause) -> Disk.remove(copy))
            .build();
  }

  /** Takes the first numbered folder in {@code parent} that no process has, and empties it. */
  static ObjectCache open(Path parent, long mostBytes) throws IOException {
    Files.createDirectories(parent);
    for (int number = 0; ; number++) {
      FileChannel lock = Disk.openLock(parent.resolve(number + ".lock"));
      if (take(lock)) {
        Path folder = parent.resolve(Integer.toString(number));
        Disk.remove(folder);
        return new ObjectCache(Files.createDirectories(folder), lock, mostBytes);
      }
      lock.close();
    }
  }

  private static boolean take(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  /** An unused name, for something that goes when the process does. */
  Path newPath() {
    return folder.resolve(UUID.randomUUID().toString());
  }

  /** False if there is no copy. */
  boolean copyTo(StoredObject object, Path file) throws IOException {
    Path copy = copies.getIfPresent(object);
    try {
      if (copy != null) {
        Disk.link(copy, file);
      }
      return copy != null;
    } catch (NoSuchFileException evicted) {
      return false;
    }
  }

  void add(StoredObject object, Path file) throws IOException {
    Path copy = newPath();
    Disk.link(file, copy);
    copies.put(object, copy);
    copies.cleanUp();
  }

  void forget(StoredObject object) {
    copies.invalidate(object);
  }

  @Override
  public void close() throws IOException {
    if (lock.isOpen()) {
      Disk.remove(folder);
      lock.close();
    }
  }
}
