package org.mapremix.generator.landform;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Drainage;

/**
 * Ways to hold the network's guess at the land to a wish. Each is given heights, and returns the
 * metres to add to them.
 */
final class Mending {
  /** Cells to either side over which a change to a river's bed is spread. */
  private static final double BED = K.d("bed", 1.5);

  /** Of what keeps a river from falling, this share is filled in behind; the rest is cut away. */
  private static final double FILLED = K.d("filled", 0.4);

  private Mending() {}

  /** Each mends what those before it left. */
  static UnaryOperator<Raster> inTurn(List<UnaryOperator<Raster>> mendings) {
    return guess -> {
      Raster land = guess;
      for (UnaryOperator<Raster> mending : mendings) {
        land = land.combine(mending.apply(land), Double::sum);
      }
      return land.combine(guess, (now, was) -> now - was);
    };
  }

  /** Keeps the shapes that are broader than {@code blur} cells as they are in {@code heights}. */
  static UnaryOperator<Raster> broadShapes(Raster heights, double blur) {
    return land -> Filters.blur(heights.combine(land, (wished, made) -> wished - made), blur);
  }

  /**
   * Keeps the sea below 0 and the land above, by the more the farther they are from the coast.
   *
   * @param shore cells to the wished coast, negative in the sea
   * @param slack cells on either side of it that are left free
   * @param rise metres a cell by which that margin grows
   */
  static UnaryOperator<Raster> coast(Raster shore, double slack, Raster rise) {
    Raster bound =
        shore.combine(
            rise,
            (cells, metres) ->
                Math.signum(cells)
                    * metres
                    * Math.min(K.d("coastCap", 2), Math.abs(cells) - slack));
    return land ->
        Filters.blur(
            Raster.of(
                land.width(),
                land.height(),
                (x, y) -> {
                  double missing = bound.get(x, y) - land.get(x, y);
                  return missing * shore.get(x, y) > 0 ? missing : 0;
                }),
            1);
  }

  /**
   * Levels each lake, and lets the ground round it rise from its shore.
   *
   * @param shore cells to the nearest lake's shore, negative in the lake
   */
  static UnaryOperator<Raster> lakes(Raster shore, Raster rise) {
    double bank = K.d("bank", 3);
    List<int[]> basins = Patches.of(shore.width(), shore.height(), i -> shore.values()[i] < bank);
    return land -> {
      Raster change = Raster.zeros(land.width(), land.height());
      for (int[] basin : basins) {
        double[] inside =
            Arrays.stream(basin)
                .filter(i -> shore.values()[i] < 0.5)
                .mapToDouble(i -> land.values()[i])
                .sorted()
                .toArray();
        for (int i = 0; i < basin.length && inside.length > 0; i++) {
          int cell = basin[i];
          double cells = shore.values()[cell];
          double missing = inside[inside.length / 3] - land.values()[cell];
          change.values()[cell] =
              (float)
                  (cells < 0
                      ? missing
                      : Math.max(0, missing + cells * rise.values()[cell])
                          * (1 - cells / bank / 2));
        }
      }
      return Filters.blur(change, 0.8);
    };
  }

  /** Makes the cells that drain {@code least} cells or more fall all the way to their outlets. */
  static UnaryOperator<Raster> rivers(Drainage drainage, boolean[] channel) {
    int[] receiver = drainage.receiver();
    int[] cells = Arrays.stream(drainage.order()).filter(cell -> channel[cell]).toArray();
    Raster marks = Raster.zeros(drainage.area().width(), drainage.area().height());
    Arrays.stream(cells).forEach(cell -> marks.values()[cell] = 1);
    Raster nearness = Filters.blur(marks, BED);
    double onLine = 1 / (BED * Math.sqrt(2 * Math.PI));
    return land -> {
      float[] cut = land.values().clone();
      float[] filled = land.values().clone();
      for (int i = 0; i < cells.length; i++) {
        int up = cells[i];
        int down = cells[cells.length - 1 - i];
        filled[up] =
            Math.max(filled[up], channel[receiver[up]] ? filled[receiver[up]] : filled[up]);
        cut[receiver[down]] = Math.min(cut[receiver[down]], cut[down]);
      }
      Raster change = Raster.zeros(land.width(), land.height());
      for (int cell : cells) {
        change.values()[cell] =
            (float) (FILLED * filled[cell] + (1 - FILLED) * cut[cell] - land.values()[cell]);
      }
      return Filters.blur(change, BED)
          .combine(nearness, (sum, near) -> sum / Math.max(near, onLine));
    };
  }
}
