package org.mapremix.core.feature;

import org.locationtech.jts.geom.LineString;

/**
 * A stretch of watercourse.
 *
 * @param line in map metres, running downstream
 * @param width in metres
 * @param drawn whether it answers a stroke of the sketch
 * @param dry whether it carries water only after rain
 */
public record River(LineString line, double width, boolean drawn, boolean dry) {}
