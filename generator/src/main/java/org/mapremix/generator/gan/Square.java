package org.mapremix.generator.gan;

import java.util.List;
import org.mapremix.core.grid.Raster;

/**
 * Real or made land in training.
 *
 * @param bands heights above the sea or the lowest point, with a mean slope of 1, and any colours
 * @param sea its share
 */
record Square(List<Raster> bands, float[] latent, double sea) {
  Square with(List<Raster> others) {
    return new Square(others, latent, sea);
  }
}
