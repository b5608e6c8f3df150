package org.mapremix.generator.buildings;

import java.util.List;
import java.util.SplittableRandom;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownHabits.House;

/** Draws houses from a style's sample: lonely ones for the country, crowded ones for centres. */
final class Catalogue {
  /** Square metres from which a building is a hall, which stands in a yard or in the centre. */
  static final double HALL = 700;

  /** How far, as a share of the sample, a draw strays from the crowding asked for. */
  private static final double STRAY = 0.17;

  /** A sample whose median is outside these square metres is scaled to the nearer one. */
  private static final double SMALLEST_MEDIAN = 68;

  private static final double LARGEST_MEDIAN = 210;

  /** Sizes are varied until the ninth decile is this many times the first. */
  private static final double LEAST_SPREAD = 4.5;

  private static final double DECILES_IN_DEVIATIONS = 2.56;
  private static final double LONGEST_WALL = 110;

  private final List<House> houses;
  private final List<House> halls;
  private final double scale;
  private final double variation;
  private final SplittableRandom random;

  Catalogue(TownHabits habits, SplittableRandom random) {
    this.random = random;
    houses = habits.houses();
    double[] areas = houses.stream().mapToDouble(Catalogue::area).sorted().toArray();
    double large = areas[areas.length * 97 / 100];
    halls = houses.stream().filter(house -> area(house) >= large).toList();
    double median = areas[areas.length / 2];
    scale = Math.sqrt(Math.max(SMALLEST_MEDIAN, Math.min(LARGEST_MEDIAN, median)) / median);
    double spread = Math.log(areas[areas.length * 9 / 10] / areas[areas.length / 10]);
    double lacking = Math.pow(Math.log(LEAST_SPREAD), 2) - spread * spread;
    variation = Math.max(0.05, Math.sqrt(Math.max(0, lacking)) / DECILES_IN_DEVIATIONS / 2);
  }

  static double area(House house) {
    return house.front() * house.depth();
  }

  /** A house for a place of this urbanity, from 0 to 1. */
  House house(double urbanity) {
    double rank = Math.abs(0.1 + 0.95 * urbanity + STRAY * random.nextGaussian());
    rank = rank < 1 ? rank : Math.abs(2 - rank);
    return varied(houses.get(Math.min(houses.size() - 1, (int) (rank * houses.size()))));
  }

  /** One of the largest buildings. */
  House hall() {
    return varied(halls.get(random.nextInt(halls.size())));
  }

  private House varied(House house) {
    double factor = scale * Math.exp(variation * random.nextGaussian());
    factor = Math.min(factor, LONGEST_WALL / Math.max(house.front(), house.depth()));
    return new House(
        (float) Math.max(2.5, house.front() * factor),
        (float) Math.max(2.5, house.depth() * factor),
        house.height(),
        house.setback(),
        house.gap(),
        house.skew(),
        house.outline());
  }
}
