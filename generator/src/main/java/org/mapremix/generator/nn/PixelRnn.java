package org.mapremix.generator.nn;

import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/**
 * Fills a raster cell by cell with a network that reads the cells it has already made: the three
 * rows above, three cells to each side, and the three cells to the left.
 *
 * <p>The raster is cut into strips that run side by side. Each first runs over the last rows of the
 * one above, with the same dice, and so joins it without a seam. In a strip each row lags a little
 * behind the one above, so that one cell of every row can be made at once.
 */
public final class PixelRnn {
  /** How far the recurrent window reaches. */
  public static final int REACH = 3;

  /** Cells in the recurrent window. They are a network's first inputs. */
  public static final int WINDOW = REACH * (2 * REACH + 1) + REACH;

  private static final int STRIP = 40;
  private static final int RUN_IN = 8;

  /** Columns by which a row lags behind the one above, all of whose window is then made. */
  private static final int ROW_LAG = REACH + 1;

  /** What a particular network reads and what its outputs mean. */
  public interface Model {
    /**
     * Completes the inputs for a cell. The first {@link #WINDOW} from {@code at} hold the recurrent
     * window, and may be rescaled.
     */
    void describe(int x, int y, float[] inputs, int at);

    /** The cell's value, given the network's outputs. */
    float decide(int x, int y, float[] outputs);

    /**
     * Whether {@link #decide} gives 0 whatever the outputs, so that the cell may be passed over.
     */
    @Internal
    default boolean isBlank(int x, int y) {
      return false;
    }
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
        .forEach(strip -> fill(layers.load(weights, RUN_IN + STRIP), strip * STRIP, model, result));
    return result;
  }

  private void fill(Perceptron.Loaded network, int top, Model model, Raster result) {
    int first = Math.max(0, top - RUN_IN);
    int rows = Math.min(result.height(), top + STRIP) - first;
    int width = result.width();
    int stride = width + 2 * REACH;
    int origin = REACH * stride + REACH;
    float[] made = new float[(REACH + rows) * stride];
    float[] inputs = new float[rows * layers.inputs()];
    float[] outputs = new float[layers.outputs()];
    int[] busy = new int[rows];
    for (int front = 0; front < width + ROW_LAG * (rows - 1); front++) {
      int cells = 0;
      for (int row = 0; row < rows && row * ROW_LAG <= front; row++) {
        int x = front - row * ROW_LAG;
        if (x < width && !model.isBlank(x, first + row)) {
          window(made, origin + row * stride + x, 1, stride, inputs, cells * layers.inputs());
          model.describe(x, first + row, inputs, cells * layers.inputs());
          busy[cells++] = row;
        }
      }
      if (cells == 0) {
        continue;
      }
      float[] answers = network.run(inputs, cells);
      for (int cell = 0; cell < cells; cell++) {
        int row = busy[cell];
        int x = front - row * ROW_LAG;
        System.arraycopy(answers, cell * outputs.length, outputs, 0, outputs.length);
        made[origin + row * stride + x] = model.decide(x, first + row, outputs);
      }
    }
    for (int y = top; y < first + rows; y++) {
      System.arraycopy(made, origin + (y - first) * stride, result.values(), y * width, width);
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
