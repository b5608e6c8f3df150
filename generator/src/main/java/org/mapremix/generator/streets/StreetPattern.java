package org.mapremix.generator.streets;

import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;

/**
 * The pattern of a town's streets. Blocks are long, and lie along the contours on a hillside; on
 * the flat their direction changes from quarter to quarter.
 */
final class StreetPattern {
  /** The size of a quarter in metres. */
  private static final double QUARTER = 520;

  /** Rise per metre above which blocks follow the contours. */
  private static final double HILLSIDE = 0.07;

  /** Streets across the grain lie this many times farther apart than those along it. */
  private static final double BLOCK_LENGTH = 2.1;

  // Limits in metres on the result.
  private static final double CLOSEST = 64;
  private static final double WIDEST = 115;

  // Settlements with fewer buildings than about this have fewer streets for their area: their
  // spacing is wider by up to this share.
  private static final double TOWNISH = 90;
  private static final double RURAL_SPACING = 0.25;

  /**
   * The factor on the spacing at game scale. A level has room only for villages, which would
   * otherwise be one street; there, streets also join up wherever they can.
   */
  private static final double FINE_SPACING = 0.8;

  // The factor on the learned spacing: the first number, plus the second times the share of houses
  // behind rows, which need deeper blocks.
  private static final double BASE_SPACING = 0.5;
  private static final double SPACING_PER_BACK_HOUSE = 1.5;

  // The factor on the spacing at a town's rim, and what a large town's centre takes off it.
  private static final double RIM_SPACING = 0.9;
  private static final double URBAN_TIGHTENING = 0.1;

  // The share by which a rise of 1 per metre would widen the spacing, and the limit on that share.
  private static final double SPACING_PER_SLOPE = 1.3;
  private static final double MOST_SLOPE_SPACING = 0.5;

  // Limits on the learned bend, in radians per 100 m, and the share by which quarters differ from
  // it.
  private static final double LEAST_BEND = 0.15;
  private static final double MOST_BEND = 0.45;
  private static final double BEND_VARIATION = 0.9;

  /**
   * Radians by which a quarter's blocks may be turned either way. Over a right angle, so that every
   * direction occurs.
   */
  private static final double MOST_TURN = 2.5;

  /** The limit on the learned share of street ends that are blind. */
  private static final double MOST_DEAD_ENDS = 0.4;

  // The mean of the extra reach asked of a dead end, in spacings, and how far noise moves it.
  private static final double STUB_REACH = 0.3;
  private static final double STUB_REACH_VARIATION = 0.7;

  private final Land land;
  private final Town town;
  private final Dice directions;
  private final Dice moods;
  private final double spacing;
  private final double bend;
  private final double deadEnds;

  StreetPattern(Land land, Town town, TownHabits habits, Dice dice) {
    this.land = land;
    this.town = town;
    directions = dice.fork("directions");
    moods = dice.fork("moods");
    double learned =
        habits.streetSpacing() * (BASE_SPACING + SPACING_PER_BACK_HOUSE * habits.shareBehindRows());
    double rustic = 1 + RURAL_SPACING / (1 + Math.pow(town.site().buildings() / TOWNISH, 2));
    double usual = Math.max(CLOSEST, Math.min(WIDEST, learned));
    spacing = land.isGameScale() ? FINE_SPACING * usual : rustic * usual;
    bend = Math.max(LEAST_BEND, Math.min(MOST_BEND, habits.streetBend()));
    deadEnds = land.isGameScale() ? 0 : Math.min(MOST_DEAD_ENDS, habits.deadEndShare());
  }

  /** The direction of the long sides of blocks. */
  Vec at(Vec place) {
    Vec uphill = land.gradient(place);
    return uphill.length() > HILLSIDE
        ? uphill.unit().normal()
        : Vec.heading(MOST_TURN * directions.smooth(place.x() / QUARTER, place.y() / QUARTER));
  }

  /** The metres that a street with this heading keeps from one that runs beside it. */
  double room(Vec place, Vec heading) {
    double across = heading.cross(at(place));
    return spacing(place) * (1 + (BLOCK_LENGTH - 1) * across * across);
  }

  /** The least metres between two streets along the grain; more at the rim and on slopes. */
  double spacing(Vec place) {
    return spacing
        * (RIM_SPACING - URBAN_TIGHTENING * town.urbanity(place))
        * (1 + Math.min(MOST_SLOPE_SPACING, SPACING_PER_SLOPE * land.slope(place)));
  }

  /** The usual turn of a street, in radians per metre: some quarters are planned, some grew. */
  double bend(Vec place) {
    return bend
        / 100
        * (1 + BEND_VARIATION * moods.smooth(place.x() / QUARTER, place.y() / QUARTER));
  }

  /**
   * How much farther than usual, from 0 to 1 spacing, a dead end must get from other roads. It
   * changes from one block to the next, so that dead ends do not form combs.
   */
  double distasteForStubs(Vec place) {
    return Math.max(
        0,
        STUB_REACH + STUB_REACH_VARIATION * moods.smooth(place.y() / spacing, place.x() / spacing));
  }

  /** The chance that a street which can go no farther is left as a dead end. */
  double deadEnds(Vec place) {
    return 2 * deadEnds * (1 - town.urbanity(place));
  }
}
