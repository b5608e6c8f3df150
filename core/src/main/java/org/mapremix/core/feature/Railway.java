package org.mapremix.core.feature;

import org.locationtech.jts.geom.LineString;

/**
 * A stretch of railway. Stretches that meet share a vertex exactly.
 *
 * @param line in map metres
 */
public record Railway(LineString line, boolean bridge, boolean tunnel) {
  /** Metres across the bed. */
  public static final double WIDTH = 5;

  public boolean onGround() {
    return !bridge && !tunnel;
  }

  public Railway along(LineString other) {
    return new Railway(other, bridge, tunnel);
  }
}
