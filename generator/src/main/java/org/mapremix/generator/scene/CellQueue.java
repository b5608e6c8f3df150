package org.mapremix.generator.scene;

import java.util.Arrays;

/**
 * A binary min-heap of cell indices. Equal keys come out in an order that depends only on the calls
 * made.
 */
public final class CellQueue {
  /** Each is a key's {@link #rank} above a cell. */
  private long[] entries = new long[1024];

  private int size;

  public void add(int cell, float key) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    int rank = rank(Float.floatToRawIntBits(key + 0f));
    int at = size++;
    for (; at > 0 && entries[(at - 1) / 2] >> 32 > rank; at = (at - 1) / 2) {
      entries[at] = entries[(at - 1) / 2];
    }
    entries[at] = (long) rank << 32 | Integer.toUnsignedLong(cell);
  }

  /** Removes the cell with the least key. The queue must not be empty. */
  public int poll() {
    long[] heap = entries;
    int least = (int) heap[0];
    long last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      // No processor can guess which child is the less, so this takes it without a branch.
      child += (int) (((heap[child + 1] >> 32) - (heap[child] >> 32)) >>> 63);
      if (heap[child] >> 32 >= last >> 32) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return least;
  }

  /** The least key. The queue must not be empty. */
  public float peekKey() {
    return Float.intBitsToFloat(rank((int) (entries[0] >> 32)));
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Turns a float's bits into a number that sorts as the float does, and back. */
  private static int rank(int bits) {
    return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
  }
}
