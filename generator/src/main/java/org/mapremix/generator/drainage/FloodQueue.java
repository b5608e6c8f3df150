package org.mapremix.generator.drainage;

import java.util.Arrays;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.CellQueue;

/**
 * The cells at the edge of a rising flood, lowest first. Only the band of heights that the flood
 * has reached is sorted, and higher cells wait on shelves: one heap for a large map would outgrow
 * the processor's caches.
 */
final class FloodQueue {
  /** The mean number of cells in one band of heights, which sets how large the heap grows. */
  private static final int CELLS_TO_A_SHELF = 512;

  private final CellQueue reached = new CellQueue();
  private final float lowest;
  private final float shelvesToAMetre;

  /** Each entry is a key's bits and a cell. */
  private final long[][] shelves;

  private final int[] counts;
  private int opened;

  FloodQueue(Raster heights) {
    int count = 1 + heights.values().length / CELLS_TO_A_SHELF;
    lowest = heights.min();
    shelvesToAMetre = count / Math.max(1e-3f, heights.max() - lowest);
    shelves = new long[count][];
    counts = new int[count];
  }

  void add(int cell, float key) {
    int shelf = Math.min(shelves.length - 1, (int) ((key - lowest) * shelvesToAMetre));
    if (shelf < opened) {
      reached.add(cell, key);
      return;
    }
    if (shelves[shelf] == null) {
      shelves[shelf] = new long[16];
    } else if (counts[shelf] == shelves[shelf].length) {
      shelves[shelf] = Arrays.copyOf(shelves[shelf], 2 * counts[shelf]);
    }
    shelves[shelf][counts[shelf]++] = (long) Float.floatToRawIntBits(key) << 32 | cell;
  }

  /** Removes the lowest cell; -1 if there is none. */
  int poll() {
    for (; reached.isEmpty(); opened++) {
      if (opened == shelves.length) {
        return -1;
      }
      for (int i = 0; i < counts[opened]; i++) {
        long entry = shelves[opened][i];
        reached.add((int) entry, Float.intBitsToFloat((int) (entry >> 32)));
      }
      shelves[opened] = null;
    }
    return reached.poll();
  }
}
