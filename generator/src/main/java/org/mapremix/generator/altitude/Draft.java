package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.List;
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

  Draft(Base base, Dice dice) {
    Raster plain = base.surface();
    surface = plain.window(-REACH, -REACH, plain.width() + 2 * REACH, plain.height() + 2 * REACH);
    relief = base.relief();
    steepness = base.steepnessInput();
    scale = base.scaleInput();
    choice = dice.fork("component");
    spread = dice.fork("spread");
  }

  static Raster sample(float[] weights, Base base, Dice dice) {
    Raster surface = base.surface();
    return RNN.run(weights, surface.width(), surface.height(), new Draft(base, dice))
        .combine(surface, Double::sum);
  }

  @Override
  public void describe(int x, int y, float[] inputs, int at) {
    describe(x, y, 0, inputs, at);
  }

  /** Describes a cell as it looks after one of the eight flips and turns. */
  void describe(int x, int y, int turn, float[] inputs, int at) {
    View view = View.turned(x + REACH, y + REACH, 1, surface.width(), turn);
    float inverse = 1 / relief.get(x, y);
    int next = at;
    for (; next < at + PixelRnn.WINDOW; next++) {
      inputs[next] = limit(inputs[next] * inverse);
    }
    float[] heights = surface.values();
    float here = heights[view.origin()];
    for (int[] offset : OFFSETS) {
      inputs[next++] = (heights[view.index(offset[0], offset[1])] - here) * inverse / offset[2];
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
    return limit(Mixture.sample(outputs, choice.uniform(x, y), spread.normal(x, y)))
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
