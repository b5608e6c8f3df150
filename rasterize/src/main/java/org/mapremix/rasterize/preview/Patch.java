package org.mapremix.rasterize.preview;

import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.grid.Rows;

/**
 * The blocks of cells that lie under a viewport, about a pixel or more in size, with a margin for
 * blurring. Blocks are counted from the map's corner, so that neighbouring viewports agree.
 */
final class Patch {
  /** Blocks; three times the widest blur, and the reach of the interpolation. */
  private static final int MARGIN = 18;

  static final double WIDEST_BLUR = 5;

  private final Viewport view;
  private final int factor;
  private final double block;
  private final int left;
  private final int top;
  private final int width;
  private final int height;

  Patch(Grid grid, Viewport view) {
    this.view = view;
    factor = (int) Math.max(1, Math.min(Grid.MAX_SIDE, Math.round(view.pixel() / grid.cell())));
    block = factor * grid.cell();
    left = (int) Math.floor(view.left() / block) - MARGIN;
    top = (int) Math.floor(view.top() / block) - MARGIN;
    width = (int) Math.ceil(view.width() * view.pixel() / block) + 2 * MARGIN;
    height = (int) Math.ceil(view.height() * view.pixel() / block) + 2 * MARGIN;
  }

  /** A block's side in metres. */
  double block() {
    return block;
  }

  /** The mean of each block, from up to four by four of its cells. */
  Raster means(Raster cells) {
    int count = Math.min(4, factor);
    return Raster.of(
        width,
        height,
        (x, y) -> {
          double sum = 0;
          for (int row = 0; row < count; row++) {
            for (int column = 0; column < count; column++) {
              sum +=
                  cells.clamped(
                      (left + x) * factor + column * factor / count,
                      (top + y) * factor + row * factor / count);
            }
          }
          return sum / (count * count);
        });
  }

  /** The class of the cell in the middle of a block. */
  int middle(ByteRaster cells, int x, int y) {
    return cells.clamped((left + x) * factor + factor / 2, (top + y) * factor + factor / 2);
  }

  /** 1 for the blocks whose middle cell is not 0. */
  Raster marked(ByteRaster cells) {
    return Raster.of(width, height, (x, y) -> middle(cells, x, y) == 0 ? 0 : 1);
  }

  /**
   * Blocks' values at the viewport's pixels and {@code rim} more all round, by cubic interpolation.
   */
  Raster toPixels(Raster blocks, int rim) {
    Taps columns = taps(view.left() / block - left, view.width(), rim);
    Taps rows = taps(view.top() / block - top, view.height(), rim);
    Raster pixels = Raster.zeros(columns.first.length, rows.first.length);
    float[] in = blocks.values();
    Raster.forRows(
        pixels.width(),
        pixels.height(),
        y -> {
          float[] line = new float[width];
          float[] spare = new float[width];
          for (int k = 0; k < 4; k++) {
            Rows.add(line, rows.weights[4 * y + k], in, (rows.first[y] + k) * width, spare);
          }
          for (int x = 0; x < pixels.width(); x++) {
            pixels.set(x, y, columns.apply(line, x));
          }
        });
    return pixels;
  }

  private record Taps(int[] first, float[] weights) {
    float apply(float[] line, int i) {
      int at = first[i];
      return weights[4 * i] * line[at]
          + weights[4 * i + 1] * line[at + 1]
          + weights[4 * i + 2] * line[at + 2]
          + weights[4 * i + 3] * line[at + 3];
    }
  }

  /** Catmull-Rom weights, for pixels that begin {@code start} blocks into the patch. */
  private Taps taps(double start, int count, int rim) {
    Taps taps = new Taps(new int[count + 2 * rim], new float[4 * (count + 2 * rim)]);
    for (int i = 0; i < taps.first.length; i++) {
      double at = start + (i - rim + 0.5) * view.pixel() / block - 0.5;
      taps.first[i] = (int) Math.floor(at) - 1;
      for (int k = 0; k < 4; k++) {
        taps.weights[4 * i + k] = Resampling.cubicWeight(at - (taps.first[i] + k));
      }
    }
    return taps;
  }
}
