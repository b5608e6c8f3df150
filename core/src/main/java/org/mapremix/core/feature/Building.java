package org.mapremix.core.feature;

import org.locationtech.jts.geom.Polygon;

/**
 * @param footprint in map metres
 * @param height in metres above the ground
 */
public record Building(Polygon footprint, double height, BuildingKind kind) {
  /** Of unknown kind. */
  public Building(Polygon footprint, double height) {
    this(footprint, height, BuildingKind.UNKNOWN);
  }

  public Building on(Polygon other) {
    return new Building(other, height, kind);
  }
}
