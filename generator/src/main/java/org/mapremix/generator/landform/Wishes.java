package org.mapremix.generator.landform;

import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Waters;

/**
 * What a sketch asks of the landforms. The rasters cover the map's extent, at any size.
 *
 * @param heights metres, as painted or as filled in where nothing was
 * @param greys only what was painted: NaN elsewhere
 * @param towns metres to the nearest painted town
 * @param ruggedness scales the land's departure from the paint; 1 is as the style's real land
 */
@Internal
public record Wishes(
    Raster heights, Raster greys, Waters waters, Raster towns, double ruggedness) {}
