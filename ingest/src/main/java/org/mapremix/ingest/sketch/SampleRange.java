package org.mapremix.ingest.sketch;

/**
 * Black and white for floats and signed numbers, which have none of their own: 0 and 1 if all the
 * samples fit between those, else the least and the greatest.
 */
final class SampleRange {
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** The range of whole numbers from 0 up. */
  static SampleRange upTo(int white) {
    SampleRange range = new SampleRange();
    range.include(0);
    range.include(white);
    return range;
  }

  /** Passes over what is not a finite number. */
  void include(float sample) {
    if (Float.isFinite(sample)) {
      least = Math.min(least, sample);
      greatest = Math.max(greatest, sample);
    }
  }

  /** From 0 for black to 1 for white; 0 for what is not a finite number. */
  float share(float sample) {
    if (!Float.isFinite(sample)) {
      return 0;
    }
    if (least >= 0 && greatest <= 1) {
      return sample;
    }
    return greatest > least ? (float) ((sample - least) / (greatest - least)) : 0;
  }
}
