package org.mapremix.generator.roads;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Road;

/**
 * The roads in and round a part of a map that is made anew.
 *
 * @param kept those outside it, cut off where they reach it
 * @param lifted those inside
 * @param relaid whether the lifted ones are put back, so that the new ones only add to them
 */
@Internal
public record OldRoads(List<Road> kept, List<Road> lifted, boolean relaid) {
  static final OldRoads NONE = new OldRoads(List.of(), List.of(), false);
}
