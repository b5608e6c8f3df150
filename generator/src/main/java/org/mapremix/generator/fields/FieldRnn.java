package org.mapremix.generator.fields;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.nn.Perceptron;
import org.mapremix.generator.nn.PixelRnn;

/**
 * One level of a field's multi-scale pixel-RNN. A cell's likelihood follows from the ground, from
 * the coarser level's field, and from the likelihoods already given to the cells above and to the
 * left.
 *
 * @param coarser the coarser level's scores, resized to this level
 */
record FieldRnn(FieldLevel level, Raster coarser) implements PixelRnn.Model {
  // Inputs for a cell, and units in each hidden layer. Trained styles hold only for these sizes.
  static final int INPUTS = PixelRnn.WINDOW + FieldLevel.PLANES + 1 + FieldLevel.LEVELS;
  private static final int HIDDEN = 32;

  static final PixelRnn RNN = new PixelRnn(new Perceptron(INPUTS, HIDDEN, 1, false));

  /** A score of 0, which is what lies outside the raster, has this logit: about 1 in 50. */
  private static final double USUAL_LOGIT = -4;

  /**
   * Scores, which are logits, stay within this of 0, so that feedback through the window cannot run
   * away.
   */
  private static final double SCORE_LIMIT = 8;

  /** The window's inputs are many and alike, so they are made small, and feed back only gently. */
  private static final float WINDOW_GAIN = 0.02f;

  /** Brings the coarser level's score to about the size of the other inputs. */
  private static final int COARSER_DIVISOR = 4;

  /** Cells from the land beyond which no score reaches it, through the window or a resizing. */
  private static final int OPEN_SEA = 8;

  /** A level with the scores that the network gave it. */
  record Sweep(FieldRnn model, Raster scores) {}

  /** Runs the levels from coarse to fine. */
  static List<Sweep> sweep(float[] weights, List<FieldLevel> pyramid) {
    List<Sweep> sweeps = new ArrayList<>();
    Raster scores = Raster.zeros(1, 1);
    for (FieldLevel level : pyramid) {
      FieldRnn model =
          new FieldRnn(level, Resampling.resize(scores, level.width(), level.height()));
      scores = RNN.run(weights, level.width(), level.height(), model);
      sweeps.add(new Sweep(model, scores));
    }
    return sweeps;
  }

  /** The share, 0 to 1, that a score stands for. */
  static double share(double score) {
    return 1 / (1 + Math.exp(-score - USUAL_LOGIT));
  }

  @Override
  public void describe(int x, int y, float[] inputs, int at) {
    int next = at;
    for (; next < at + PixelRnn.WINDOW; next++) {
      inputs[next] *= WINDOW_GAIN;
    }
    int planes = FieldLevel.PLANES;
    System.arraycopy(level.inputs(), (y * level.width() + x) * planes, inputs, next, planes);
    next += planes;
    inputs[next++] = coarser.get(x, y) / COARSER_DIVISOR;
    for (int depth = 0; depth < FieldLevel.LEVELS; depth++) {
      inputs[next++] = depth == level.depth() ? 1 : 0;
    }
  }

  @Override
  public boolean isBlank(int x, int y) {
    return level.offshore().get(x, y) > OPEN_SEA;
  }

  @Override
  public float decide(int x, int y, float[] outputs) {
    return isBlank(x, y) ? 0 : (float) Math.max(-SCORE_LIMIT, Math.min(SCORE_LIMIT, outputs[0]));
  }
}
