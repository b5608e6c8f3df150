package org.mapremix.generator.earthworks;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.layout.Vec;

/**
 * Ties pads to their neighbours. A row of houses on a slope cannot all be level with each other, so
 * the heights are found in rounds: ties that nearly hold are tightened, and those that fail are let
 * go. The row then breaks into terraces.
 */
final class Terraces {
  private static final int ROUNDS = 2;

  /** A tie that holds comes to count this many times as much. */
  private static final double BOOST = 20;

  /** One that fails by these metres counts half that, and very little beyond. */
  private static final double HOPELESS = 0.7;

  /**
   * Ties are tightened only within squares of the CRS of this many metres. Otherwise a dense town
   * would become one rigid plate, whose height depended on land beyond any window.
   */
  private static final double SQUARE = 120;

  // Metres to which the first rounds settle, and the last.
  private static final double ROUGHLY = 1e-4;
  private static final double SETTLED = 5e-6;

  /** A height's number, and where it is. */
  record Point(int height, Vec place) {}

  private record Tie(int wish, int one, int other, double most, double tightest) {}

  private final Grid grid;
  private final Levels levels;
  private final List<Tie> ties = new ArrayList<>();

  Terraces(Grid grid, Levels levels) {
    this.grid = grid;
    this.levels = levels;
  }

  /** Wishes two heights to differ by {@code most} metres at most. */
  void tie(Point one, Point other, double most, double weight) {
    double boost = square(one.place).equals(square(other.place)) ? BOOST : 1;
    int wish = levels.near(one.height, other.height, most, weight);
    ties.add(new Tie(wish, one.height, other.height, most, boost * weight));
  }

  double[] solve() {
    for (int round = 0; round < ROUNDS; round++) {
      double[] solved = levels.solve(ROUGHLY);
      for (Tie tie : ties) {
        double excess = Math.max(0, Math.abs(solved[tie.one] - solved[tie.other]) - tie.most);
        levels.weigh(tie.wish, tie.tightest / (1 + Math.pow(excess / HOPELESS, 4)));
      }
    }
    return levels.solve(SETTLED);
  }

  private List<Long> square(Vec place) {
    return List.of(
        Math.round((grid.west() + place.x()) / SQUARE + 1e-6),
        Math.round((grid.north() - place.y()) / SQUARE + 1e-6));
  }
}
