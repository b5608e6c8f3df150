package org.mapremix.jobs;

import java.util.Optional;
import org.mapremix.jobs.order.Order;

/**
 * A job to be queued.
 *
 * @param id from {@link Job#newId}
 */
public record Submission(String id, String name, Optional<String> batch, Order order) {
  /** A job of no batch, under a new id. */
  public static Submission of(String name, Order order) {
    return new Submission(Job.newId(), name, Optional.empty(), order);
  }
}
