package org.mapremix.rasterize.export.scene;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/** Gives the centre lines of roads and rivers their heights, at points at most a cell apart. */
final class Profiles {
  /** Water fills this share of a bed's depth, but no less and no more than these metres. */
  private static final double FULLNESS = 0.6;

  private static final double SHALLOWEST = 0.08;
  private static final double DEEPEST = 1.5;

  /** In metres: a deck keeps this clear of the ground, and of the sea. */
  private static final double CLEARANCE = 0.02;

  private final GeoMap map;
  private final Grid grid;
  private final Heights ground;

  Profiles(GeoMap map, Heights ground) {
    this.map = map;
    this.ground = ground;
    grid = map.grid();
  }

  /**
   * A road follows the ground. A bridge or a tunnel runs straight between the ground's heights at
   * its ends, but a bridge climbs over ground that stands in its way.
   */
  Coordinate[] of(Road road) {
    boolean straight = road.bridge() || road.tunnel();
    Coordinate[] points =
        Lines.stations(road.line(), road.bridge() ? grid.cell() / 4 : grid.cell());
    if (points.length < 2) {
      return new Coordinate[0];
    }
    double start = Math.max(0, ground.at(points[0]));
    double slope =
        (Math.max(0, ground.at(points[points.length - 1])) - start) / road.line().getLength();
    double covered = 0;
    for (int i = 0; i < points.length; i++) {
      covered += points[i].distance(points[Math.max(0, i - 1)]);
      points[i].z = straight ? start + slope * covered : ground.at(points[i]);
      if (road.bridge()) {
        points[i].z = Math.max(points[i].z, ground.at(points[i])) + CLEARANCE;
      }
    }
    return points;
  }

  /**
   * The water's surface. At game scale it stands between the bed and the lower bank, and does not
   * rise downstream unless the bed does; a road that is banked across the bed does not count.
   */
  Coordinate[] of(River river) {
    Coordinate[] points = Lines.stations(river.line(), grid.cell());
    if (points.length < 2) {
      return new Coordinate[0];
    }
    double level = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      double bed = ground.at(points[i]);
      if (!grid.isGameScale()) {
        level = bed;
      } else if (i == 0 || !isByRoad(points[i])) {
        Vector2D aside = Lines.aside(points, i).multiply(river.width() / 2 + grid.cell());
        double bank =
            Math.min(
                ground.at(aside.translate(points[i])),
                ground.at(aside.negate().translate(points[i])));
        double full = bed + Math.min(DEEPEST, FULLNESS * (bank - bed));
        level = Math.max(bed + SHALLOWEST, Math.min(level, full));
      } else {
        level = Math.min(level, bed + DEEPEST);
      }
      points[i].z = Math.max(CLEARANCE, level);
    }
    return points;
  }

  private boolean isByRoad(Coordinate point) {
    int column = (int) (point.x / grid.cell());
    int row = (int) (point.y / grid.cell());
    for (int i = 0; i < 9; i++) {
      if (map.coverage().roads().clamped(column + i % 3 - 1, row + i / 3 - 1) > 0) {
        return true;
      }
    }
    return false;
  }
}
