package org.mapremix.core.feature;

import java.util.List;

/** The vector layers of a map. */
public record Features(
    List<River> rivers, List<Road> roads, List<Building> buildings, List<WaterBody> water) {
  public static final Features NONE = new Features(List.of(), List.of(), List.of(), List.of());
}
