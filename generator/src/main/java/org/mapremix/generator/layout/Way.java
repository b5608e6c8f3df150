package org.mapremix.generator.layout;

import org.mapremix.core.feature.RoadClass;

/**
 * What kind of road a segment of the network is.
 *
 * @param drawn whether it answers a stroke of the sketch
 */
public record Way(RoadClass roadClass, boolean drawn, boolean tunnel) {
  public static Way of(RoadClass roadClass) {
    return new Way(roadClass, false, false);
  }

  public Way underground() {
    return new Way(roadClass, drawn, true);
  }

  /** This way once it also carries {@code other}: the greater class, and drawn if either is. */
  public Way carrying(Way other) {
    RoadClass greater = other.roadClass.compareTo(roadClass) < 0 ? other.roadClass : roadClass;
    return new Way(greater, drawn || other.drawn, tunnel);
  }
}
