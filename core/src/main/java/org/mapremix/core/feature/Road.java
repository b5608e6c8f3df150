package org.mapremix.core.feature;

import org.locationtech.jts.geom.LineString;

/**
 * A stretch of road. Roads that meet share a vertex exactly.
 *
 * @param line in map metres
 * @param width in metres
 * @param drawn whether it answers a stroke of the sketch
 */
public record Road(
    LineString line,
    RoadClass roadClass,
    double width,
    boolean bridge,
    boolean tunnel,
    boolean drawn) {}
