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

  private static final double HILLSIDE = 0.07;

  /** Streets across the grain lie this many times farther apart than those along it. */
  private static final double BLOCK_LENGTH = 2.1;

  /** Limits in metres on the spacing, which is wider where many houses stand behind the rows. */
  private static final double CLOSEST = 64;

  private static final double WIDEST = 115;

  /** Settlements with fewer buildings than about this have fewer streets for their area. */
  private static final double TOWNISH = 90;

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
    double learned = habits.streetSpacing() * (0.5 + 1.5 * habits.shareBehindRows());
    double rustic = 1 + 0.5 / (1 + Math.pow(town.site().buildings() / TOWNISH, 2));
    spacing = rustic * Math.max(CLOSEST, Math.min(WIDEST, learned));
    bend = Math.max(0.15, Math.min(0.45, habits.streetBend()));
    deadEnds = Math.min(0.4, habits.deadEndShare());
  }

  /** The direction of the long sides of blocks. */
  Vec at(Vec place) {
    Vec uphill = land.gradient(place);
    return uphill.length() > HILLSIDE
        ? uphill.unit().normal()
        : Vec.heading(2.5 * directions.smooth(place.x() / QUARTER, place.y() / QUARTER));
  }

  /** The metres that a street with this heading keeps from one that runs beside it. */
  double room(Vec place, Vec heading) {
    double across = heading.cross(at(place));
    return spacing(place) * (1 + (BLOCK_LENGTH - 1) * across * across);
  }

  /** The least metres between two streets along the grain; more at the rim and on slopes. */
  double spacing(Vec place) {
    return spacing
        * (0.92 - 0.22 * town.urbanity(place))
        * (1 + Math.min(0.5, 1.3 * land.slope(place)));
  }

  /** The usual turn of a street, in radians per metre: some quarters are planned, some grew. */
  double bend(Vec place) {
    return bend / 100 * (1 + 0.9 * moods.smooth(place.x() / QUARTER, place.y() / QUARTER));
  }

  /** From 0 to 1, changing from one block to the next, so that dead ends do not form combs. */
  double distasteForStubs(Vec place) {
    return Math.max(0, 0.3 + 0.7 * moods.smooth(place.y() / spacing, place.x() / spacing));
  }

  /** The chance that a street which can go no farther is left as a dead end. */
  double deadEnds(Vec place) {
    return 2 * deadEnds * (1 - town.urbanity(place));
  }
}
