package org.mapremix.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.FileUtils;
import org.jdbi.v3.core.Jdbi;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.ObjectStorage;
import org.mapremix.jobs.storage.StoreAddress;
import org.mapremix.jobs.storage.StoreRecord;

/**
 * The database, the queue and the data folder together. The database is the truth about a job: once
 * {@link #submit} has returned, the job ends done, failed or cancelled, whatever dies meanwhile.
 */
public final class JobSystem implements AutoCloseable {
  public static final Duration PREVIEW_LIFE = Duration.ofMinutes(15);

  private static final Duration ROUND = Duration.ofSeconds(1);
  private static final Duration SWEEPING_ROUND = Duration.ofSeconds(15);

  /**
   * @param database a JDBC URL; if empty, SQLite in the data folder
   * @param broker an AMQP URL; if empty, the embedded queue
   * @param lease how long a worker may be silent before its job is taken back
   * @param connections the most to keep open to the database, 2 or more
   */
  public record Settings(
      Path data,
      Optional<String> database,
      Optional<String> broker,
      Duration lease,
      int connections) {
    public static final Duration DEFAULT_LEASE = Duration.ofSeconds(20);

    private static final int USUAL_CONNECTIONS = 8;

    /** SQLite and the embedded queue. */
    public static Settings embedded(Path data) {
      return new Settings(
          data, Optional.empty(), Optional.empty(), DEFAULT_LEASE, USUAL_CONNECTIONS);
    }
  }

  /** An object store, and the most bytes of it to keep in the data folder. */
  @Internal
  public record Store(StoreAddress address, long cacheBytes) {}

  /**
   * Whether the database and the queue answer. Jobs can be submitted while the queue does not.
   *
   * @param stalled whether the broker answers but one of its queues does not
   */
  public record Health(boolean database, boolean queue, boolean stalled) {
    public Health(boolean database, boolean queue) {
      this(database, queue, false);
    }
  }

  private final Duration lease;
  private final DataFolder data;
  private final Database database;
  private final JobStore store;
  private final Leases leases;
  private final Roster roster;
  private final JobQueue queue;
  private final List<Worker> workers = new CopyOnWriteArrayList<>();
  private final List<Routine> routines = new CopyOnWriteArrayList<>();
  private volatile Optional<Routine> dispatcher = Optional.empty();

  JobSystem(Settings settings, Duration brokerTimeout, Optional<Store> objectStore) {
    Optional<Broker> broker = settings.broker.map(url -> new Broker(url, brokerTimeout));
    lease = settings.lease;
    DataFolder folder = DataFolder.open(settings.data);
    database = Database.open(settings.database, folder, settings.connections);
    Jdbi jdbi = database.jdbi();
    try {
      data = withStorage(folder, objectStore, jdbi);
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
    store = new JobStore(jdbi);
    leases = new Leases(jdbi, lease);
    roster = new Roster(jdbi, lease);
    queue =
        broker.isPresent()
            ? new RabbitQueue(broker.get(), new Outbox(jdbi, lease), new Generations(jdbi))
            : new EmbeddedQueue(jdbi);
  }

  /** The database must answer; the broker need not. */
  public static JobSystem open(Settings settings) {
    return open(settings, Optional.empty());
  }

  /** With a store, processes need share no folder. */
  @Internal
  public static JobSystem open(Settings settings, Optional<Store> objectStore) {
    return new JobSystem(settings, Broker.USUAL_TIMEOUT, objectStore);
  }

  private static DataFolder withStorage(DataFolder folder, Optional<Store> store, Jdbi jdbi) {
    if (store.isEmpty()) {
      new StoreRecord(jdbi).requireNone();
      return folder;
    }
    ObjectStorage storage =
        new ObjectStorage(store.get().address, jdbi, folder.cache(), store.get().cacheBytes);
    try {
      new StoreRecord(jdbi).join(storage);
    } catch (RuntimeException e) {
      storage.close();
      throw e;
    }
    return folder.with(storage);
  }

  /**
   * Starts to publish queued jobs, take back those of dead workers, and remove leftovers. At least
   * one process has to; several may.
   */
  public void startHousekeeping() {
    startHousekeeping(ROUND);
  }

  /** {@code round} is the pause between two looks at the queued jobs, and at the leases. */
  void startHousekeeping(Duration round) {
    dispatcher = Optional.of(Routine.start("dispatching jobs", round, queue::dispatch));
    routines.add(dispatcher.orElseThrow());
    routines.addAll(queue.startUpkeep(round));
    routines.add(Routine.start("checking leases", round, new Reaper(database, leases, lease)));
    routines.add(
        Routine.start(
            "sweeping", SWEEPING_ROUND, new Sweeper(database.jdbi(), data, lease, PREVIEW_LIFE)));
  }

  /** Tells all servers what this process's workers compute on, until this system is closed. */
  @Internal
  public void announce(Roster.Device device) {
    routines.add(
        Routine.start("naming the device", lease.dividedBy(3), () -> roster.renew(device)));
  }

  /** The devices of all processes that have announced one within the time of a lease. */
  @Internal
  public List<Roster.Count> devices() {
    return roster.counts();
  }

  /** The worker runs until it or this system is closed. */
  public Worker startWorker(Set<Lane> lanes, JobHandler handler) {
    Worker worker = Worker.start(queue.inbox(lanes), leases, data, handler);
    workers.add(worker);
    return worker;
  }

  /**
   * Queues all of the jobs, which share a lane, or none.
   *
   * @param maxQueued the most jobs that may wait in that lane
   * @throws RefusedException if the lane is full, or a style's name is taken
   */
  public void submit(List<Submission> jobs, int maxQueued) {
    store.add(jobs, maxQueued);
    dispatcher.ifPresent(Routine::hurry);
  }

  /** Queues a job whose files are in a folder under {@link DataFolder#incoming}, and takes that. */
  public void submit(Submission job, Path files, int maxQueued) throws IOException {
    take(job, files);
    queueOrRemove(job, maxQueued);
  }

  /**
   * The same for an edit. It takes the files of its parent along, so the parent may be deleted
   * while it waits or runs.
   *
   * @throws BadInputException if the parent has been deleted by now
   */
  @Internal
  public void submitEdit(Submission job, Job parent, Path files, int maxQueued) throws IOException {
    take(job, files);
    try {
      shareParent(job, parent);
    } catch (IOException | RuntimeException e) {
      removeUploads(job.id());
      throw e;
    }
    queueOrRemove(job, maxQueued);
  }

  private void take(Submission job, Path files) throws IOException {
    data.storage().publish(files, JobFolder.uploads(job.id()));
    FileUtils.deleteQuietly(files.toFile());
  }

  private void shareParent(Submission job, Job parent) throws IOException {
    try {
      data.storage().share(parent.result(), JobFolder.parent(job.id()));
    } catch (IOException | UncheckedIOException e) {
      requireStored(parent);
      throw e;
    }
    // A row is deleted before its files, so while it is there none of them has been missed.
    requireStored(parent);
  }

  private void requireStored(Job parent) {
    if (store.find(parent.id()).isEmpty()) {
      throw new BadInputException(parent.name() + " has just been deleted");
    }
  }

  private void queueOrRemove(Submission job, int maxQueued) {
    try {
      submit(List.of(job), maxQueued);
    } catch (RefusedException e) {
      removeUploads(job.id());
      throw e;
    }
  }

  /** Cancels a job, and removes it and its files. */
  public void delete(Job job) {
    store.delete(job.id());
    data.storage().remove(job.result());
    removeUploads(job.id());
  }

  private void removeUploads(String jobId) {
    data.storage().remove(JobFolder.parent(jobId));
    data.storage().remove(JobFolder.uploads(jobId));
  }

  public JobStore store() {
    return store;
  }

  @Internal
  public Versions versions() {
    return new Versions(database.jdbi());
  }

  public DataFolder data() {
    return data;
  }

  public Health health() {
    boolean stalled = queue.stalled();
    boolean dispatching = dispatcher.filter(Routine::failing).isEmpty();
    return new Health(database.answers(), dispatching && !stalled, stalled);
  }

  /** How often stalled queues have been replaced, by any server, since the database was made. */
  @Internal
  public int queueRebuilds() {
    return new Generations(database.jdbi()).current().generation();
  }

  Jdbi jdbi() {
    return database.jdbi();
  }

  /** Jobs in hand go back to the queue. */
  @Override
  public void close() {
    workers.forEach(Worker::stop);
    workers.forEach(Worker::close);
    routines.forEach(Routine::close);
    queue.close();
    data.storage().close();
    database.close();
  }
}
