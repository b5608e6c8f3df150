package org.mapremix.generator.railways;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Railway;

/**
 * The railways in and round a part of a map that is made anew.
 *
 * @param kept those that stay as they are
 * @param lifted those whose ground has changed
 * @param extended whether the part lies beyond the old map
 */
@Internal
public record OldRailways(List<Railway> kept, List<Railway> lifted, boolean extended) {
  public static final OldRailways NONE = new OldRailways(List.of(), List.of(), false);
}
