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

  private static final double[] AVERAGE_PER_KM2 = {
    0.1, 0.1, 0.1, 0.09, 0.07, 0.05, 0.035, 0.02, 0.01, 0.005, 0.002, 0.0007
  };

  /** Buildings per km² of land are kept within these limits. */
  private static final double SPARSEST = 20;

  private static final double DENSEST = 70;

  /** Above this many buildings a map is settled more thinly, and it never gets more than that. */
  private static final double COMFORTABLE = 70_000;

  private static final double MOST = 900_000;

  /** Even the smallest map gets a settlement of this many buildings per km², up to a village. */
  private static final double FIRST_PER_KM2 = 60;

  /**
   * Density is learned on squares that reach beyond a town's rim, so within it is this much more.
   */
  private static final double PACKING = 1.35;

  private final double[] perKm2 = new double[CLASSES];
  private final double perSquareMetre;

  SettlementCounts(TownHabits habits) {
    List<Integer> counts = habits.settlements();
    for (int k = 0; k < CLASSES; k++) {
      double count = 0.5 * count(counts, k) + 0.25 * (count(counts, k - 1) + count(counts, k + 1));
      double capped = Math.min(count, 2.5 * AVERAGE_PER_KM2[k] * habits.landKm2());
      perKm2[k] = (capped + AVERAGE_KM2 * AVERAGE_PER_KM2[k]) / (habits.landKm2() + AVERAGE_KM2);
    }
    perSquareMetre = Math.max(5, Math.min(30, PACKING * habits.buildingsPerHectare())) / 1e4;
  }

  /** Numbers of buildings, the largest first. */
  List<Integer> sizes(double area, double amount, SplittableRandom random) {
    double km2 = area / 1e6;
    double learned = 0;
    for (int k = 0; k < CLASSES; k++) {
      learned += perKm2[k] * (1 << k) / Math.log(2);
    }
    double wanted = amount * km2 * Math.max(SPARSEST, Math.min(DENSEST, learned));
    double total =
        Math.min(MOST, Math.min(wanted, COMFORTABLE * Math.pow(wanted / COMFORTABLE, 0.45)));
    List<Integer> sizes = new ArrayList<>();
    sizes.add((int) Math.max(4, Math.min(5 * VILLAGE, FIRST_PER_KM2 * km2)));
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
    return buildings / perSquareMetre * (1 + 0.8 / (1 + buildings / 60.0));
  }

  int buildings(double area) {
    return (int) Math.ceil(area * perSquareMetre);
  }

  private static int count(List<Integer> counts, int sizeClass) {
    return sizeClass < counts.size() ? counts.get(Math.max(0, sizeClass)) : 0;
  }
}
