package org.mapremix.generator.roads;

import java.util.List;
import org.mapremix.generator.layout.Vec;

/** A way found by the {@link Router}, partly on old roads and partly across country. */
record Route(List<Stop> stops) {
  /** The rise per metre above which a road is too steep. */
  static final double STEEP = 0.145;

  /**
   * @param node of the network, or {@code RoadNetwork.NONE} in open country
   * @param byRoad whether the stop is reached from the one before on an old road
   */
  record Stop(Vec place, double height, int node, boolean byRoad) {}

  /** Metres that would have to be built. */
  double newLength() {
    return newLengthSteeperThan(-1);
  }

  double newLengthSteeperThan(double grade) {
    double length = 0;
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      Stop to = stops.get(i);
      double run = from.place().distance(to.place());
      length += !to.byRoad() && Math.abs(to.height() - from.height()) > grade * run ? run : 0;
    }
    return length;
  }

  /** The share of the new road that would be too steep. */
  double steepShare() {
    return newLengthSteeperThan(STEEP) / Math.max(1, newLength());
  }
}
