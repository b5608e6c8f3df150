package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Perceptron;
import org.mapremix.generator.nn.PixelRnn;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.View;

/**
 * The pixel-RNN that drafts a level: each cell's height above the base is sampled from a mixture of
 * Gaussians. The draft has the right roughness and no valleys; it decides where water will run.
 */
final class Draft implements PixelRnn.Model {
  // How many cells far the network sees the base, and the distance of the ring of samples within
  // that.
  static final int REACH = 8;
  private static final int INNER_RING = 4;

  private static final int[][] OFFSETS = offsets();

  /** 1 over each offset's distance. */
  private static final float[] NEARNESS =
      Raster.of(OFFSETS.length, 1, (k, unused) -> 1.0 / OFFSETS[k][2]).values();

  /**
   * Further inputs: four for the quarter of the coarser cell, steepness, scale, its square, and 1 /
   * relief.
   */
  private static final int EXTRAS = 8;

  // Inputs for a cell, and units in each hidden layer. Trained styles hold only for these sizes.
  static final int INPUTS = PixelRnn.WINDOW + OFFSETS.length + EXTRAS;
  private static final int HIDDEN = 64;

  static final PixelRnn RNN = new PixelRnn(new Perceptron(INPUTS, HIDDEN, Mixture.OUTPUTS, true));

  /** Inputs and samples are held within this many times the relief, so that none can run away. */
  static final float LIMIT = 8;

  private final Raster surface;
  private final Raster relief;
  private final Raster steepness;
  private final float scale;
  private final Dice choice;
  private final Dice spread;

  /** Steps in {@code surface} to each of the offsets' cells, for each flip or turn. */
  private final int[][] steps = new int[View.TURNS][];

  private final IntPredicate sea;

  Draft(Base base, Dice dice) {
    this(base, cell -> false, dice);
  }

  private Draft(Base base, IntPredicate sea, Dice dice) {
    this.sea = sea;
    Raster plain = base.surface();
    surface = plain.window(-REACH, -REACH, plain.width() + 2 * REACH, plain.height() + 2 * REACH);
    relief = base.relief();
    steepness = base.steepnessInput();
    scale = base.scaleInput();
    choice = dice.fork("component");
    spread = dice.fork("spread");
    for (int turn = 0; turn < View.TURNS; turn++) {
      View view = View.turned(0, 0, 1, surface.width(), turn);
      steps[turn] = Arrays.stream(OFFSETS).mapToInt(to -> view.index(to[0], to[1])).toArray();
    }
  }

  /** The sea keeps the base's heights, as no water is routed over it. */
  static Raster sample(float[] weights, Base base, ByteRaster water, Dice dice) {
    Raster surface = base.surface();
    Draft draft = new Draft(base, cell -> water.values()[cell] == Water.SEA, dice);
    return RNN.run(weights, surface.width(), surface.height(), draft).combine(surface, Double::sum);
  }

  @Override
  public boolean isBlank(int x, int y) {
    return sea.test(y * relief.width() + x);
  }

  @Override
  public void describe(int x, int y, float[] inputs, int at) {
    describe(x, y, 0, inputs, at);
  }

  /** Describes a cell as it looks after one of the eight flips and turns. */
  void describe(int x, int y, int turn, float[] inputs, int at) {
    float inverse = 1 / relief.get(x, y);
    int next = at;
    for (; next < at + PixelRnn.WINDOW; next++) {
      inputs[next] = limit(inputs[next] * inverse);
    }
    float[] heights = surface.values();
    int origin = (y + REACH) * surface.width() + x + REACH;
    float here = heights[origin];
    int[] step = steps[turn];
    for (int k = 0; k < step.length; k++) {
      inputs[next++] = (heights[origin + step[k]] - here) * inverse * NEARNESS[k];
    }
    // Which quarter of its coarser cell this one is, as seen in the view.
    int across = (x ^ turn) & 1;
    int along = (y ^ (turn >> 1)) & 1;
    int quarter = (turn & 4) == 0 ? across + 2 * along : along + 2 * across;
    for (int k = 0; k < 4; k++) {
      inputs[next++] = k == quarter ? 1 : 0;
    }
    inputs[next++] = steepness.get(x, y);
    inputs[next++] = scale;
    inputs[next++] = scale * scale;
    inputs[next] = inverse;
  }

  @Override
  public float decide(int x, int y, float[] outputs) {
    return isBlank(x, y)
        ? 0
        : limit(Mixture.sample(outputs, choice.uniform(x, y), spread.normal(x, y)))
            * relief.get(x, y);
  }

  static float limit(float value) {
    return value > LIMIT ? LIMIT : value < -LIMIT ? -LIMIT : value;
  }

  /** (x, y, distance) of the base's cells that are read: all within 2, then two rings of eight. */
  private static int[][] offsets() {
    List<int[]> offsets = new ArrayList<>();
    for (int y = -REACH; y <= REACH; y++) {
      for (int x = -REACH; x <= REACH; x++) {
        int distance = Math.max(Math.abs(x), Math.abs(y));
        boolean onRing =
            (distance == INNER_RING || distance == REACH) && x % distance == 0 && y % distance == 0;
        if (distance == 1 || distance == 2 || onRing) {
          offsets.add(new int[] {x, y, distance});
        }
      }
    }
    return offsets.toArray(int[][]::new);
  }
}
