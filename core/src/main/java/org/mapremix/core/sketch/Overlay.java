package org.mapremix.core.sketch;

import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Grid;

/** The rule for a picture that is laid over a map, such as a mask. */
@Internal
public final class Overlay {
  private static final double SLACK = 0.01;

  private Overlay() {}

  /** The picture may have any size, but must have the map's proportions, to a pixel or so. */
  public static void requireShape(String name, int width, int height, Grid grid) {
    double across = width / (double) grid.width();
    double down = height / (double) grid.height();
    double slack =
        SLACK + 1.0 / Math.min(Math.min(width, height), Math.min(grid.width(), grid.height()));
    if (Math.abs(across / down - 1) > slack) {
      throw new BadInputException(
          "%s: its %d x %d pixels have another shape than the map's %d x %d cells"
              .formatted(name, width, height, grid.width(), grid.height()));
    }
  }
}
