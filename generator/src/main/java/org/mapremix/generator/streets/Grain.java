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
final class Grain {
  /** The size of a quarter in metres. */
  private static final double QUARTER = 520;

  private static final double HILLSIDE = 0.07;

  /** Streets across the grain lie this many times farther apart than those along it. */
  private static final double BLOCK_LENGTH = 1.9;

  private final Land land;
  private final Town town;
  private final Dice directions;
  private final Dice moods;
  private final double spacing;
  private final double bend;
  private final double deadEnds;

  Grain(Land land, Town town, TownHabits habits, Dice dice) {
    this.land = land;
    this.town = town;
    directions = dice.fork("directions");
    moods = dice.fork("moods");
    spacing = Math.max(50, Math.min(110, habits.streetSpacing()));
    bend = Math.max(0.15, Math.min(0.7, habits.streetBend()));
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
    double closeness = 0.92 - 0.3 * town.urbanity(place);
    return spacing * closeness * (1 + (BLOCK_LENGTH - 1) * across * across);
  }

  /** The usual turn of a street, in radians per metre: some quarters are planned, some grew. */
  double bend(Vec place) {
    return bend / 100 * (1 + 0.9 * moods.smooth(place.x() / QUARTER, place.y() / QUARTER));
  }

  /** The chance that a street which can go no farther is left as a dead end. */
  double deadEnds(Vec place) {
    return 2 * deadEnds * (1 - town.urbanity(place));
  }
}
