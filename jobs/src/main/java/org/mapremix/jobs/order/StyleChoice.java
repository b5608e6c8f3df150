package org.mapremix.jobs.order;

import java.util.Optional;

/**
 * @param job the id of the job that trained the style; empty for a built-in one or a file
 */
public record StyleChoice(String name, Optional<String> job) {
  /** A built-in style by its name, or any other by its file. */
  public static StyleChoice named(String nameOrFile) {
    return new StyleChoice(nameOrFile, Optional.empty());
  }
}
