package org.mapremix.core.feature;

/**
 * A named point.
 *
 * @param x in map metres; a river's point lies on its line, and a lake's or an island's inside it
 * @param y in map metres
 * @param size ranks the places of one kind: a settlement's buildings, a peak's prominence or a
 *     river's length in metres, else the area in square metres; 0 if unknown
 * @param elevation of the ground there, in metres
 */
public record Place(
    String name, PlaceKind kind, double x, double y, double size, double elevation) {
  public Place withName(String other) {
    return new Place(other, kind, x, y, size, elevation);
  }
}
