package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.grid.Raster;

/**
 * Fills a raster cell by cell with a network that reads the cells it has already made: the three
 * rows above, three cells to each side, and the three cells to the left.
 *
 * <p>Cells with equal {@code column + 4 × row} do not depend on each other, so each such wavefront
 * is one batch. To widen the batches the raster is cut into strips that run together. Each strip
 * first runs over the last rows of the one above, with the same dice, and so joins it without a
 * seam.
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

    /** The cell's value, given the network's outputs from {@code at}. */
    float decide(int x, int y, float[] outputs, int at);
  }

  private final Blueprint blueprint;
  private final int inputs;

  public PixelRnn(Blueprint blueprint, int inputs) {
    this.blueprint = blueprint;
    this.inputs = inputs;
  }

  /** A network for {@code count} cells at a time. */
  public Network network(int count) {
    return new Network(blueprint, Shape.vectors(count, inputs));
  }

  /** Fills a raster. Outside it the recurrent window reads 0. */
  public Raster run(float[] weights, int width, int height, Model model) {
    int strips = (height + STRIP - 1) / STRIP;
    int rows = STRIP + RUN_IN;
    int stride = width + 2 * REACH;
    float[][] made = new float[strips][(rows + REACH) * stride];
    Raster result = Raster.zeros(width, height);
    try (Network network = network(strips * rows)) {
      network.load(weights);
      int outputs = network.output().channels();
      float[] batch = new float[network.input().length()];
      for (int front = 0; front < width + (REACH + 1) * (rows - 1); front++) {
        List<Cell> cells = wavefront(front, strips, width, height);
        for (int i = 0; i < cells.size(); i++) {
          Cell cell = cells.get(i);
          window(made[cell.strip], cell.index(stride), 1, stride, batch, i * inputs);
          model.describe(cell.x, cell.y(), batch, i * inputs);
        }
        float[] answers = network.forward(batch);
        for (int i = 0; i < cells.size(); i++) {
          Cell cell = cells.get(i);
          float value = model.decide(cell.x, cell.y(), answers, i * outputs);
          made[cell.strip][cell.index(stride)] = value;
          if (cell.row >= RUN_IN) {
            result.set(cell.x, cell.y(), value);
          }
        }
      }
    }
    return result;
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

  private record Cell(int strip, int row, int x) {
    int y() {
      return strip * STRIP + row - RUN_IN;
    }

    int index(int stride) {
      return (row + REACH) * stride + x + REACH;
    }
  }

  private static List<Cell> wavefront(int front, int strips, int width, int height) {
    List<Cell> cells = new ArrayList<>();
    for (int strip = 0; strip < strips; strip++) {
      for (int row = 0; row < STRIP + RUN_IN; row++) {
        Cell cell = new Cell(strip, row, front - (REACH + 1) * row);
        if (cell.x >= 0 && cell.x < width && cell.y() >= 0 && cell.y() < height) {
          cells.add(cell);
        }
      }
    }
    return cells;
  }
}
