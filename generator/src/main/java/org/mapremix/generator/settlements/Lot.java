package org.mapremix.generator.settlements;

import org.mapremix.core.Internal;
import org.mapremix.generator.layout.Plot;

/**
 * Land in a town that is set aside, and that ordinary streets keep out of.
 *
 * @param plot its front lies on the road, the railway or the shore that it belongs to
 */
@Internal
public record Lot(Use use, Plot plot) {
  /** What the land is for. */
  public enum Use {
    /** Open, but for the church. */
    SQUARE,
    PARK,
    /** Large sheds. */
    WORKS,
    STATION,
    /** A quay with jetties and warehouses. */
    HARBOUR
  }
}
