package org.mapremix.generator.nn;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/**
 * Fills a raster cell by cell with a network that reads the cells it has already made: the three
 * rows above, three cells to each side, and the three cells to the left.
 *
 * <p>The raster is cut into {@link Strip}s that run side by side. Each first runs over the last
 * rows of the one above, with the same dice, and so joins it without a seam.
 */
public final class PixelRnn {
  /** How far the recurrent window reaches. */
  public static final int REACH = 3;

  /** Cells in the recurrent window. They are a network's first inputs. */
  public static final int WINDOW = REACH * (2 * REACH + 1) + REACH;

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
    Stream<Strip> strips =
        IntStream.range(0, (height + Strip.ROWS - 1) / Strip.ROWS)
            .parallel()
            .mapToObj(strip -> new Strip(layers, model, result, strip * Strip.ROWS));
    if (Backend.staysOnDevice()) {
      fillTogether(weights, strips.toList());
    } else {
      strips.forEach(strip -> fill(weights, strip));
    }
    return result;
  }

  private void fill(float[] weights, Strip strip) {
    Perceptron.Loaded network = layers.load(weights, strip.rows());
    float[] inputs = new float[strip.rows() * layers.inputs()];
    for (int front = 0; front < strip.fronts(); front++) {
      int cells = strip.describe(front, inputs, 0);
      if (cells > 0) {
        strip.decide(front, network.run(inputs, cells), 0);
      }
    }
    strip.finish();
  }

  /** For a GPU, the fronts of all strips make one batch. Its unused rows keep old inputs. */
  private void fillTogether(float[] weights, List<Strip> strips) {
    int share = strips.stream().mapToInt(Strip::rows).max().orElseThrow();
    int fronts = strips.stream().mapToInt(Strip::fronts).max().orElseThrow();
    try (Network network = network(strips.size() * share)) {
      network.load(weights);
      float[] inputs = new float[network.input().length()];
      for (int next = 0; next < fronts; next++) {
        int front = next;
        int cells =
            IntStream.range(0, strips.size())
                .parallel()
                .map(i -> strips.get(i).describe(front, inputs, i * share))
                .sum();
        if (cells > 0) {
          float[] answers = network.forward(inputs);
          IntStream.range(0, strips.size())
              .parallel()
              .forEach(i -> strips.get(i).decide(front, answers, i * share));
        }
      }
    }
    strips.forEach(Strip::finish);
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
