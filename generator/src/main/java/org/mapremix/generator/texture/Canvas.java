package org.mapremix.generator.texture;

import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;

/**
 * Ground that is ready for its pattern. Its sides are even.
 *
 * @param classes {@code Cover} codes
 * @param flat the mean colour of each patch
 * @param ground heights in metres
 * @param roughness see {@link Roughness}
 * @param cell metres a pixel
 */
@Internal
public record Canvas(
    ByteRaster classes, Colours flat, Raster ground, Grain grain, Raster roughness, double cell) {
  int width() {
    return classes.width();
  }

  int height() {
    return classes.height();
  }
}
