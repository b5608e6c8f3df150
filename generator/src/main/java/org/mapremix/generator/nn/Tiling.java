package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/**
 * Runs a convolutional network over an image of any size, a tile at a time. Tiles overlap, so the
 * result has no seams.
 *
 * @param channels of the input
 * @param halo inputs farther away than this hardly touch an output; a multiple of {@code alignment}
 * @param alignment 2 to the number of times that the network halves its input
 */
public record Tiling(Blueprint blueprint, int channels, int halo, int alignment) {
  private static final int LARGEST_TILE = 288;

  /** Reads or writes the channels of one pixel, from {@code at}. Rows run in parallel. */
  public interface Pixel {
    void visit(int x, int y, float[] values, int at);
  }

  /** Beyond the image's edge the input is zero, which is the padding that networks train with. */
  public void run(float[] weights, int width, int height, Pixel input, Pixel output) {
    run(weights, width, height, pixel -> true, input, output);
  }

  /**
   * The same with only as many tiles as cover the {@code wanted} pixels, given by their index.
   * Other pixels may get no output.
   */
  @Internal
  public void run(
      float[] weights, int width, int height, IntPredicate wanted, Pixel input, Pixel output) {
    int columns = tileSide(width);
    int rows = tileSide(height);
    Shape shape = new Shape(1, rows + 2 * halo, columns + 2 * halo, channels);
    float[] tile = new float[shape.length()];
    try (Network network = new Network(blueprint, shape)) {
      network.load(weights);
      for (int top : starts(height, rows, y -> any(wanted, y * width, (y + 1) * width, 1))) {
        int end = Math.min(height, top + rows) * width;
        for (int left : starts(width, columns, x -> any(wanted, top * width + x, end, width))) {
          Window window = new Window(left - halo, top - halo, width, height);
          Arrays.fill(tile, 0);
          window.visit(shape, 0, tile, input);
          window.visit(network.output(), halo, network.forward(tile), output);
        }
      }
    }
  }

  /** Along one axis, each tile begins at the first wanted line that those before it leave. */
  private List<Integer> starts(int length, int side, IntPredicate wanted) {
    List<Integer> starts = new ArrayList<>();
    for (int line = 0; line < length; line++) {
      if (wanted.test(line)) {
        int start = line / alignment * alignment;
        starts.add(start);
        line = start + side - 1;
      }
    }
    return starts;
  }

  private static boolean any(IntPredicate wanted, int from, int to, int step) {
    for (int pixel = from; pixel < to; pixel += step) {
      if (wanted.test(pixel)) {
        return true;
      }
    }
    return false;
  }

  /** A tile's corner in an image of {@code width} × {@code height}. */
  private record Window(int left, int top, int width, int height) {
    void visit(Shape shape, int rim, float[] values, Pixel pixel) {
      Raster.forRows(
          shape.width(),
          shape.height() - 2 * rim,
          row -> {
            int y = top + rim + row;
            int end = y < 0 || y >= height ? 0 : Math.min(width, left + shape.width() - rim);
            for (int x = Math.max(0, left + rim); x < end; x++) {
              pixel.visit(x, y, values, ((y - top) * shape.width() + x - left) * shape.channels());
            }
          });
    }
  }

  private int tileSide(int length) {
    int tiles = (length + LARGEST_TILE - 1) / LARGEST_TILE;
    return ((length + tiles - 1) / tiles + alignment - 1) / alignment * alignment;
  }
}
