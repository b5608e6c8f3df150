package org.mapremix.jobs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.mapremix.core.Internal;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.storage.JobFolder;

/**
 * A job as the database had it when it was read.
 *
 * @param number rises in the order of submission
 * @param progress 0 to 1
 * @param error why the job failed
 * @param notes what the user should know about the input or the result
 * @param tries starts so far, not counting those that a worker handed back in good order
 * @param parent the map or region that was edited or, once that is deleted, the one before it
 */
public record Job(
    long number,
    String id,
    Lane lane,
    String name,
    Optional<String> batch,
    Order order,
    Status status,
    String stage,
    double progress,
    Optional<String> error,
    List<String> notes,
    int tries,
    Instant created,
    Optional<Instant> finished,
    Optional<String> parent) {
  /** A job that has crashed or lost its worker this often fails. */
  public static final int MAX_TRIES = 3;

  /** With no parent. */
  public Job(
      long number,
      String id,
      Lane lane,
      String name,
      Optional<String> batch,
      Order order,
      Status status,
      String stage,
      double progress,
      Optional<String> error,
      List<String> notes,
      int tries,
      Instant created,
      Optional<Instant> finished) {
    this(
        number,
        id,
        lane,
        name,
        batch,
        order,
        status,
        stage,
        progress,
        error,
        notes,
        tries,
        created,
        finished,
        Optional.empty());
  }

  /** An id for a job or a batch. */
  public static String newId() {
    return UUID.randomUUID().toString();
  }

  /** Whether text has the form of an id, which makes it safe as a file's name. */
  static boolean isId(String text) {
    return JobFolder.isId(text);
  }

  public Kind kind() {
    return lane.kind();
  }

  /** Names what the job makes. */
  @Internal
  public JobFolder result() {
    return DataFolder.resultOf(kind(), id);
  }
}
