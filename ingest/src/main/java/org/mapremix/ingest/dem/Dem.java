package org.mapremix.ingest.dem;

import java.util.DoubleSummaryStatistics;
import org.mapremix.core.grid.Raster;

/**
 * An elevation model on its own grid.
 *
 * @param heights metres; NaN where there is no measurement
 */
public record Dem(DemGrid grid, Raster heights) {
  /** Count, least, greatest and mean of the cells that are not missing. */
  public DoubleSummaryStatistics statistics() {
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    for (float height : heights.values()) {
      if (!Float.isNaN(height)) {
        statistics.accept(height);
      }
    }
    return statistics;
  }
}
