package org.mapremix.ingest.osm;

/** A hash table from long to long without boxing. The value 0 stands for "absent". */
final class IdMap {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** Keys and their values, side by side. */
  private long[] slots = new long[1 << 8];

  private int size;

  long get(long key) {
    return slots[find(key) + 1];
  }

  /** The value must not be 0. */
  void put(long key, long value) {
    int at = find(key);
    size += slots[at + 1] == 0 ? 1 : 0;
    slots[at] = key;
    slots[at + 1] = value;
    if (size > slots.length / 3) {
      grow();
    }
  }

  private int find(long key) {
    int mask = slots.length - 2;
    int at = (int) ((key * GOLDEN_RATIO) >>> Integer.SIZE) & mask;
    while (slots[at + 1] != 0 && slots[at] != key) {
      at = (at + 2) & mask;
    }
    return at;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    size = 0;
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        put(old[at], old[at + 1]);
      }
    }
  }
}
