package org.mapremix.jobs.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps files as objects in a {@link Bucket}. Each try at storing a folder sends objects of its
 * own, and the {@link ObjectIndex} then accepts all of them or none, so no try can harm another's.
 */
@Internal
public final class ObjectStorage implements Storage {
  private static final Logger LOG = LoggerFactory.getLogger(ObjectStorage.class);

  /** Looking for folders without jobs reads every row. */
  private static final Duration SEARCH_ROUND = Duration.ofHours(1);

  private final StoreAddress address;
  private final Bucket bucket;
  private final ObjectIndex index;
  private final ObjectCache cache;
  private final Transfers transfers = new Transfers();
  private volatile Instant nextSearch = Instant.MIN;

  /** {@code local} is a folder for the cache, which holds at most {@code cacheBytes}. */
  public ObjectStorage(StoreAddress address, Jdbi jdbi, Path local, long cacheBytes) {
    this.address = address;
    bucket = new Bucket(address);
    index = new ObjectIndex(jdbi);
    try {
      cache = ObjectCache.open(local, cacheBytes);
    } catch (IOException e) {
      bucket.close();
      throw BadInputException.of(local, "cannot be used as the cache (" + e + ")", e);
    }
  }

  StoreAddress address() {
    return address;
  }

  /**
   * Tries the store out. False if it lacks the objects that the database lists.
   *
   * @throws StoreDownException if it cannot be written to
   */
  boolean holdsItsObjects() {
    bucket.probe().require();
    List<StoredObject> sample = index.sample();
    return sample.isEmpty() || sample.stream().anyMatch(bucket::holds);
  }

  @Override
  public boolean exists(JobFolder folder) {
    return index.files(folder).isPresent();
  }

  @Override
  public List<String> names(JobFolder folder) {
    return index.files(folder).map(files -> List.copyOf(files.keySet())).orElse(List.of());
  }

  @Override
  public Loan borrow(JobFolder folder, Predicate<String> wanted) {
    Optional<SortedMap<String, StoredObject>> files = index.files(folder);
    try {
      if (files.isPresent()) {
        files.get().keySet().removeIf(wanted.negate());
        return fetch(files.get());
      }
    } catch (IOException e) {
      if (exists(folder)) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
    return Loan.temporary(cache.newPath());
  }

  private Loan fetch(Map<String, StoredObject> files) throws IOException {
    Loan loan = empty();
    try {
      transfers.all(files.keySet(), name -> fetch(files.get(name), loan.file(name)));
      return loan;
    } catch (IOException | RuntimeException e) {
      loan.close();
      throw e;
    }
  }

  private void fetch(StoredObject object, Path file) throws IOException {
    if (!cache.copyTo(object, file)) {
      Files.createDirectories(file.getParent());
      bucket.get(object, file);
      cache.add(object, file);
    }
  }

  @Override
  public Loan draft(String job) throws IOException {
    return empty();
  }

  private Loan empty() throws IOException {
    return Loan.temporary(Files.createDirectories(cache.newPath()));
  }

  @Override
  public void publish(Path draft, JobFolder folder) throws IOException {
    publish(draft, Disk.names(draft), folder);
  }

  private void publish(Path draft, List<String> names, JobFolder folder) throws IOException {
    if (!upload(draft, names, folder, files -> index.publish(folder, files)) && !exists(folder)) {
      throw new IOException("storing " + folder.path() + " was given up");
    }
  }

  /** Stores a folder of a data folder, unless the same files are stored. Returns the bytes sent. */
  public long copyIn(Path local, JobFolder folder) throws IOException {
    List<String> names = Disk.names(local).stream().filter(folder::owns).toList();
    Optional<SortedMap<String, StoredObject>> stored = index.files(folder);
    if (stored.isPresent() && matches(stored.get(), local, names)) {
      return 0;
    }
    stored.ifPresent(stale -> remove(folder));
    publish(local, names, folder);
    return names.stream().mapToLong(name -> local.resolve(name).toFile().length()).sum();
  }

  private static boolean matches(Map<String, StoredObject> stored, Path local, List<String> names)
      throws IOException {
    boolean same = List.copyOf(stored.keySet()).equals(names);
    for (String name : names) {
      same = same && stored.get(name).matches(local.resolve(name));
    }
    return same;
  }

  @Override
  public void share(JobFolder from, JobFolder to) throws IOException {
    if (!index.share(from, to)) {
      throw new NoSuchFileException(from.path());
    }
  }

  @Override
  public void keepWork(String job, Path file) throws IOException {
    JobFolder work = JobFolder.work(job);
    String name = file.getFileName().toString();
    index.create(work);
    // If another try comes first, its work is as good.
    replace(work, name, index.files(work).map(files -> files.get(name)), file.getParent());
  }

  @Override
  public <T> T rewrite(JobFolder folder, String name, Rewrite<T> rewrite) throws IOException {
    while (true) {
      Optional<StoredObject> old =
          Optional.ofNullable(
              index
                  .files(folder)
                  .orElseThrow(() -> new NoSuchFileException(folder.path()))
                  .get(name));
      try (Loan loan = fetch(old.map(object -> Map.of(name, object)).orElse(Map.of()));
          Loan draft = empty()) {
        T result = rewrite.write(loan.folder(), draft.folder());
        if (replace(folder, name, old, draft.folder())) {
          return result;
        }
      }
    }
  }

  private boolean replace(JobFolder folder, String name, Optional<StoredObject> old, Path draft)
      throws IOException {
    return upload(
        draft, List.of(name), folder, files -> index.replace(folder, name, old, files.get(name)));
  }

  /** Sends files, and returns whether {@code accept} took them. If not, they are freed. */
  private boolean upload(
      Path draft, List<String> names, JobFolder folder, Predicate<Map<String, StoredObject>> accept)
      throws IOException {
    bucket.probe().requireRecovered();
    String upload = UUID.randomUUID().toString();
    Map<String, StoredObject> files = new TreeMap<>();
    for (String name : names) {
      files.put(name, StoredObject.of(folder, upload, name, draft.resolve(name)));
    }
    index.announce(folder, files.values());
    boolean accepted = false;
    try {
      transfers.all(names, name -> bucket.put(files.get(name), draft.resolve(name)));
      accepted = accept.test(files);
      return accepted;
    } finally {
      if (!accepted) {
        withdraw(folder, files);
      }
    }
  }

  private void withdraw(JobFolder folder, Map<String, StoredObject> files) {
    try {
      index.withdraw(folder, files.values());
    } catch (JdbiException e) {
      LOG.debug("the unfinished upload of {} goes when its time is up", folder.path(), e);
    }
  }

  @Override
  public boolean remove(JobFolder folder) {
    index.remove(folder);
    try {
      free(index.unused(folder));
    } catch (IOException | StoreDownException e) {
      LOG.debug("the objects of {} are left for a sweep", folder.path(), e);
    }
    return true;
  }

  @Override
  public void dropUnfinished(String job) {
    index.dropUnfinished(job);
  }

  @Override
  public void sweep() throws IOException {
    if (Instant.now().isAfter(nextSearch)) {
      index.foldersWithoutJobs().forEach(index::remove);
      nextSearch = Instant.now().plus(SEARCH_ROUND);
    }
    for (List<StoredObject> due = index.unused(); !due.isEmpty(); due = index.unused()) {
      free(due);
    }
  }

  private void free(List<StoredObject> objects) throws IOException {
    transfers.all(
        objects,
        object -> {
          cache.forget(object);
          bucket.delete(object);
          index.forget(object);
        });
  }

  @Override
  public boolean answers() {
    return bucket.probe().answers();
  }

  @Override
  public void requireRecovered() {
    bucket.probe().requireRecovered();
  }

  @Override
  public void close() {
    transfers.close();
    bucket.close();
    try {
      cache.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
