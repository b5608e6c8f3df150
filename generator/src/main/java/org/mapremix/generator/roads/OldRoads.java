package org.mapremix.generator.roads;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Road;

/**
 * The roads in and round a part of a map that is made anew.
 *
 * @param kept those outside it, cut off where they reach it
 * @param lifted those inside
 */
@Internal
public record OldRoads(List<Road> kept, List<Road> lifted, Change change) {
  static final OldRoads NONE = new OldRoads(List.of(), List.of(), Change.REPLACE);

  /** What the new roads do. */
  public enum Change {
    /** They take the place of the lifted ones. */
    REPLACE,
    /** They only add to the lifted ones, which are put back. */
    ADD,
    /** They lie beyond the old map. */
    EXTEND
  }

  boolean relaid() {
    return change == Change.ADD;
  }

  boolean extended() {
    return change == Change.EXTEND;
  }
}
