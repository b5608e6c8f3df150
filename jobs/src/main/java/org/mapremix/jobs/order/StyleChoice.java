package org.mapremix.jobs.order;

import java.util.Locale;
import java.util.Optional;
import org.mapremix.core.Internal;

/**
 * @param job the id of the job that trained the style; empty for a built-in one or a file
 */
public record StyleChoice(String name, Optional<String> job) {
  private static final int LONGEST_FILE_NAME = 40;

  /** A built-in style by its name, or any other by its file. */
  public static StyleChoice named(String nameOrFile) {
    return new StyleChoice(nameOrFile, Optional.empty());
  }

  /** The style that an order for a map names. */
  @Internal
  public static Optional<StyleChoice> of(Order order) {
    if (order instanceof MapOrder map) {
      return Optional.of(map.choices().style());
    }
    if (order instanceof RemixOrder remix) {
      return Optional.of(remix.choices().style());
    }
    return order instanceof VersionOrder version ? version.style() : Optional.empty();
  }

  /**
   * The name of a trained style's file, which is also what its maps call it. A style's own name is
   * anyone's text; this one is safe everywhere.
   */
  @Internal
  public String safeName() {
    String safe =
        name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    return safe.isEmpty()
        ? "trained"
        : safe.substring(0, Math.min(safe.length(), LONGEST_FILE_NAME));
  }
}
