package org.mapremix.generator.altitude;

import java.util.stream.IntStream;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.CellQueue;
import org.mapremix.generator.scene.Dice;

/**
 * Cuts branching valleys into wished heights, which are far smoother than any real coarse terrain.
 *
 * <p>Water running down a smooth slope makes parallel grooves, and so does simulated erosion on it.
 * So the network comes first: the cheapest ways inland from the outlets, through rock of uneven
 * hardness, which merge into trees. Valley floors sink with the area they drain, slopes rise from
 * them until they meet in ridges, and the whole is rescaled so that, blurred, it equals the blurred
 * wish.
 */
final class ValleyCutter {
  /** Steps to 16 neighbours, so that slopes do not come out eight-sided. */
  private static final int[][] STEPS = {
    {1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {2, 1}, {2, -1}, {-2, 1},
    {-2, -1}, {1, 2}, {1, -2}, {-1, 2}, {-1, -2}
  };

  // Lengths are in half-widths of a large valley, areas in its square, and heights in the greatest
  // wished.

  /** The logarithm of the rock's hardness varies by about this much, over {@link #GRAIN}. */
  private static final double HARDNESS = 2.8;

  private static final double GRAIN = 0.9;

  /**
   * Cost of starting from the border at the greatest height: low outlets gather the larger rivers.
   */
  private static final double HIGH_START = 4;

  /** Cost of going downhill on the way inland, which keeps drawn ridges as divides. */
  private static final double DESCENT = 120;

  /** The least rise from one cell to the next that counts as a scarp. */
  private static final double SCARP = 0.03;

  /** A valley begins at this area, and has its full depth at {@link #TRUNK} times as much. */
  private static final double SPRING = 0.15;

  private static final double TRUNK = 20;

  /** Ridges may stand above the wish by this share of the valleys' depth. */
  private static final double CREST = 0.5;

  /** What is broader than this stays as wished. */
  private static final double BROAD = 1.1;

  private interface StepCost {
    double perCell(int from, int to, double length);
  }

  private final Raster wished;
  private final double halfWidth;
  private final Drainage network;

  /**
   * @param wished metres above the lowest outlet, positive on land
   * @param halfWidth cells from a large valley's floor to its rim
   */
  ValleyCutter(Raster wished, Courses courses, double halfWidth, Dice dice) {
    this.wished = wished;
    this.halfWidth = halfWidth;
    Raster remoteness = remoteness(courses, dice);
    network = Drainage.of(remoteness, courses, dice);
    partAtScarps(remoteness.values(), courses);
  }

  /**
   * At the foot of a scarp, the land above may be nearer to an outlet though no way leads down from
   * it. A link up there would have the whole upland breached, so the foot becomes an outlet.
   */
  private void partAtScarps(float[] remoteness, Courses courses) {
    int[] receiver = network.receiver();
    float top = Math.max(1, wished.max());
    for (int cell = 0; cell < receiver.length; cell++) {
      double climb = (wished.values()[receiver[cell]] - wished.values()[cell]) / top;
      double paid = remoteness[cell] - remoteness[receiver[cell]];
      if (climb > SCARP
          && paid < DESCENT * halfWidth * climb / 2
          && courses.forced()[cell] == Courses.FREE) {
        receiver[cell] = cell;
      }
    }
  }

  /** {@code depth} is the share of the wished height, 0 to 1, by which the largest valleys sink. */
  Raster cut(double depth) {
    double spring = SPRING * halfWidth * halfWidth;
    Raster floors =
        wished.combine(
            network.area(),
            (h, area) ->
                h
                    * (area < spring
                        ? 1 + CREST * depth
                        : 1 - depth * Math.min(1, Math.log(area / spring) / Math.log(TRUNK))));
    float[] steepness =
        Filters.blur(wished, 1)
            .combine(
                Filters.slope(wished),
                (smooth, rise) -> Math.hypot(depth * smooth / halfWidth, 1.5 * rise))
            .values();
    Raster height = spread(network.breached(floors), (from, to, length) -> steepness[to]);
    Raster broad = Filters.blur(wished, BROAD * halfWidth);
    for (int pass = 0; pass < 2; pass++) {
      Raster shortfall =
          broad.combine(
              Filters.blur(height, BROAD * halfWidth),
              (want, have) -> Math.min(1.4, (want + 0.1) / (have + 0.1)));
      height = height.combine(shortfall, (h, ratio) -> h * ratio);
    }
    return height;
  }

  /** The cost of the cheapest way from an outlet to each cell; drawn rivers are nearly free. */
  private Raster remoteness(Courses courses, Dice dice) {
    int width = wished.width();
    int height = wished.height();
    Warp rock = new Warp(dice.fork("rock"), GRAIN * halfWidth, HARDNESS);
    float[] hardness = rock.offsets(0, width, height, 0, 1).map(Math::exp).values();
    float top = Math.max(1, wished.max());
    float[] share = wished.map(h -> h / top).values();
    Raster start =
        Raster.of(
            width,
            height,
            (x, y) -> {
              boolean border = x == 0 || y == 0 || x == width - 1 || y == height - 1;
              return courses.water().get(x, y) == Water.SEA
                  ? 0
                  : border
                      ? HIGH_START * halfWidth * share[y * width + x]
                      : Double.POSITIVE_INFINITY;
            });
    return spread(
        start,
        (from, to, length) ->
            courses.forced()[to] == from
                ? 0.01
                : (hardness[from] + hardness[to]) / 2
                    + DESCENT * halfWidth * Math.max(0, share[from] - share[to]) / length);
  }

  /**
   * Lowers each cell, in place, to the least of any cell's value plus the cost of the way from
   * there.
   */
  private static Raster spread(Raster start, StepCost cost) {
    int width = start.width();
    float[] least = start.values();
    CellQueue queue = new CellQueue();
    IntStream.range(0, least.length)
        .filter(cell -> Float.isFinite(least[cell]))
        .forEach(cell -> queue.add(cell, least[cell]));
    while (!queue.isEmpty()) {
      float reached = queue.peekKey();
      int cell = queue.poll();
      for (int k = 0; k < STEPS.length && reached == least[cell]; k++) {
        int x = cell % width + STEPS[k][0];
        int y = cell / width + STEPS[k][1];
        if (x >= 0 && y >= 0 && x < width && y < start.height()) {
          double length = Math.sqrt(STEPS[k][0] * STEPS[k][0] + STEPS[k][1] * STEPS[k][1]);
          float next = (float) (reached + length * cost.perCell(cell, y * width + x, length));
          if (next < least[y * width + x]) {
            least[y * width + x] = next;
            queue.add(y * width + x, next);
          }
        }
      }
    }
    return start;
  }
}
