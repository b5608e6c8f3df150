package org.mapremix.ingest.dem;

import java.util.Arrays;
import java.util.Optional;

/** Evenly spaced columns or rows, from the centre of the first to that of the last. */
record XyzAxis(double first, double step, int count) {
  /** In cells: how far a point may lie from a centre, since coordinates are written rounded. */
  private static final double OFF_CENTRE = 0.1;

  /** Places closer than this share of the whole span differ only by the error of arithmetic. */
  private static final double SAME_PLACE = 1e-7;

  /** The axis that all the places lie on, perhaps with gaps; empty if they lie on none. */
  static Optional<XyzAxis> through(double[] unsorted) {
    double[] places = Arrays.stream(unsorted).sorted().toArray();
    double span = places[places.length - 1] - places[0];
    double[] gaps = new double[places.length - 1];
    Arrays.setAll(gaps, i -> places[i + 1] - places[i]);
    double least = Arrays.stream(gaps).filter(gap -> gap > SAME_PLACE * span).min().orElse(0);
    // The mean of the single steps is more exact than any one of them.
    double single =
        Arrays.stream(gaps).filter(gap -> Math.rint(gap / least) == 1).average().orElse(0);
    double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / single)).sum();
    if (!(steps >= 1 && steps < GridHeader.MAX_SIDE)) {
      return Optional.empty();
    }
    XyzAxis axis = new XyzAxis(places[0], span / steps, (int) steps + 1);
    return Optional.of(axis).filter(any -> Arrays.stream(places).allMatch(axis::isCentre));
  }

  int index(double place) {
    return (int) Math.rint((place - first) / step);
  }

  private boolean isCentre(double place) {
    return Math.abs((place - first) / step - index(place)) <= OFF_CENTRE;
  }
}
