package org.mapremix.generator.buildings;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.mapremix.generator.settlements.TownHabits.House;

/**
 * Says how tall houses are. Most real ones have no height in OpenStreetMap and all carry one
 * stand-in value. Those get an estimate from size and place, scaled to fit the heights that are
 * known; the others keep their own.
 */
final class Heights {
  /** A height that more than this share of the sample has is the stand-in. */
  private static final double COMMON = 0.4;

  /** The unscaled estimate counts as much as this many known heights. */
  private static final double PRIOR_WEIGHT = 15;

  // Metres of a storey, and the fewest storeys of any building.
  private static final double STOREY = 3;
  private static final double LOWEST_STOREYS = 0.8;

  /** Square metres below which a building is a shed, and above which it is a low hall. */
  private static final double SHED = 40;

  private static final double HALL = 1200;

  // The estimate in storeys: a base, what a house of bulk 1 adds in the country, and what it adds
  // beyond that in a town's centre.
  private static final double BASE_STOREYS = 1.2;
  private static final double RURAL_STOREYS = 0.7;
  private static final double URBAN_STOREYS = 1.4;

  // Bulk is the root of the footprint over this many square metres, up to this limit.
  private static final int USUAL_FOOTPRINT = 150;
  private static final int MOST_BULK = 2;

  /**
   * The standard deviation of the logarithm of an estimate, so that like houses differ in height.
   */
  private static final double SCATTER = 0.16;

  private final float standIn;
  private final double factor;

  Heights(List<House> sample) {
    Map<Float, Integer> counts = new TreeMap<>();
    sample.forEach(house -> counts.merge(house.height(), 1, Integer::sum));
    standIn =
        counts.entrySet().stream()
            .filter(entry -> entry.getValue() > COMMON * sample.size())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(0f);
    double sum = 0;
    double weight = PRIOR_WEIGHT;
    for (int i = 0; i < sample.size(); i++) {
      House house = sample.get(i);
      if (isKnown(house)) {
        sum += Math.log(house.height() / estimate(house, i / (double) sample.size()));
        weight++;
      }
    }
    factor = Math.exp(sum / weight);
  }

  /** In metres, to a tenth. */
  double of(House house, double urbanity, SplittableRandom random) {
    double height =
        isKnown(house)
            ? house.height()
            : estimate(house, urbanity) * factor * Math.exp(SCATTER * random.nextGaussian());
    return Math.round(10 * Math.max(LOWEST_STOREYS * STOREY, height)) / 10.0;
  }

  private boolean isKnown(House house) {
    return house.height() > 0 && house.height() != standIn;
  }

  private static double estimate(House house, double urbanity) {
    double area = HouseSampler.area(house);
    if (area < SHED) {
      return STOREY;
    }
    double bulk = area > HALL ? 1 : Math.min(MOST_BULK, Math.sqrt(area / USUAL_FOOTPRINT));
    return STOREY * (BASE_STOREYS + bulk * (RURAL_STOREYS + URBAN_STOREYS * urbanity * urbanity));
  }
}
