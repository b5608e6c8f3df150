package org.mapremix.generator.settlements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** How many settlements of each size some land has, and how much of it each one covers. */
final class SettlementCounts {
  /** The fewest buildings of a village. */
  static final int VILLAGE = 24;

  /** Size classes double: the largest invented town has fewer than 2 to this power buildings. */
  private static final int CLASSES = 12;

  /**
   * The learned counts are blended with this many km² of an average countryside, so that a small
   * region, or one that is all town, still gives every size.
   */
  private static final double AVERAGE_KM2 = 40;

  /** Settlements per km² of that average countryside, by size class. */
  private static final double[] AVERAGE_PER_KM2 = {
    0.1, 0.1, 0.1, 0.09, 0.07, 0.05, 0.035, 0.02, 0.01, 0.005, 0.002, 0.0007
  };

  /** Buildings per km² of land are kept within these limits. */
  private static final double SPARSEST = 20;

  private static final double DENSEST = 70;

  // Above this many buildings a map is settled more thinly: its total grows only with this power of
  // the number wanted, and never passes the limit. This bounds the work on large maps.
  private static final double COMFORTABLE = 70_000;
  private static final double THINNING = 0.45;
  private static final double MOST = 900_000;

  // So that no map is empty, each gets one settlement of this many buildings per km² of land, but
  // of at least this many buildings and at most this many times a village's.
  private static final double FIRST_PER_KM2 = 60;
  private static final int FIRST_FEWEST = 4;
  private static final int FIRST_MOST_VILLAGES = 5;

  /**
   * The factor from learned density to that within a town. Density is learned on squares that reach
   * beyond the rim, so it comes out too low.
   */
  private static final double PACKING = 1.35;

  // Limits on the buildings per hectare within a town, whatever was learned.
  private static final int LEAST_PER_HECTARE = 5;
  private static final int MOST_PER_HECTARE = 30;

  /** No size class is more than this many times as common as in the average countryside. */
  private static final double MOST_OVER_AVERAGE = 2.5;

  // The smallest settlements take this share more ground per building than large ones. The extra is
  // halved at this many buildings.
  private static final double SMALL_EXTRA_AREA = 0.8;
  private static final double SMALL_BUILDINGS = 60.0;

  private final double[] perKm2 = new double[CLASSES];
  private final double perSquareMetre;

  SettlementCounts(TownHabits habits) {
    List<Integer> counts = habits.settlements();
    for (int k = 0; k < CLASSES; k++) {
      double count = 0.5 * count(counts, k) + 0.25 * (count(counts, k - 1) + count(counts, k + 1));
      double capped = Math.min(count, MOST_OVER_AVERAGE * AVERAGE_PER_KM2[k] * habits.landKm2());
      perKm2[k] = (capped + AVERAGE_KM2 * AVERAGE_PER_KM2[k]) / (habits.landKm2() + AVERAGE_KM2);
    }
    perSquareMetre =
        Math.max(
                LEAST_PER_HECTARE,
                Math.min(MOST_PER_HECTARE, PACKING * habits.buildingsPerHectare()))
            / 1e4;
  }

  /** Numbers of buildings, the largest first. */
  List<Integer> sizes(double area, double amount, boolean whole, SplittableRandom random) {
    double km2 = area / 1e6;
    double learned = 0;
    for (int k = 0; k < CLASSES; k++) {
      learned += perKm2[k] * (1 << k) / Math.log(2);
    }
    double wanted = amount * km2 * Math.max(SPARSEST, Math.min(DENSEST, learned));
    double total =
        Math.min(MOST, Math.min(wanted, COMFORTABLE * Math.pow(wanted / COMFORTABLE, THINNING)));
    List<Integer> sizes = new ArrayList<>();
    if (whole) {
      sizes.add(
          (int)
              Math.max(FIRST_FEWEST, Math.min(FIRST_MOST_VILLAGES * VILLAGE, FIRST_PER_KM2 * km2)));
    }
    for (int k = 0; k < CLASSES && (1 << k) < total; k++) {
      for (int n = (int) (perKm2[k] * total / learned + random.nextDouble()); n > 0; n--) {
        sizes.add((int) Math.pow(2, k + random.nextDouble()));
      }
    }
    sizes.sort(Comparator.reverseOrder());
    return sizes;
  }

  /** Square metres covered by a settlement; small ones are looser. */
  double area(int buildings) {
    return buildings / perSquareMetre * (1 + SMALL_EXTRA_AREA / (1 + buildings / SMALL_BUILDINGS));
  }

  int buildings(double area) {
    return (int) Math.ceil(area * perSquareMetre);
  }

  private static int count(List<Integer> counts, int sizeClass) {
    return sizeClass < counts.size() ? counts.get(Math.max(0, sizeClass)) : 0;
  }
}
