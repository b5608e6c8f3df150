package org.mapremix.generator.buildings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownHabits.House;

/**
 * Says what a building is for. Few real buildings are tagged, and the rare kinds most often, so the
 * tags only tell how large each kind is: a log-normal distribution. How common each is then comes
 * from fitting their mixture to all of the style's sample, by expectation-maximisation.
 */
final class Kinds {
  /**
   * A kind's share of all buildings, its median footprint in m², and the deviation of its
   * logarithm.
   */
  private record Component(double share, double median, double deviation) {
    double weight(double area) {
      double z = Math.log(area / median) / deviation;
      // The floor keeps a size that no kind has from dividing by 0.
      return share * Math.max(Double.MIN_NORMAL, Math.exp(-z * z / 2)) / deviation;
    }
  }

  /**
   * What is assumed of a style with no tagged buildings. Churches and stations are never drawn by
   * lot.
   */
  private static final Map<BuildingKind, Component> USUAL =
      new EnumMap<>(
          Map.of(
              BuildingKind.HOUSE, new Component(0.62, 120, 0.5),
              BuildingKind.SHED, new Component(0.2, 28, 0.5),
              BuildingKind.FARM, new Component(0.06, 260, 0.6),
              BuildingKind.APARTMENTS, new Component(0.06, 340, 0.55),
              BuildingKind.COMMERCIAL, new Component(0.035, 400, 0.9),
              BuildingKind.INDUSTRIAL, new Component(0.02, 900, 0.8),
              BuildingKind.HALL, new Component(0.005, 600, 0.7)));

  /**
   * The usual sizes count as this many tagged buildings, and the usual shares as this share of the
   * sample.
   */
  private static final double PRIOR_EXAMPLES = 20;

  private static final double PRIOR_SHARE = 0.5;

  private static final int ROUNDS = 12;

  /** Where a building stands, and the factors by which that changes the odds of some kinds. */
  enum Setting {
    COUNTRY(
        Map.of(
            BuildingKind.FARM,
            4.0,
            BuildingKind.APARTMENTS,
            0.1,
            BuildingKind.COMMERCIAL,
            0.2,
            BuildingKind.INDUSTRIAL,
            0.2)),
    SUBURB(Map.of(BuildingKind.FARM, 0.2)),
    OLD_CENTRE(
        Map.of(
            BuildingKind.FARM,
            0.0,
            BuildingKind.INDUSTRIAL,
            0.0,
            BuildingKind.APARTMENTS,
            3.0,
            BuildingKind.COMMERCIAL,
            8.0)),
    WORKS(
        Map.of(
            BuildingKind.HOUSE,
            0.0,
            BuildingKind.SHED,
            0.0,
            BuildingKind.FARM,
            0.0,
            BuildingKind.APARTMENTS,
            0.0,
            BuildingKind.HALL,
            0.0,
            BuildingKind.INDUSTRIAL,
            4.0));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of cannot be changed.
    private final Map<BuildingKind, Double> odds;

    Setting(Map<BuildingKind, Double> odds) {
      this.odds = odds;
    }
  }

  private final List<BuildingKind> kinds = List.copyOf(USUAL.keySet());
  private final Component[] mixture;

  /** {@code areas} are the square metres of the sample's houses, as they are built. */
  Kinds(TownHabits habits, double[] areas) {
    mixture =
        kinds.stream()
            .map(kind -> sized(USUAL.get(kind), habits.examplesOf(kind)))
            .toArray(Component[]::new);
    for (int round = 0; round < ROUNDS; round++) {
      double[] shares = new double[mixture.length];
      for (double area : areas) {
        double[] weights = weights(area, Map.of());
        double sum = DoubleStream.of(weights).sum();
        Arrays.setAll(shares, k -> shares[k] + weights[k] / sum / areas.length);
      }
      Arrays.setAll(
          mixture,
          k ->
              new Component(
                  PRIOR_SHARE * USUAL.get(kinds.get(k)).share() + (1 - PRIOR_SHARE) * shares[k],
                  mixture[k].median(),
                  mixture[k].deviation()));
    }
  }

  BuildingKind draw(double area, Setting setting, SplittableRandom random) {
    double[] weights = weights(area, setting.odds);
    double left = random.nextDouble() * DoubleStream.of(weights).sum();
    int k = 0;
    for (; k < weights.length - 1 && left >= weights[k]; k++) {
      left -= weights[k];
    }
    return kinds.get(k);
  }

  private double[] weights(double area, Map<BuildingKind, Double> odds) {
    double[] weights = new double[mixture.length];
    Arrays.setAll(weights, k -> mixture[k].weight(area) * odds.getOrDefault(kinds.get(k), 1.0));
    return weights;
  }

  private static Component sized(Component usual, List<House> examples) {
    double[] logs =
        examples.stream()
            .mapToDouble(house -> Math.log(Math.max(1, HouseSampler.area(house))))
            .toArray();
    double count = PRIOR_EXAMPLES + logs.length;
    double mean = (PRIOR_EXAMPLES * Math.log(usual.median()) + DoubleStream.of(logs).sum()) / count;
    double squares =
        PRIOR_EXAMPLES * Math.pow(usual.deviation(), 2)
            + DoubleStream.of(logs).map(log -> Math.pow(log - mean, 2)).sum();
    return new Component(usual.share(), Math.exp(mean), Math.sqrt(squares / count));
  }
}
