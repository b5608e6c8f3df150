package org.mapremix.rasterize.region;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Finds patches of cells that share sides. Cells are indices: {@code row × width + column}. */
final class Patches {
  private final int width;
  private final int height;
  private final IntPredicate member;
  private final BitSet seen = new BitSet();
  private int[] queue = new int[1 << 10];
  private int size;

  Patches(int width, int height, IntPredicate member) {
    this.width = width;
    this.height = height;
    this.member = member;
  }

  /** Hands over the cells of each patch that touches the grid's border. */
  void forEachOnBorder(Consumer<int[]> patch) {
    for (int y = 0; y < height; y++) {
      int step = y == 0 || y == height - 1 ? 1 : Math.max(1, width - 1);
      for (int x = 0; x < width; x += step) {
        flood(y * width + x, patch);
      }
    }
  }

  /** Hands over the cells of every patch. */
  void forEach(Consumer<int[]> patch) {
    for (int cell = 0; cell < width * height; cell++) {
      flood(cell, patch);
    }
  }

  void forNeighbours(int cell, IntConsumer neighbour) {
    int x = cell % width;
    if (x > 0) {
      neighbour.accept(cell - 1);
    }
    if (x < width - 1) {
      neighbour.accept(cell + 1);
    }
    if (cell >= width) {
      neighbour.accept(cell - width);
    }
    if (cell < width * (height - 1)) {
      neighbour.accept(cell + width);
    }
  }

  private void flood(int start, Consumer<int[]> patch) {
    size = 0;
    visit(start);
    for (int next = 0; next < size; next++) {
      forNeighbours(queue[next], this::visit);
    }
    if (size > 0) {
      patch.accept(Arrays.copyOf(queue, size));
    }
  }

  private void visit(int cell) {
    if (!seen.get(cell) && member.test(cell)) {
      seen.set(cell);
      if (size == queue.length) {
        queue = Arrays.copyOf(queue, Math.min(width * height, 2 * size));
      }
      queue[size++] = cell;
    }
  }
}
