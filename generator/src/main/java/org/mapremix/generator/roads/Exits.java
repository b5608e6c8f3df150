package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.generator.layout.Vec;

/** Finds where roads leave the map: at low, level, likely places on its edge. */
final class Exits {
  /** Metres of height that count against an exit as much as a cost that is e times as high. */
  private static final double CLIMB = 80;

  /** No exit lies within this share of either end of its stretch, which keeps them apart. */
  private static final double MARGIN = 0.15;

  private Exits() {}

  /** At most one exit for each stretch of about {@code spacing} metres of each side. */
  static List<Vec> every(double spacing, Lattice lattice) {
    List<Vec> exits = new ArrayList<>();
    int columns = lattice.columns;
    side(lattice, spacing, 0, 1, columns, exits);
    side(lattice, spacing, lattice.size() - columns, 1, columns, exits);
    side(lattice, spacing, 0, columns, lattice.rows, exits);
    side(lattice, spacing, columns - 1, columns, lattice.rows, exits);
    return exits;
  }

  private static void side(
      Lattice lattice, double spacing, int first, int stride, int count, List<Vec> exits) {
    int stretches = (int) Math.max(1, Math.round(count * lattice.step / spacing));
    for (int stretch = 0; stretch < stretches; stretch++) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      double end = (stretch + 1 - MARGIN) * count / stretches;
      for (int i = (int) ((stretch + MARGIN) * count / stretches); i < end; i++) {
        int square = first + i * stride;
        double price = Math.log(lattice.cost[square]) + lattice.height[square] / CLIMB;
        if (lattice.cost[square] < Lattice.WATER_COST && price < least) {
          least = price;
          best = square;
        }
      }
      if (best >= 0) {
        exits.add(lattice.place(best));
      }
    }
  }
}
