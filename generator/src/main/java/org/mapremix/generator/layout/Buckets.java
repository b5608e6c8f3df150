package org.mapremix.generator.layout;

import java.util.Arrays;

/**
 * A spatial hash of numbered boxes that can grow between queries. A query finds every box that
 * meets it, each once and in a fixed order, and may find others too. For one thread.
 */
public final class Buckets {
  /** The table wraps around after this many buckets, which bounds its size on any map. */
  private static final int MOST_ON_A_SIDE = 2048;

  private final double perMetre;
  private final int side;
  private final int[] first;
  private int[] next = new int[256];
  private int[] item = new int[256];
  private int entries = 1;
  private int[] seenBy = new int[256];
  private int query;
  private int[] found = new int[64];

  /** Buckets {@code size} metres wide, for boxes that lie within about {@code extent} metres. */
  public Buckets(double size, double extent) {
    perMetre = 1 / size;
    side = Integer.highestOneBit(2 * (int) Math.min(MOST_ON_A_SIDE, extent / size + 2) - 1);
    first = new int[side * side];
  }

  /** Files {@code id}, a small number from 0 up, under the box with these opposite corners. */
  public void add(int id, double x0, double y0, double x1, double y1) {
    if (id >= seenBy.length) {
      seenBy = Arrays.copyOf(seenBy, 2 * id);
    }
    for (int row = bucket(Math.min(y0, y1)); row <= bucket(Math.max(y0, y1)); row++) {
      for (int column = bucket(Math.min(x0, x1)); column <= bucket(Math.max(x0, x1)); column++) {
        if (entries == next.length) {
          next = Arrays.copyOf(next, 2 * entries);
          item = Arrays.copyOf(item, 2 * entries);
        }
        item[entries] = id;
        next[entries] = first[slot(column, row)];
        first[slot(column, row)] = entries++;
      }
    }
  }

  /** Counts the boxes about a point; {@link #found} gives them until the next query. */
  public int around(double x, double y, double reach) {
    return within(x - reach, y - reach, x + reach, y + reach);
  }

  /** Like {@link #around}, for the box with these opposite corners. */
  public int within(double x0, double y0, double x1, double y1) {
    query++;
    int count = 0;
    int left = bucket(Math.min(x0, x1));
    int right = bucket(Math.max(x0, x1));
    int bottom = bucket(Math.max(y0, y1));
    for (int row = bucket(Math.min(y0, y1)); row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        for (int entry = first[slot(column, row)]; entry != 0; entry = next[entry]) {
          if (seenBy[item[entry]] != query) {
            seenBy[item[entry]] = query;
            if (count == found.length) {
              found = Arrays.copyOf(found, 2 * count);
            }
            found[count++] = item[entry];
          }
        }
      }
    }
    return count;
  }

  public int found(int index) {
    return found[index];
  }

  private int bucket(double metres) {
    return (int) Math.floor(metres * perMetre);
  }

  private int slot(int column, int row) {
    return (row & (side - 1)) * side + (column & (side - 1));
  }
}
