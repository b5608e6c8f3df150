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
  private static final int CELLS_TO_A_SHELF = 8;

  // An entry is three numbers: a cell, its key's bits, and where the shelf's next entry begins.
  private static final int ENTRY = 3;
  private static final int END = 0;

  private final CellQueue reached = new CellQueue();
  private final float lowest;
  private final float shelvesToAMetre;

  /** Where the first entry of each begins. */
  private final int[] shelves;

  private int[] entries = new int[1024 * ENTRY];
  private int used = ENTRY;

  /** The first of a list of entries that may be used again. */
  private int free = END;

  private int opened;

  FloodQueue(Raster heights) {
    shelves = new int[1 + heights.values().length / CELLS_TO_A_SHELF];
    lowest = heights.min();
    shelvesToAMetre = shelves.length / Math.max(1e-3f, heights.max() - lowest);
  }

  void add(int cell, float key) {
    int shelf = Math.min(shelves.length - 1, (int) ((key - lowest) * shelvesToAMetre));
    if (shelf < opened) {
      reached.add(cell, key);
      return;
    }
    int at = take();
    entries[at] = cell;
    entries[at + 1] = Float.floatToRawIntBits(key);
    entries[at + 2] = shelves[shelf];
    shelves[shelf] = at;
  }

  /** Removes the lowest cell; -1 if there is none. */
  int poll() {
    for (; reached.isEmpty(); opened++) {
      if (opened == shelves.length) {
        return -1;
      }
      for (int at = shelves[opened]; at != END; ) {
        reached.add(entries[at], Float.intBitsToFloat(entries[at + 1]));
        int next = entries[at + 2];
        entries[at + 2] = free;
        free = at;
        at = next;
      }
    }
    return reached.poll();
  }

  private int take() {
    int at = free;
    if (at != END) {
      free = entries[at + 2];
      return at;
    }
    if (used == entries.length) {
      entries = Arrays.copyOf(entries, 2 * used);
    }
    used += ENTRY;
    return used - ENTRY;
  }
}
