package org.mapremix.ingest.osm;

import org.mapremix.core.BadInputException;

/** Overpass reports a failure in a remark, after whatever data it had found by then. */
final class Remark {
  /** Characters that are shown. */
  static final int LONGEST = 500;

  private Remark() {}

  static void requireNoFailure(String remark, boolean anyObject) {
    String text =
        remark.substring(0, Math.min(LONGEST, remark.length())).strip().replaceAll("\\s+", " ");
    if (text.contains("error") || (!anyObject && !text.isEmpty())) {
      throw new BadInputException("the server that wrote it reported: " + text);
    }
  }
}
