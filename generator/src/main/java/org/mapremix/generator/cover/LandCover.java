package org.mapremix.generator.cover;

import org.mapremix.core.grid.ByteRaster;

/**
 * @param classes {@code Cover} codes
 * @param variety a random number for each cell, which the cells of one field share
 */
public record LandCover(ByteRaster classes, ByteRaster variety) {}
