package org.mapremix.core.feature;

import org.locationtech.jts.geom.LineString;

/**
 * A stretch of railway. Stretches that meet share a vertex exactly.
 *
 * @param line in map metres
 */
public record Railway(LineString line, boolean bridge, boolean tunnel) {}
