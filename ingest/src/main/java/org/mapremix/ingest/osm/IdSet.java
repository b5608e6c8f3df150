package org.mapremix.ingest.osm;

import com.carrotsearch.hppc.LongLongHashMap;

/** A set of OSM ids as a sparse bitmap: objects drawn together have neighbouring ids. */
final class IdSet {
  private static final int WORD_BITS = 6;

  private final LongLongHashMap words = new LongLongHashMap();
  private long size;

  /** Returns whether the id is new. */
  boolean add(long id) {
    long word = words.get(id >> WORD_BITS);
    if ((word & bit(id)) != 0) {
      return false;
    }
    words.put(id >> WORD_BITS, word | bit(id));
    size++;
    return true;
  }

  void addAll(long[] ids) {
    for (long id : ids) {
      add(id);
    }
  }

  boolean contains(long id) {
    return (words.get(id >> WORD_BITS) & bit(id)) != 0;
  }

  boolean containsAny(long[] ids) {
    for (long id : ids) {
      if (contains(id)) {
        return true;
      }
    }
    return false;
  }

  long size() {
    return size;
  }

  private static long bit(long id) {
    return 1L << (id & (Long.SIZE - 1));
  }
}
