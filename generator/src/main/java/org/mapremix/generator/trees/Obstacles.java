package org.mapremix.generator.trees;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Track;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;

/** How far places are from roads, walls and water, in metres. For one thread. */
final class Obstacles {
  /** Nothing is seen beyond this many metres, which is then given as the distance. */
  static final double SIGHT = 12;

  /** The width of the strip that is left unplanted over a tunnel, so that its mouths are open. */
  private static final double OVER_TUNNEL = 1.5;

  /** The width of the strip that is kept clear along a railway. */
  private static final double RAIL_CLEARING = 2 * Railway.WIDTH;

  private final GeoMap map;
  private final Envelope area;
  private final Segments roads;
  private final Segments walls;
  private final Segments rivers;
  private final Raster fromWater;

  Obstacles(GeoMap map) {
    this.map = map;
    Grid grid = map.grid();
    area = new Envelope(0, grid.widthMetres(), 0, grid.heightMetres());
    double extent = Math.max(area.getWidth(), area.getHeight());
    roads = new Segments(extent);
    walls = new Segments(extent);
    rivers = new Segments(extent);
    for (Road road : map.features().roads()) {
      add(roads, road.line(), road.tunnel() ? OVER_TUNNEL : road.width());
    }
    for (Railway railway : map.features().railways()) {
      add(roads, railway.line(), railway.tunnel() ? OVER_TUNNEL : RAIL_CLEARING);
    }
    map.features().tracks().forEach(track -> add(roads, track.line(), Track.WIDTH));
    for (Building house : map.features().buildings()) {
      add(walls, house.footprint().getExteriorRing(), 0);
    }
    for (River river : map.features().rivers()) {
      add(rivers, river.line(), river.width());
    }
    fromWater =
        DistanceTransform.to(
            grid.width(), grid.height(), cell -> map.water().values()[cell] != Water.LAND);
  }

  /** To the edge of a road, a track or a railway; negative on it. */
  double toRoad(Vec place) {
    return distance(roads, place);
  }

  /** 0 in a house. */
  double toWall(Vec place) {
    double cell = map.grid().cell();
    boolean roofed =
        map.coverage().buildings().clamped((int) (place.x() / cell), (int) (place.y() / cell))
            > 127;
    return roofed ? 0 : distance(walls, place);
  }

  /** To the water's edge; negative in it. */
  double toRiver(Vec place) {
    return distance(rivers, place);
  }

  /** To a lake or the sea; negative in it. */
  double toShore(Vec place) {
    double cell = map.grid().cell();
    return Math.min(SIGHT, (fromWater.sample(place.x() / cell, place.y() / cell) - 0.5) * cell);
  }

  private void add(Segments segments, Geometry line, double width) {
    Envelope box = new Envelope(line.getEnvelopeInternal());
    box.expandBy(SIGHT + width);
    if (!area.intersects(box)) {
      return;
    }
    Coordinate[] points = line.getCoordinates();
    for (int i = 1; i < points.length; i++) {
      box.init(points[i - 1], points[i]);
      box.expandBy(SIGHT + width);
      if (area.intersects(box)) {
        segments.add(Vec.of(points[i - 1]), Vec.of(points[i]), width);
      }
    }
  }

  private static double distance(Segments segments, Vec place) {
    return segments
        .nearest(place, SIGHT)
        .map(hit -> hit.distance() - segments.width(hit.segment()) / 2)
        .orElse(SIGHT);
  }
}
