package org.mapremix.core.map;

import org.mapremix.core.grid.ByteRaster;

/** How much of each cell a layer's features cover, from 0 to 255. */
public record Coverage(ByteRaster rivers, ByteRaster roads, ByteRaster buildings) {}
