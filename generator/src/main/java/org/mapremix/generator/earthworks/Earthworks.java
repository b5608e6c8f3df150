package org.mapremix.generator.earthworks;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.earthworks.Channels.Bed;
import org.mapremix.generator.scene.Ground;

/**
 * Ground that has been shaped for its features: smooth shores, rivers in beds, roads that are level
 * across, and houses on pads. These are rules, with no randomness.
 *
 * <p>The result at a place depends on the heights and water within {@link #REACH} of it, and on the
 * features, but not on their order or on where the grid begins. So windows that overlap by that
 * much agree, if each is given the same features.
 *
 * @param features the same ones in the same order, with the corners of lines rounded
 */
@Internal
public record Earthworks(Raster height, ByteRaster water, Features features) {
  /** Metres. */
  public static final double REACH = 150;

  /**
   * Changes none of its arguments.
   *
   * @param height natural ground; a lake's cells hold its level
   * @param features may reach far outside the grid
   */
  public static Earthworks of(Grid grid, Raster height, ByteRaster water, Features features) {
    Features rounded = Bends.round(features, grid);
    Hillside hillside = new Hillside(grid, height);
    Shores shores = new Shores(grid, height, water, hillside);
    List<Bed> beds = new Channels(shores, rounded.rivers()).beds();
    // Platforms are wider than what they carry, so that it lies between level cells.
    double shoulder = Math.max(1, grid.cell());
    List<Platform> platforms = new Grading(shores, beds, rounded, shoulder).platforms();
    Ground formed = new Formation(shores, hillside, beds, platforms).ground();
    return new Earthworks(Trimming.of(formed, platforms, shoulder), formed.water(), rounded);
  }
}
