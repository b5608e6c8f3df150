package org.mapremix.generator.settlements;

import java.util.Arrays;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.CellQueue;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Site.Origin;

/**
 * Lets a settlement spread from its centre until it has its area: fast along roads and over level,
 * likely or painted ground, slowly uphill and across rivers, and never onto water or cliffs.
 */
public final class TownSpread {
  /** A town reaches at most this many times as far as a round one would. */
  private static final double LONGEST_ARM = 4;

  /** Rise per metre above which a town does not spread at all. */
  private static final double CLIFF = 0.65;

  /** The rise per metre that doubles the cost, unless the centre itself is steeper. */
  private static final double GENTLE = 0.17;

  // Factors on the cost of a cell: off the paint of a wished town, and on a river.
  private static final double UNPAINTED_COST = 10;
  private static final double RIVER_COST = 5;

  // On a road the cost is its square root times this factor, which draws towns out along their
  // roads. The effect fades over this share of the town's radius, within these metres.
  private static final double ROADSIDE_COST = 0.15;
  private static final double ARM = 0.3;
  private static final double NARROWEST_ARM = 70;
  private static final double WIDEST_ARM = 190;

  /** Along a road, a painted town minds leaving its paint only this share as much. */
  private static final double RIBBON = 0.15;

  // The cost grows by 1 for each so many metres above or below the centre, up to this limit. That
  // keeps a town in its valley.
  private static final double CLIMB = 25;
  private static final double MOST_CLIMB = 3;

  // Patches about this many metres wide stay green long after a town has grown round them. They lie
  // where noise of -1 to 1 is above this level, and cost this many times as much.
  private static final double MEADOW = 170;
  private static final double MEADOW_NOISE = 0.36;
  private static final double MEADOW_COST = 30;

  /** The centrality of the last cell that is taken. */
  private static final float RIM = 0.06f;

  // Cells added on each side of the square that a town may spread in, and the fewest that it takes.
  // Both give the smallest farm room for a house.
  private static final int MARGIN = 3;
  private static final int FEWEST_CELLS = 3;

  // Coarse noise gives a town lobes: their width as a share of its radius and at least in metres,
  // and the most that they change the logarithm of the cost.
  private static final double LOBE_SHARE = 0.6;
  private static final int SMALLEST_LOBE = 90;
  private static final double LOBE_WEIGHT = 1.5;

  // Noise that changes only with the direction from the centre leaves wedges of open land. It is
  // read on a circle of this radius, and changes the logarithm of the cost by up to the weight at
  // the rim.
  private static final double WEDGES = 1.3;
  private static final double WEDGE_WEIGHT = 2.4;

  // Fine noise makes the rim ragged: likewise, with its width as a share of the lobes'.
  private static final double FRINGE_SHARE = 0.35;
  private static final int SMALLEST_FRINGE = 70;
  private static final double FRINGE_WEIGHT = 1.6;

  /** Added to the relative field, so that ground where it is 0 is dear but not barred. */
  private static final double FIELD_FLOOR = 0.2;

  /**
   * A drawn town's costs are raised to this power, so that the paint counts for more than the
   * ground.
   */
  private static final double DRAWN_COST_POWER = 0.6;

  private final Land land;
  private final Raster field;
  private final TownWishes wishes;
  private final Segments roads;
  private final Dice dice;
  private final CellQueue queue = new CellQueue();

  /**
   * @param field the settlement likelihood, relative to its mean
   */
  public TownSpread(Land land, Raster field, TownWishes wishes, Segments roads, Dice dice) {
    this.land = land;
    this.field = field;
    this.wishes = wishes;
    this.roads = roads;
    this.dice = dice;
  }

  public Town spread(Site site) {
    int half = MARGIN + (int) (LONGEST_ARM * site.radius() / Town.CELL);
    int side = 2 * half + 1;
    Vec corner = site.place().plus(new Vec(1, 1), -side * Town.CELL / 2);
    Raster shape = Raster.zeros(side, side);
    float[] arrival = new float[side * side];
    float[] cost = new float[side * side];
    Arrays.fill(arrival, Float.POSITIVE_INFINITY);
    int cells = (int) Math.max(FEWEST_CELLS, site.area() / (Town.CELL * Town.CELL));
    arrival[half * side + half] = 0;
    queue.clear();
    queue.add(half * side + half, 0);
    for (int taken = 0; taken < cells && !queue.isEmpty(); ) {
      int cell = queue.poll();
      if (shape.values()[cell] > 0) {
        continue;
      }
      shape.values()[cell] = 1 - (1 - RIM) * (float) Math.sqrt(taken++ / (double) cells);
      for (int k = 0; k < 9; k++) {
        int x = cell % side + k % 3 - 1;
        int y = cell / side + k / 3 - 1;
        int next = y * side + x;
        if (Math.min(x, y) < 1 || Math.max(x, y) > side - 2) {
          continue;
        }
        if (cost[next] == 0) {
          cost[next] = (float) cost(site, corner.plus(new Vec(x + 0.5, y + 0.5), Town.CELL));
        }
        float time = arrival[cell] + cost[next] * (k % 2 == 0 ? 1.41f : 1);
        if (time < arrival[next]) {
          arrival[next] = time;
          queue.add(next, time);
        }
      }
    }
    return new Town(site, corner, shape);
  }

  private double cost(Site site, Vec place) {
    double slope = land.slope(place);
    if (!land.isDry(place) || slope > CLIFF) {
      return Double.POSITIVE_INFINITY;
    }
    double grain = Math.max(SMALLEST_LOBE, LOBE_SHARE * site.radius());
    double cost =
        (1 + Math.pow(slope / Math.max(GENTLE, land.slope(site.place())), 2))
            * Math.exp(
                LOBE_WEIGHT * whim(place, grain)
                    + WEDGE_WEIGHT
                        * Math.min(1, place.distance(site.place()) / site.radius())
                        * whim(site.place().plus(place.minus(site.place()).unit(), WEDGES), 1)
                    + FRINGE_WEIGHT * whim(place, Math.max(SMALLEST_FRINGE, FRINGE_SHARE * grain)))
            * Math.sqrt(
                (FIELD_FLOOR + land.sample(field, site.place()))
                    / (FIELD_FLOOR + land.sample(field, place)));
    if (land.rivers().nearest(place, Town.CELL / 2).isPresent()) {
      cost *= RIVER_COST;
    }
    cost *=
        1 + Math.min(MOST_CLIMB, Math.abs(land.height(place) - land.height(site.place())) / CLIMB);
    double arm = Math.max(NARROWEST_ARM, Math.min(WIDEST_ARM, ARM * site.radius()));
    double aside =
        roads.nearest(place, arm).map(road -> Math.min(1, road.distance() / arm)).orElse(1.0);
    double remote = aside * aside;
    cost = Math.pow(cost, (1 + remote) / 2) * (ROADSIDE_COST + (1 - ROADSIDE_COST) * remote);
    if (aside > 0.5
        && whim(place.normal(), MEADOW) > MEADOW_NOISE
        && place.distance(site.place()) > Math.max(MEADOW, site.radius() / 2)) {
      cost *= MEADOW_COST;
    }
    if (site.origin() == Origin.INVENTED) {
      return cost;
    }
    double unwanted =
        (1 - wishes.paint(place)) * (site.origin() == Origin.DRAWN ? Math.max(RIBBON, aside) : 1);
    double freedom = site.origin() == Origin.DRAWN ? DRAWN_COST_POWER : 1;
    return Math.pow(cost, freedom) * (1 + (UNPAINTED_COST - 1) * unwanted * unwanted);
  }

  private double whim(Vec place, double grain) {
    return dice.smooth(place.x() / grain, place.y() / grain);
  }
}
