package org.mapremix.jobs;

import java.util.Optional;
import java.util.Set;

/**
 * Selects jobs, newest first. Names and styles are compared whatever their case.
 *
 * @param lanes at least one
 * @param statuses at least one
 * @param namePart text that the name holds
 * @param before only jobs with a lower {@link Job#number}
 */
public record JobQuery(
    Set<Lane> lanes,
    Set<Status> statuses,
    Optional<String> style,
    Optional<String> namePart,
    long before,
    int limit) {
  /** Every job of one lane that has one of these statuses. */
  public static JobQuery all(Lane lane, Status... statuses) {
    return new JobQuery(
        Set.of(lane),
        Set.of(statuses),
        Optional.empty(),
        Optional.empty(),
        Long.MAX_VALUE,
        Integer.MAX_VALUE);
  }
}
