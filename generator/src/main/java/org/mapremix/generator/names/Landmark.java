package org.mapremix.generator.names;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/**
 * Something on a map that could have a name.
 *
 * @param place with an empty name
 * @param extent whether a point in map metres belongs to it
 * @param notable whether it earns a new name; a lesser one may still keep an old name
 */
record Landmark(Place place, Predicate<Coordinate> extent, boolean notable) {
  static Landmark of(
      GeoMap map, PlaceKind kind, Coordinate point, double size, Predicate<Coordinate> extent) {
    double cell = map.grid().cell();
    double ground = map.height().clamped((int) (point.x / cell), (int) (point.y / cell));
    return new Landmark(
        new Place("", kind, point.x, point.y, size, kind == PlaceKind.BAY ? 0 : ground),
        extent,
        true);
  }

  /** The landmarks of a map, by kind and then the largest first. */
  static List<Landmark> all(GeoMap map) {
    // The numbers are the most names of a kind on a map of 1024 by 1024 cells.
    return Stream.of(
            ranked(Settlements.of(map), 90, map.grid()),
            ranked(Peaks.of(map), 20, map.grid()),
            ranked(Shores.lakes(map), 12, map.grid()),
            ranked(Streams.of(map), 12, map.grid()),
            ranked(Bays.of(map), 6, map.grid()),
            ranked(Shores.islands(map), 12, map.grid()))
        .flatMap(List::stream)
        .toList();
  }

  /** The number of names grows more slowly than the map's area, so that a sheet can hold them. */
  private static List<Landmark> ranked(List<Landmark> found, int usual, Grid grid) {
    double most = usual * Math.pow(grid.cells() / (1024.0 * 1024), 0.6);
    List<Landmark> sorted =
        found.stream().sorted(Comparator.comparingDouble(mark -> -mark.place().size())).toList();
    return IntStream.range(0, sorted.size())
        .mapToObj(i -> new Landmark(sorted.get(i).place(), sorted.get(i).extent(), i < most))
        .toList();
  }

  /** Whether a place of this or a like kind lies on it. */
  boolean holds(Place other) {
    return other.kind().family() == place.kind().family()
        && extent.test(new Coordinate(other.x(), other.y()));
  }
}
