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
    List<Tree> trees,
    List<Railway> railways,
    List<Track> tracks,
    List<Place> places) {
  public static final Features NONE = new Features(List.of(), List.of(), List.of(), List.of());

  /** With no trees, railways, tracks or places. */
  public Features(
      List<River> rivers, List<Road> roads, List<Building> buildings, List<WaterBody> water) {
    this(rivers, roads, buildings, water, List.of());
  }

  /** With no railways, tracks or places. */
  public Features(
      List<River> rivers,
      List<Road> roads,
      List<Building> buildings,
      List<WaterBody> water,
      List<Tree> trees) {
    this(rivers, roads, buildings, water, trees, List.of(), List.of(), List.of());
  }

  public Features withRivers(List<River> others) {
    return new Features(others, roads, buildings, water, trees, railways, tracks, places);
  }

  public Features withRoads(List<Road> others) {
    return new Features(rivers, others, buildings, water, trees, railways, tracks, places);
  }

  public Features withWater(List<WaterBody> others) {
    return new Features(rivers, roads, buildings, others, trees, railways, tracks, places);
  }

  public Features withTrees(List<Tree> others) {
    return new Features(rivers, roads, buildings, water, others, railways, tracks, places);
  }

  public Features withRailways(List<Railway> others) {
    return new Features(rivers, roads, buildings, water, trees, others, tracks, places);
  }

  public Features withTracks(List<Track> others) {
    return new Features(rivers, roads, buildings, water, trees, railways, others, places);
  }

  public Features withPlaces(List<Place> others) {
    return new Features(rivers, roads, buildings, water, trees, railways, tracks, others);
  }
}
