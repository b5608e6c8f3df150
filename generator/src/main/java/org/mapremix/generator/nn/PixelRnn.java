package org.mapremix.generator.nn;

import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;

/**
 * Fills a raster cell by cell with a network that reads the cells it has already made: the three
 * rows above, three cells to each side, and the three cells to the left.
 *
 * <p>The raster is cut into strips that run side by side. Each first runs over the last rows of the
 * one above, with the same dice, and so joins it without a seam.
 */
public final class PixelRnn {
  /** How far the recurrent window reaches. */
  public static final int REACH = 3;

  /** Cells in the recurrent window. They are a network's first inputs. */
  public static final int WINDOW = REACH * (2 * REACH + 1) + REACH;

  private static final int STRIP = 40;
  private static final int RUN_IN = 8;

  /** What a particular network reads and what its outputs mean. */
  public interface Model {
    /**
     * Completes the inputs for a cell. The first {@link #WINDOW} from {@code at} hold the recurrent
     * window, and may be rescaled.
     */
    void describe(int x, int y, float[] inputs, int at);

    /** The cell's value, given the network's outputs. */
    float decide(int x, int y, float[] outputs);
  }

  private final Perceptron layers;

  public PixelRnn(Perceptron layers) {
    this.layers = layers;
  }

  /** A network to train, for {@code count} cells at a time. */
  public Network network(int count) {
    return new Network(layers.blueprint(), Shape.vectors(count, layers.inputs()));
  }

  /** Fills a raster, calling the model from several threads. Outside it the window reads 0. */
  public Raster run(float[] weights, int width, int height, Model model) {
    Raster result = Raster.zeros(width, height);
    IntStream.range(0, (height + STRIP - 1) / STRIP)
        .parallel()
        .forEach(strip -> fill(layers.load(weights), strip * STRIP, model, result));
    return result;
  }

  private void fill(Perceptron.Loaded network, int top, Model model, Raster result) {
    int first = Math.max(0, top - RUN_IN);
    int stride = result.width() + 2 * REACH;
    float[] made = new float[(REACH + RUN_IN + STRIP) * stride];
    float[] inputs = new float[layers.inputs()];
    for (int y = first; y < Math.min(result.height(), top + STRIP); y++) {
      int start = (y - first + REACH) * stride + REACH;
      for (int x = 0; x < result.width(); x++) {
        window(made, start + x, 1, stride, inputs, 0);
        model.describe(x, y, inputs, 0);
        made[start + x] = model.decide(x, y, network.run(inputs));
      }
      if (y >= top) {
        System.arraycopy(made, start, result.values(), y * result.width(), result.width());
      }
    }
  }

  /**
   * Copies the recurrent window of the cell at {@code index}. {@code right} and {@code down} are
   * the steps between neighbours in {@code values}; other steps give a flipped or turned view.
   */
  public static void window(
      float[] values, int index, int right, int down, float[] inputs, int at) {
    int next = at;
    for (int dy = -REACH; dy <= 0; dy++) {
      for (int dx = -REACH; dx <= (dy < 0 ? REACH : -1); dx++) {
        inputs[next++] = values[index + dy * down + dx * right];
      }
    }
  }
}
