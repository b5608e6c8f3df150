package org.mapremix.generator.altitude;

import java.util.Optional;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Waters;

/**
 * The large shapes of a map, from which the networks go on.
 *
 * @param height metres, on {@code level}; the sea floor is below 0
 * @param roughness how rugged each part should become, if that is to be kept too
 * @param seaDepth metres that the finished sea floor shelves down to
 */
public record Outline(
    Level level, Raster height, Waters waters, Optional<Roughness> roughness, double seaDepth) {
  /**
   * Cells generated beyond each edge at every level and then cut off, so that edges leave no mark.
   */
  static final int MARGIN = 8;
}
