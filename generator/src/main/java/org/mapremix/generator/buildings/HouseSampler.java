package org.mapremix.generator.buildings;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownHabits.House;

/** Draws houses from a style's sample: lonely ones for the country, crowded ones for centres. */
final class HouseSampler {
  /** How far, as a share of the sample, a draw strays from the crowding asked for. */
  private static final double STRAY = 0.17;

  /** A sample whose median is outside these square metres is scaled to the nearer one. */
  private static final double SMALLEST_MEDIAN = 76;

  private static final double LARGEST_MEDIAN = 205;

  /** Sizes are varied until the ninth decile is this many times the first. */
  private static final double LEAST_SPREAD = 6;

  /** Standard deviations from the first decile of a normal distribution to the ninth. */
  private static final double DECILES_IN_DEVIATIONS = 2.56;

  // Limits in metres on a house's front and depth after scaling.
  private static final double LONGEST_WALL = 110;
  private static final double SHORTEST_WALL = 2.5;

  /** Outlines that fill less of their box are slivers or one-off landmarks. */
  private static final double LEAST_FILL = 0.5;

  // Where in the sample, from 0 for the loneliest house to 1 for the most crowded, the country
  // draws from, and how much farther on a town's centre does.
  private static final double RURAL_RANK = 0.1;
  private static final double RANK_PER_URBANITY = 0.95;

  /**
   * The least standard deviation of the logarithm of a house's scale, so that no two are the same.
   */
  private static final double LEAST_VARIATION = 0.05;

  // Sheds are drawn from so many of the largest buildings, and enlarged to at least about these
  // square metres.
  private static final int SHEDS = 24;
  private static final double SMALLEST_SHED = 600;

  private final List<House> houses;
  private final List<House> sheds;
  private final double[] areas;
  private final double scale;
  private final double variation;
  private final SplittableRandom random;

  HouseSampler(TownHabits habits, SplittableRandom random) {
    this.random = random;
    List<House> plain = habits.houses().stream().filter(HouseSampler::isPlain).toList();
    houses = plain.isEmpty() ? habits.houses() : plain;
    areas = houses.stream().mapToDouble(HouseSampler::area).sorted().toArray();
    sheds =
        Stream.of(
                houses,
                habits.examplesOf(BuildingKind.INDUSTRIAL),
                habits.examplesOf(BuildingKind.COMMERCIAL))
            .flatMap(List::stream)
            .filter(HouseSampler::isPlain)
            .sorted(Comparator.comparingDouble(HouseSampler::area).reversed())
            .limit(SHEDS)
            .toList();
    double median = areaAt(0.5);
    scale = Math.sqrt(Math.max(SMALLEST_MEDIAN, Math.min(LARGEST_MEDIAN, median)) / median);
    double spread = Math.log(areaAt(0.9) / areaAt(0.1));
    double lacking = Math.pow(Math.log(LEAST_SPREAD), 2) - spread * spread;
    variation =
        Math.max(LEAST_VARIATION, Math.sqrt(Math.max(0, lacking)) / DECILES_IN_DEVIATIONS / 2);
  }

  static double area(House house) {
    return house.front() * house.depth() * fill(house);
  }

  /**
   * A house for a place.
   *
   * @param urbanity from 0 in the country to 1 in a town's centre
   * @param size from 0 for the smallest of the sample to 1 for the largest
   * @param choices of so many houses, the one nearest to that size is taken
   */
  House house(double urbanity, double size, int choices) {
    double wanted = areaAt(size);
    House best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < choices; i++) {
      double rank =
          Math.abs(RURAL_RANK + RANK_PER_URBANITY * urbanity + STRAY * random.nextGaussian());
      rank = rank < 1 ? rank : Math.abs(2 - rank);
      House house = houses.get(Math.min(houses.size() - 1, (int) (rank * houses.size())));
      double area = area(house);
      double misfit = Math.max(area / wanted, wanted / area);
      if (misfit < least) {
        least = misfit;
        best = house;
      }
    }
    return varied(best);
  }

  /** A building for works, of at most {@code largest} square metres. */
  House shed(double largest) {
    House house = sheds.isEmpty() ? houses.get(0) : sheds.get(random.nextInt(sheds.size()));
    double wanted = Math.max(area(house), SMALLEST_SHED) * (1 + random.nextExponential() / 2);
    return scaled(house, Math.sqrt(Math.min(largest, wanted) / area(house)));
  }

  /** The square metres of the sample's houses, at the scale at which they are built. */
  double[] areas() {
    return DoubleStream.of(areas).map(area -> Math.max(1, area * scale * scale)).toArray();
  }

  static boolean isPlain(House house) {
    return fill(house) >= LEAST_FILL && area(house) > 0;
  }

  /** With front and depth exchanged. */
  static House turned(House house) {
    List<Integer> outline =
        IntStream.range(0, house.outline().size())
            .mapToObj(i -> house.outline().get(i ^ 1))
            .toList();
    return new House(
        /* front= */ house.depth(),
        /* depth= */ house.front(),
        house.height(),
        house.setback(),
        house.gap(),
        house.skew(),
        outline);
  }

  private double areaAt(double share) {
    return areas[Math.max(0, Math.min(areas.length - 1, (int) (share * areas.length)))];
  }

  private House varied(House house) {
    return scaled(house, scale * Math.exp(variation * random.nextGaussian()));
  }

  static House scaled(House house, double wanted) {
    double factor = Math.min(wanted, LONGEST_WALL / Math.max(house.front(), house.depth()));
    return new House(
        (float) Math.max(SHORTEST_WALL, house.front() * factor),
        (float) Math.max(SHORTEST_WALL, house.depth() * factor),
        house.height(),
        house.setback(),
        house.gap(),
        house.skew(),
        house.outline());
  }

  /** The share of its box that a house covers. */
  private static double fill(House house) {
    List<Integer> ring = house.outline();
    int twice = 0;
    for (int i = 0; i < ring.size(); i += 2) {
      int next = (i + 2) % ring.size();
      twice += ring.get(i) * ring.get(next + 1) - ring.get(next) * ring.get(i + 1);
    }
    return ring.isEmpty() ? 1 : Math.abs(twice) / 2e4;
  }
}
