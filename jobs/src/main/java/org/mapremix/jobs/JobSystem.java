package org.mapremix.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jdbi.v3.core.Jdbi;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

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
  private final JobQueue queue;
  private final List<Worker> workers = new CopyOnWriteArrayList<>();
  private final List<Routine> routines = new CopyOnWriteArrayList<>();
  private volatile Optional<Routine> dispatcher = Optional.empty();

  JobSystem(Settings settings, Duration brokerTimeout) {
    Optional<Broker> broker = settings.broker.map(url -> new Broker(url, brokerTimeout));
    lease = settings.lease;
    data = DataFolder.open(settings.data);
    database = Database.open(settings.database, data, settings.connections);
    Jdbi jdbi = database.jdbi();
    store = new JobStore(jdbi);
    leases = new Leases(jdbi, lease);
    queue =
        broker.isPresent()
            ? new RabbitQueue(broker.get(), new Outbox(jdbi, lease), new Generations(jdbi))
            : new EmbeddedQueue(jdbi);
  }

  /** The database must answer; the broker need not. */
  public static JobSystem open(Settings settings) {
    return new JobSystem(settings, Broker.USUAL_TIMEOUT);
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
    data.publish(files, data.uploads(job.id()));
    try {
      submit(List.of(job), maxQueued);
    } catch (RefusedException e) {
      DataFolder.remove(data.uploads(job.id()));
      throw e;
    }
  }

  /**
   * The same for an edit. It takes the files of its parent along, so the parent may be deleted
   * while it waits or runs.
   *
   * @throws BadInputException if the parent has been deleted by now
   */
  @Internal
  public void submitEdit(Submission job, Job parent, Path files, int maxQueued) throws IOException {
    try {
      DataFolder.share(data.result(parent.kind(), parent.id()), files.resolve(DataFolder.PARENT));
    } catch (IOException | UncheckedIOException e) {
      requireStored(parent);
      throw e;
    }
    // A row is deleted before its files, so while it is there none of them has been missed.
    requireStored(parent);
    submit(job, files, maxQueued);
  }

  private void requireStored(Job parent) {
    if (store.find(parent.id()).isEmpty()) {
      throw new BadInputException(parent.name() + " has just been deleted");
    }
  }

  /** Cancels a job, and removes it and its files. */
  public void delete(Job job) {
    store.delete(job.id());
    DataFolder.remove(data.result(job.kind(), job.id()));
    DataFolder.remove(data.uploads(job.id()));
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
    database.close();
  }
}
