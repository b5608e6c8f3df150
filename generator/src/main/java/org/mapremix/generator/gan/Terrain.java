package org.mapremix.generator.gan;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/**
 * What a terrain GAN makes.
 *
 * @param height metres; the sea, if there is one, is at 0
 * @param colour red, green and blue, 0 to 1, or none
 */
@Internal
public record Terrain(Raster height, List<Raster> colour) {}
