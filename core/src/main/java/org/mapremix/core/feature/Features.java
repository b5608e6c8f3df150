package org.mapremix.core.feature;

import java.util.List;

/**
 * The vector layers of a map.
 *
 * @param trees only maps with cells of 4 m or finer have any
 */
public record Features(
    List<River> rivers,
    List<Road> roads,
    List<Building> buildings,
    List<WaterBody> water,
    List<Tree> trees) {
  public static final Features NONE = new Features(List.of(), List.of(), List.of(), List.of());

  /** With no trees. */
  public Features(
      List<River> rivers, List<Road> roads, List<Building> buildings, List<WaterBody> water) {
    this(rivers, roads, buildings, water, List.of());
  }

  public Features withTrees(List<Tree> others) {
    return new Features(rivers, roads, buildings, water, others);
  }
}
