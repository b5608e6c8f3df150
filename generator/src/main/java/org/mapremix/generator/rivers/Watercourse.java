package org.mapremix.generator.rivers;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;

/**
 * A watercourse from its spring, or a lake, to where it meets a larger one, a lake, the sea or the
 * border. The arrays have an entry for each point.
 *
 * @param widths metres
 * @param floor metres: the level of the water that it ends in at last, below which it must not be
 *     cut
 */
record Watercourse(List<Coordinate> points, double[] widths, boolean[] drawn, double floor) {
  /** A new feature begins where the width has grown by this factor. */
  private static final double WIDER = 1.25;

  /** No new feature begins among this many last points, where it would be a stub. */
  private static final int LAST_POINTS = 3;

  /**
   * As features, each of one width, that share their ends. In arid land only drawn rivers hold
   * water.
   */
  List<River> rivers(boolean arid) {
    List<River> rivers = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < points.size(); i++) {
      boolean changes = widths[i] > WIDER * widths[start] || drawn[i] != drawn[start];
      if (i == points.size() - 1 || (changes && i < points.size() - LAST_POINTS)) {
        rivers.add(
            new River(
                Shapes.line(points.subList(start, i + 1)),
                Math.round(10 * widths[(start + i - 1) / 2]) / 10.0,
                drawn[start],
                arid && !drawn[start]));
        start = i;
      }
    }
    return rivers;
  }
}
