package org.mapremix.generator.scene;

import java.util.List;
import org.mapremix.core.feature.River;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/**
 * The land that people settle on.
 *
 * @param height metres; a lake's cells hold its level
 * @param water {@code Water} values
 */
public record Ground(Grid grid, Raster height, ByteRaster water, List<River> rivers) {
  public static Ground of(GeoMap map) {
    return new Ground(map.grid(), map.height(), map.water(), map.features().rivers());
  }
}
