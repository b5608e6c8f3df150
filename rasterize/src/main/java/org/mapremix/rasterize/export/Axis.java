package org.mapremix.rasterize.export;

/**
 * Evenly spaced samples along one side of a map.
 *
 * @param first cells from the map's west or north edge to the first sample
 * @param step cells between samples
 */
record Axis(double first, double step, int count) {
  /** From edge to edge, unless there is a sample for each cell: then each lies on its centre. */
  static Axis spanning(int cells, int count) {
    return cells == count ? new Axis(0.5, 1, count) : new Axis(0, cells / (count - 1.0), count);
  }

  /** In cells. */
  double at(int sample) {
    return first + step * sample;
  }

  /** Cells from the first sample to the last. */
  double length() {
    return step * (count - 1);
  }

  Axis part(int from, int samples) {
    return new Axis(at(from), step, samples);
  }

  /** The midpoints between the samples: the pixels of a picture stretched from first to last. */
  Axis between() {
    return new Axis(first + step / 2, step, count - 1);
  }
}
