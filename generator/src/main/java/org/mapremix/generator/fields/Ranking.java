package org.mapremix.generator.fields;

import java.util.OptionalDouble;
import java.util.TreeMap;

/** Measures how well scores tell cells that have a feature from cells that do not. */
final class Ranking {
  private final TreeMap<Float, long[]> absentAndPresent = new TreeMap<>();

  void add(float score, boolean present) {
    absentAndPresent.computeIfAbsent(score, unseen -> new long[2])[present ? 1 : 0]++;
  }

  /**
   * The chance that a cell with the feature outscores one without, ties counting half: the area
   * under the ROC curve. Empty unless both kinds were seen.
   */
  OptionalDouble auc() {
    double absent = 0;
    double present = 0;
    double wins = 0;
    for (long[] counts : absentAndPresent.values()) {
      wins += counts[1] * (absent + counts[0] / 2.0);
      absent += counts[0];
      present += counts[1];
    }
    return absent * present == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(wins / (absent * present));
  }
}
