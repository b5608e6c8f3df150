package org.mapremix.core.feature;

import org.locationtech.jts.geom.LineString;

/**
 * An unpaved way into fields or forest. It follows the ground, with no earthworks or bridges.
 *
 * @param line in map metres
 */
public record Track(LineString line) {
  /** In metres. */
  public static final double WIDTH = 3;
}
