package org.mapremix.api;

import java.util.List;
import org.mapremix.core.grid.Grid;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.RemixOrder;

/** What the API has to know of the generator, which it does not load. */
public interface Generation {
  /** A style that comes with mapremix. */
  record BuiltInStyle(String name, String description, List<String> attribution) {}

  /** What applies where a request names no value. */
  record Defaults(String style, int size, double cell, int keep) {}

  List<BuiltInStyle> styles();

  /** The names of the GANs that invent terrain, the usual one first. */
  List<String> dreamModels();

  Defaults defaults();

  /**
   * Lets a program that embeds the server refuse, with a {@link BadInputException}, an order that
   * has passed its own {@code check}.
   */
  default void check(MapOrder order) {}

  /** The same for a remix of a region on this grid. */
  default void check(RemixOrder order, Grid region) {}
}
