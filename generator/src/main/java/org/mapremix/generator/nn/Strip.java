package org.mapremix.generator.nn;

import static org.mapremix.generator.nn.PixelRnn.REACH;

import org.mapremix.core.grid.Raster;

/**
 * Some rows of a pixel-RNN's raster, made one wavefront at a time. Each row lags a little behind
 * the one above, so that a front has a cell in every row, and none of them waits for another.
 */
final class Strip {
  /** Rows that a strip keeps, and those above them that it first runs over. */
  static final int ROWS = 40;

  private static final int RUN_IN = 8;

  /** Columns by which a row lags behind the one above, all of whose window is then made. */
  private static final int ROW_LAG = REACH + 1;

  private final Perceptron layers;
  private final PixelRnn.Model model;
  private final Raster result;
  private final int top;
  private final int first;
  private final int rows;
  private final int stride;
  private final float[] made;
  private final float[] outputs;

  /** The rows of the cells that were last described. */
  private final int[] busy;

  private int cells;

  Strip(Perceptron layers, PixelRnn.Model model, Raster result, int top) {
    this.layers = layers;
    this.model = model;
    this.result = result;
    this.top = top;
    first = Math.max(0, top - RUN_IN);
    rows = Math.min(result.height(), top + ROWS) - first;
    stride = result.width() + 2 * REACH;
    made = new float[(REACH + rows) * stride];
    outputs = new float[layers.outputs()];
    busy = new int[rows];
  }

  /** The most cells that a front has. */
  int rows() {
    return rows;
  }

  int fronts() {
    return result.width() + ROW_LAG * (rows - 1);
  }

  /**
   * Lays out the inputs of a front's cells in a batch, from its cell {@code start}; counts them.
   */
  int describe(int front, float[] inputs, int start) {
    int width = result.width();
    int count = 0;
    for (int row = 0; row < rows && row * ROW_LAG <= front; row++) {
      int x = front - row * ROW_LAG;
      if (x < width && !model.isBlank(x, first + row)) {
        int at = (start + count) * layers.inputs();
        PixelRnn.window(made, index(x, row), 1, stride, inputs, at);
        model.describe(x, first + row, inputs, at);
        busy[count++] = row;
      }
    }
    cells = count;
    return count;
  }

  /** Makes the cells that were last described, from the network's answers to that batch. */
  void decide(int front, float[] answers, int start) {
    for (int cell = 0; cell < cells; cell++) {
      int row = busy[cell];
      int x = front - row * ROW_LAG;
      System.arraycopy(answers, (start + cell) * outputs.length, outputs, 0, outputs.length);
      made[index(x, row)] = model.decide(x, first + row, outputs);
    }
  }

  /** Copies the rows that it keeps to the result. */
  void finish() {
    int width = result.width();
    for (int y = top; y < first + rows; y++) {
      System.arraycopy(made, index(0, y - first), result.values(), y * width, width);
    }
  }

  private int index(int x, int row) {
    return (REACH + row) * stride + REACH + x;
  }
}
