package org.mapremix.generator.buildings;

import java.util.SplittableRandom;
import org.mapremix.generator.buildings.Kinds.Setting;
import org.mapremix.generator.settlements.TownHabits.House;

/** How houses stand in the parts of a town that have one manner: old centres, estates and works. */
final class Quarters {
  /** Metres: the least gap in a row, so that footprints never touch. */
  static final double WALL_TO_WALL = 0.1;

  // A house of the old centre is the nearest to this quantile of size among so many drawn. It
  // stands these metres from the street, and with this chance beside an alley of these metres.
  private static final double OLD_SIZE = 0.6;
  private static final int OLD_CHOICES = 3;
  private static final double OLD_SETBACK = 1;
  private static final double ALLEY_CHANCE = 0.25;
  private static final double ALLEY = 3;

  // The ranges in metres of a shed's distance from the road and from the next shed.
  private static final int LEAST_SHED_SETBACK = 4;
  private static final int MOST_SHED_SETBACK = 12;
  private static final int LEAST_SHED_GAP = 6;
  private static final int MOST_SHED_GAP = 18;

  // An estate draws its houses at this urbanity, and aims at one quantile of size in this range.
  // The more houses each is chosen from, the more alike they are.
  private static final double ESTATE_URBANITY = 0.4;
  private static final double SMALLEST_ESTATE_SIZE = 0.42;
  private static final double ESTATE_SIZE_RANGE = 0.3;
  private static final int ESTATE_CHOICES = 7;

  // Garages: their share of the tightest estate's buildings, their quantile of size, the houses
  // that each is chosen from, and the metres to the next building.
  private static final double GARAGE_SHARE = 0.3;
  private static final double GARAGE_SIZE = 0.08;
  private static final int GARAGE_CHOICES = 6;
  private static final double GARAGE_GAP = 1.5;

  // Metres between an estate's houses: the least, what the roomiest estate adds, and what chance
  // adds.
  private static final int ESTATE_GAP = 5;
  private static final int ESTATE_GAP_RANGE = 9;
  private static final int ESTATE_GAP_JITTER = 3;

  // Likewise for their distance from the street.
  private static final double ESTATE_SETBACK = 3.5;
  private static final int ESTATE_SETBACK_RANGE = 5;
  private static final int ESTATE_SETBACK_JITTER = 4;

  /** The share of a sample's skew that is kept in an estate, which is planned. */
  private static final double ESTATE_SKEW = 0.15;

  private final HouseSampler sampler;
  private final SplittableRandom random;

  Quarters(HouseSampler sampler, SplittableRandom random) {
    this.sampler = sampler;
    this.random = random;
  }

  /** With its narrow side to the street. */
  Stance inOldCentre() {
    House house = sampler.house(1, OLD_SIZE, OLD_CHOICES);
    return new Stance(
        house.front() > house.depth() ? HouseSampler.turned(house) : house,
        Setting.OLD_CENTRE,
        OLD_SETBACK,
        random.nextDouble() < ALLEY_CHANCE ? ALLEY : WALL_TO_WALL,
        0);
  }

  Stance inWorks(double largest) {
    return new Stance(
        sampler.shed(largest),
        Setting.WORKS,
        random.nextDouble(LEAST_SHED_SETBACK, MOST_SHED_SETBACK),
        random.nextDouble(LEAST_SHED_GAP, MOST_SHED_GAP),
        0);
  }

  Stance inEstate(Neighbourhood quarter) {
    boolean garage = random.nextDouble() < GARAGE_SHARE * (1 - quarter.room());
    House house =
        garage
            ? sampler.house(ESTATE_URBANITY, GARAGE_SIZE, GARAGE_CHOICES)
            : sampler.house(
                ESTATE_URBANITY,
                SMALLEST_ESTATE_SIZE + ESTATE_SIZE_RANGE * quarter.size(),
                ESTATE_CHOICES);
    double gap =
        garage
            ? GARAGE_GAP
            : ESTATE_GAP + ESTATE_GAP_RANGE * quarter.room() + random.nextDouble(ESTATE_GAP_JITTER);
    double setback =
        ESTATE_SETBACK
            + ESTATE_SETBACK_RANGE * quarter.room()
            + random.nextDouble(ESTATE_SETBACK_JITTER);
    return new Stance(
        house, Setting.SUBURB, setback, gap, ESTATE_SKEW * Math.toRadians(house.skew()));
  }
}
