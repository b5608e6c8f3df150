package org.mapremix.generator.earthworks;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.generator.layout.Vec;

/** The level ground under a house, and an apron round it. A courtyard is part of it. */
final class Pad implements Platform {
  private final Coordinate[] ring;
  private final Envelope box;
  private final double level;
  private final double apron;

  /** {@code apron} is in metres. */
  Pad(Polygon footprint, double level, double apron) {
    ring = footprint.getExteriorRing().getCoordinates();
    box = new Envelope(footprint.getEnvelopeInternal());
    box.expandBy(apron);
    this.level = level;
    this.apron = apron;
  }

  double level() {
    return level;
  }

  /** The corners, and points between them that are at most {@code spacing} metres apart. */
  List<Vec> outline(double spacing) {
    List<Vec> points = new ArrayList<>();
    for (int i = 1; i < ring.length; i++) {
      int pieces = Stations.pieces(ring[i - 1].distance(ring[i]) / spacing);
      for (int k = 0; k < pieces; k++) {
        points.add(Vec.of(ring[i - 1]).towards(Vec.of(ring[i]), k / (double) pieces));
      }
    }
    return points;
  }

  @Override
  public Envelope box() {
    return box;
  }

  @Override
  public void probe(double x, double y, Probe probe) {
    double least = Double.POSITIVE_INFINITY;
    boolean inside = false;
    for (int i = 1; i < ring.length; i++) {
      double dx = ring[i].x - ring[i - 1].x;
      double dy = ring[i].y - ring[i - 1].y;
      double east = x - ring[i - 1].x;
      double south = y - ring[i - 1].y;
      inside ^= (ring[i - 1].y > y) != (ring[i].y > y) && east < dx * south / dy;
      double share = (east * dx + south * dy) / (dx * dx + dy * dy + 1e-12);
      share = share < 0 ? 0 : share > 1 ? 1 : share;
      east -= share * dx;
      south -= share * dy;
      double squared = east * east + south * south;
      if (squared < least) {
        least = squared;
      }
    }
    probe.level = level;
    probe.beyond = (inside ? -1 : 1) * Math.sqrt(least) - apron;
    probe.abreast = true;
  }
}
