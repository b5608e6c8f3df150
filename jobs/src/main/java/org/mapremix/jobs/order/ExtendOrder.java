package org.mapremix.jobs.order;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.OptionRules;
import org.mapremix.core.grid.Grid;

/**
 * A map with new land beyond its edges. The four sides are in cells.
 *
 * @param sketch covers the old land and the new; if empty, the new is in the manner of the old
 */
public record ExtendOrder(
    String map,
    int north,
    int east,
    int south,
    int west,
    Optional<String> sketch,
    EditChoices choices)
    implements EditOrder {
  @Override
  public void check() {
    OptionRules.within("north", north, 0, Grid.MAX_SIDE, " cells");
    OptionRules.within("east", east, 0, Grid.MAX_SIDE, " cells");
    OptionRules.within("south", south, 0, Grid.MAX_SIDE, " cells");
    OptionRules.within("west", west, 0, Grid.MAX_SIDE, " cells");
    if (north + east + south + west == 0) {
      throw new BadInputException("say how many cells to add to the north, east, south or west");
    }
    choices.check();
  }

  /** The grid of the new map. Throws a {@code BadInputException} if that would be too large. */
  public Grid around(Grid old) {
    int width = west + old.width() + east;
    int height = north + old.height() + south;
    if (Math.max(width, height) > Grid.MAX_SIDE) {
      throw new BadInputException(
          "the map would have %d x %d cells, and the limit is %d a side; there is room for %d more columns and %d more rows"
              .formatted(
                  width,
                  height,
                  Grid.MAX_SIDE,
                  Grid.MAX_SIDE - old.width(),
                  Grid.MAX_SIDE - old.height()));
    }
    return new Grid(
        width,
        height,
        old.cell(),
        old.west() - west * old.cell(),
        old.north() + north * old.cell(),
        old.epsg());
  }

  @Override
  public List<String> files() {
    return Stream.of(Stream.of(map), sketch.stream(), choices.files())
        .flatMap(names -> names)
        .toList();
  }
}
