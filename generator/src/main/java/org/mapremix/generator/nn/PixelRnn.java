package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Strips in one batch: more would overflow the processor's cache. */
  private static final int MOST_STRIPS = 14;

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
    int strips = (height + STRIP - 1) / STRIP;
    int threads = Runtime.getRuntime().availableProcessors();
    int teams = Math.min(strips, threads * ((strips - 1) / (threads * MOST_STRIPS) + 1));
    IntStream.range(0, teams)
        .parallel()
        .forEach(
            team ->
                fill(weights, team * strips / teams, (team + 1) * strips / teams, model, result));
    return result;
  }

  private void fill(float[] weights, int from, int to, Model model, Raster result) {
    int rows = STRIP + RUN_IN;
    int stride = result.width() + 2 * REACH;
    float[][] made = new float[to - from][(rows + REACH) * stride];
    Perceptron.Batch batch = layers.batch(weights, (to - from) * rows);
    float[] inputs = new float[layers.inputs()];
    float[] outputs = new float[layers.outputs()];
    for (int front = 0; front < result.width() + (REACH + 1) * (rows - 1); front++) {
      List<Cell> cells = wavefront(front, from, to, result.width(), result.height());
      for (int i = 0; i < cells.size(); i++) {
        Cell cell = cells.get(i);
        window(made[cell.strip - from], cell.index(stride), 1, stride, inputs, 0);
        model.describe(cell.x, cell.y(), inputs, 0);
        batch.put(i, inputs);
      }
      batch.run(cells.size());
      for (int i = 0; i < cells.size(); i++) {
        Cell cell = cells.get(i);
        batch.get(i, outputs);
        float value = model.decide(cell.x, cell.y(), outputs, 0);
        made[cell.strip - from][cell.index(stride)] = value;
        if (cell.row >= RUN_IN) {
          result.set(cell.x, cell.y(), value);
        }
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

  private record Cell(int strip, int row, int x) {
    int y() {
      return strip * STRIP + row - RUN_IN;
    }

    int index(int stride) {
      return (row + REACH) * stride + x + REACH;
    }
  }

  private static List<Cell> wavefront(int front, int from, int to, int width, int height) {
    List<Cell> cells = new ArrayList<>();
    for (int strip = from; strip < to; strip++) {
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
