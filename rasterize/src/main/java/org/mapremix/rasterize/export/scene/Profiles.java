package org.mapremix.rasterize.export.scene;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.mapremix.core.feature.River;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/** Gives the centre lines of roads and rivers their heights, at points at most a cell apart. */
final class Profiles {
  /** Water fills this share of a bed's depth, but no less and no more than these metres. */
  private static final double FULLNESS = 0.5;

  private static final double SHALLOWEST = 0.08;
  private static final double DEEPEST = 1.5;

  /** The least depth grows with the width, up to that of a wide river. */
  private static final double DEPTH_PER_WIDTH = 0.015;

  private static final double WIDE = 15;

  /** In metres: one surface keeps this clear of another. */
  static final double CLEARANCE = 0.02;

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
  Coordinate[] of(Route road) {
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
        // At game scale the ground is level across a bridge's ends, and banks may rise beside it.
        Vector2D aside = Lines.aside(points, i).multiply(grid.isGameScale() ? 0 : road.width() / 2);
        for (int side = -1; side <= 1; side++) {
          points[i].z = Math.max(points[i].z, ground.at(aside.multiply(side).translate(points[i])));
        }
        points[i].z += CLEARANCE;
      }
    }
    return points;
  }

  /**
   * The water's surface. At game scale it stands between the bed and the lower bank, and is held
   * back as far as the banks allow, so that it does not rise downstream. A road that is banked
   * across the bed does not count: the water runs under it.
   */
  Coordinate[] of(River river) {
    Coordinate[] points = Lines.stations(river.line(), grid.cell());
    if (points.length < 2) {
      return new Coordinate[0];
    }
    for (int i = 0; i < points.length; i++) {
      points[i].z = Math.max(0, ground.at(points[i]));
      if (grid.isGameScale() && i > 0 && isByRoad(points[i])) {
        points[i].z = Math.min(points[i].z, points[i - 1].z);
      }
    }
    double least = SHALLOWEST + DEPTH_PER_WIDTH * Math.min(WIDE, river.width());
    double downstream = 0;
    for (int i = points.length - 1; i >= 0 && grid.isGameScale(); i--) {
      double bed = points[i].z;
      Vector2D aside = Lines.aside(points, i).multiply(river.width() / 2 + grid.cell());
      double bank =
          Math.min(
              ground.at(aside.translate(points[i])),
              ground.at(aside.negate().translate(points[i])));
      double depth = isByRoad(points[i]) ? 0 : Math.min(DEEPEST, FULLNESS * (bank - bed));
      points[i].z = Math.max(bed + Math.max(least, depth), Math.min(downstream, bank));
      downstream = points[i].z;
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
