package org.mapremix.generator.roads;

import java.util.List;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Road;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.settlements.Town;

/**
 * What the road stage makes.
 *
 * @param roads streets included
 * @param ground levelled under the roads and railways
 * @param towns the settlements of all sizes that roads reach, the largest first
 */
public record RoadPlan(List<Road> roads, Ground ground, List<Town> towns, List<Railway> railways) {
  /** With no railway. */
  public RoadPlan(List<Road> roads, Ground ground, List<Town> towns) {
    this(roads, ground, towns, List.of());
  }
}
