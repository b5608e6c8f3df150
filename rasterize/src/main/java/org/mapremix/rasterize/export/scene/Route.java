package org.mapremix.rasterize.export.scene;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Track;
import org.mapremix.core.map.GeoMap;

/**
 * A road, a railway or a track, as far as a scene treats them alike.
 *
 * @param kind a road's class, {@code railway} or {@code track}
 */
record Route(String kind, LineString line, double width, boolean bridge, boolean tunnel) {
  static List<Route> roads(GeoMap map) {
    return map.features().roads().stream()
        .map(
            road ->
                new Route(
                    road.roadClass().tag(),
                    road.line(),
                    road.width(),
                    road.bridge(),
                    road.tunnel()))
        .toList();
  }

  static List<Route> railways(GeoMap map) {
    return map.features().railways().stream()
        .map(rail -> new Route("railway", rail.line(), Railway.WIDTH, rail.bridge(), rail.tunnel()))
        .toList();
  }

  static List<Route> tracks(GeoMap map) {
    return map.features().tracks().stream()
        .map(track -> new Route("track", track.line(), Track.WIDTH, false, false))
        .toList();
  }
}
