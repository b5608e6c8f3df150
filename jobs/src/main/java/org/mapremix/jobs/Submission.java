package org.mapremix.jobs;

import java.util.Optional;
import org.mapremix.jobs.order.Order;

/**
 * A job to be queued.
 *
 * @param id from {@link Job#newId}
 * @param variant whether it is an edit to choose from, which expires unless it is kept
 */
public record Submission(
    String id, String name, Optional<String> batch, Order order, boolean variant) {
  /** No variant. */
  public Submission(String id, String name, Optional<String> batch, Order order) {
    this(id, name, batch, order, false);
  }

  /** A job of no batch, under a new id. */
  public static Submission of(String name, Order order) {
    return new Submission(Job.newId(), name, Optional.empty(), order);
  }

  Lane lane() {
    Lane usual = variant ? Lane.VARIANT : Lane.of(order);
    return usual == Lane.MAP && batch.isPresent() ? Lane.BATCH : usual;
  }
}
