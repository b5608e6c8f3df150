package org.mapremix.rasterize.export.scene;

import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.map.GeoMap;

/** The ground that things are stood on. */
interface Heights {
  /** The map's own, bilinear between the centres of its cells. */
  static Heights of(GeoMap map) {
    double cell = map.grid().cell();
    return (x, y) -> map.height().sample(x / cell, y / cell);
  }

  /** Metres above the sea, at a point in map metres. */
  double at(double x, double y);

  default double at(Coordinate point) {
    return at(point.x, point.y);
  }
}
