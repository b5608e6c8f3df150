package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;

/** Finds where roads leave the map: at low, level, likely places on its edge. */
final class Exits {
  /** Metres of height that count against an exit as much as a cost that is e times as high. */
  private static final double CLIMB = 80;

  /** No exit lies within this share of either end of its stretch, which keeps them apart. */
  private static final double MARGIN = 0.15;

  private Exits() {}

  /** One side of the map, as a row or a column of the lattice's squares. */
  private record Side(int first, int stride, int count) {
    static List<Side> of(Lattice lattice) {
      int columns = lattice.columns;
      return List.of(
          new Side(0, 1, columns),
          new Side(lattice.size() - columns, 1, columns),
          new Side(0, columns, lattice.rows),
          new Side(columns - 1, columns, lattice.rows));
    }

    /** Its squares, but for this share at either end. */
    IntStream squares(double margin) {
      int skipped = (int) (margin * count);
      return IntStream.range(skipped, count - skipped).map(i -> first + i * stride);
    }
  }

  /** At most one exit for each stretch of about {@code spacing} metres of each side. */
  static List<Vec> every(double spacing, Lattice lattice) {
    List<Vec> exits = new ArrayList<>();
    Side.of(lattice)
        .forEach(side -> side(lattice, spacing, side.first, side.stride, side.count, exits));
    return exits;
  }

  /**
   * Leads a lane out on each side that has land and no road, if need be over a pass. Land that is
   * added there later can then be joined to the map's roads.
   *
   * @param budget the most that one may cost, in metres of level road
   */
  static void openEachSide(RoadWorks works, double budget) {
    Lattice lattice = works.lattice();
    RoadNetwork network = works.network();
    for (Side side : Side.of(lattice)) {
      boolean closed =
          side.squares(0)
              .mapToObj(lattice::place)
              .allMatch(
                  place ->
                      works.land().toOldLand(place) > 0 && !works.isServed(place, lattice.step));
      if (closed && network.nodes() > 0) {
        List<Vec> dry =
            side.squares(MARGIN)
                .filter(square -> lattice.cost[square] < Lattice.WATER_COST)
                .mapToObj(lattice::place)
                .toList();
        works
            .find(RouteRequest.toRoad(dry, node -> true, RoadClass.UNCLASSIFIED, budget))
            .filter(route -> route.steepShare() <= CountryRoads.MOST_STEEP)
            .ifPresent(route -> works.build(route, Way.of(RoadClass.UNCLASSIFIED)));
      }
    }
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
