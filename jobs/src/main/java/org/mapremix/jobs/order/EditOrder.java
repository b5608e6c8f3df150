package org.mapremix.jobs.order;

import java.util.Optional;

/** A new map that is another one with a change, in the same cells. */
public sealed interface EditOrder extends VersionOrder permits RepaintOrder, ExtendOrder {
  /** A sketch of the whole new map. */
  Optional<String> sketch();

  EditChoices choices();

  @Override
  default Optional<StyleChoice> style() {
    return choices().style();
  }

  @Override
  default Optional<String> texture() {
    return choices().texture();
  }
}
