package org.mapremix.generator.scene;

import java.util.Arrays;

/**
 * A binary min-heap of cell indices. Equal keys come out in an order that depends only on the calls
 * made.
 */
public final class CellQueue {
  private int[] cells = new int[1024];
  private float[] keys = new float[1024];
  private int size;

  public void add(int cell, float key) {
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int at = size++;
    while (at > 0 && keys[(at - 1) / 2] > key) {
      at = pull((at - 1) / 2, at);
    }
    cells[at] = cell;
    keys[at] = key;
  }

  /** Removes the cell with the least key. The queue must not be empty. */
  public int poll() {
    int least = cells[0];
    float key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      at = pull(child, at);
    }
    pull(size, at);
    return least;
  }

  /** The least key. The queue must not be empty. */
  public float peekKey() {
    return keys[0];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  private int pull(int from, int to) {
    cells[to] = cells[from];
    keys[to] = keys[from];
    return from;
  }
}
