package org.mapremix.jobs.order;

import java.util.Optional;

/** A new map that is another one with a change. That other map stays as it is. */
public sealed interface EditOrder extends Order permits RepaintOrder, ExtendOrder {
  /** The folder of a map or a region, or in the service the id of the job that made it. */
  String map();

  /** A sketch of the whole new map. */
  Optional<String> sketch();

  EditChoices choices();
}
