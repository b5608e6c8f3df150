package org.mapremix.generator.landform;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
  /** Of what keeps a river from falling, this share is filled in behind; the rest is cut away. */
  private static final double FILLED = 0.4;

  /** Cells from the coast beyond which ground need not go on rising, nor the sea floor falling. */
  private static final double COAST_REACH = 2;

  /** Cells round a lake that are kept above its level. */
  private static final double BANK = 3;

  /** Cells by which a change to a shore is blurred, so that it leaves no step. */
  private static final double SHORE_BLUR = 0.9;

  /**
   * Cuts streams down until they fall the more gently the more they drain, as real ones do (Flint's
   * law). The network sees too little of a stream to know its size.
   *
   * @param steepest the most metres that a stream falls a cell, times the root of its area in cells
   * @param deepest heights below which nothing is cut
   */
  record Incision(double steepest, Raster deepest) {
    double highest(int cell, double area, double bedDownstream) {
      return Math.max(deepest.values()[cell], bedDownstream + steepest / Math.sqrt(area));
    }
  }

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
   * Takes back as much of the land's departure from {@code heights}, blurred by {@code blur} cells,
   * as leaves {@code most} metres of it, in the root mean square.
   */
  static UnaryOperator<Raster> likeness(Raster heights, double blur, double most) {
    return land -> {
      Raster back = broadShapes(heights, blur).apply(land);
      double share = Math.max(0, 1 - most / Math.sqrt(back.map(metres -> metres * metres).mean()));
      return back.map(metres -> share * metres);
    };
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
                Math.signum(cells) * metres * Math.min(COAST_REACH, Math.abs(cells) - slack));
    return land ->
        Filters.blur(
            Raster.of(
                land.width(),
                land.height(),
                (x, y) -> {
                  double missing = bound.get(x, y) - land.get(x, y);
                  return missing * shore.get(x, y) > 0 ? missing : 0;
                }),
            SHORE_BLUR);
  }

  /**
   * Levels each lake, and lets the ground round it rise from its shore.
   *
   * @param shore cells to the nearest lake's shore, negative in the lake
   */
  static UnaryOperator<Raster> lakes(Raster shore, Raster rise) {

    List<int[]> basins = Patches.of(shore.width(), shore.height(), i -> shore.values()[i] < BANK);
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
                          * (1 - cells / BANK / 2));
        }
      }
      return Filters.blur(change, SHORE_BLUR);
    };
  }

  /**
   * Makes channels fall all the way to their outlets.
   *
   * @param channels 1 on the channels, else 0
   * @param spread cells to either side over which a change to a bed is spread
   */
  static UnaryOperator<Raster> rivers(
      Drainage drainage, Raster channels, Optional<Incision> incision, double spread) {
    int[] receiver = drainage.receiver();
    float[] marks = channels.values();
    int[] cells = Arrays.stream(drainage.order()).filter(cell -> marks[cell] > 0).toArray();
    Raster nearness = Filters.blur(channels, spread);
    double onLine = 1 / (spread * Math.sqrt(2 * Math.PI));
    return land -> {
      float[] cut = land.values().clone();
      float[] filled = land.values().clone();
      for (int i = 0; i < cells.length; i++) {
        int up = cells[i];
        int down = cells[cells.length - 1 - i];
        if (marks[receiver[up]] > 0) {
          filled[up] = Math.max(filled[up], filled[receiver[up]]);
        }
        cut[receiver[down]] = Math.min(cut[receiver[down]], cut[down]);
      }
      Raster change = Raster.zeros(land.width(), land.height());
      float[] bed = land.map(metres -> Math.max(0, metres)).values();
      for (int cell : cells) {
        double level = FILLED * filled[cell] + (1 - FILLED) * cut[cell];
        if (incision.isPresent()) {
          float area = drainage.area().values()[cell];
          level = Math.min(level, incision.get().highest(cell, area, bed[receiver[cell]]));
        }
        bed[cell] = (float) level;
        change.values()[cell] = bed[cell] - land.values()[cell];
      }
      return Filters.blur(change, spread)
          .combine(nearness, (sum, near) -> sum / Math.max(near, onLine));
    };
  }
}
