package org.mapremix.jobs.order;

import java.util.List;
import java.util.stream.Stream;
import org.mapremix.core.OptionRules;
import org.mapremix.core.grid.Grid;

/**
 * A new map with the large shapes of a region.
 *
 * @param region its folder, or in the service the id of the job that built it
 * @param keep cells; what is coarser is kept
 */
public record RemixOrder(String region, String regionName, int keep, Choices choices)
    implements Order {
  @Override
  public void check() {
    choices.check();
  }

  /** Throws a {@code BadInputException} if a region on this grid cannot be remixed so. */
  public void checkAgainst(Grid grid) {
    OptionRules.keep(grid, keep);
  }

  @Override
  public List<String> files() {
    return Stream.concat(Stream.of(region), choices.files()).toList();
  }
}
