package org.mapremix.core.feature;

import org.locationtech.jts.geom.Polygon;

/**
 * A lake or a part of the sea.
 *
 * @param outline in map metres, with islands as holes
 */
public record WaterBody(Polygon outline, boolean sea) {}
