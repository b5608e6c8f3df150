package org.mapremix.rasterize.region;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/** Pieces of coastline cut at a grid's edge. Seen on the map, land is on their left. */
final class Coastline {
  /** In cells: how far to its side a piece marks the sea or the land. */
  private static final double SHORE_OFFSET = 0.75;

  private final List<LineString> pieces;
  private final Grid grid;
  private final Set<LineSegment> segments = new HashSet<>();

  Coastline(List<LineString> pieces, Grid grid) {
    this.pieces = pieces;
    this.grid = grid;
    for (LineString piece : pieces) {
      for (int i = 1; i < piece.getNumPoints(); i++) {
        segments.add(new LineSegment(piece.getCoordinateN(i - 1), piece.getCoordinateN(i)));
      }
    }
  }

  /** Whether every piece runs on into another or off the grid, so that land and sea are parted. */
  boolean complete() {
    return looseEnds().isEmpty();
  }

  /** Distance in cells to the nearest place where the coastline breaks off. */
  Raster distanceToLooseEnd() {
    BitSet ends = new BitSet();
    looseEnds().forEach(end -> mark(end, ends));
    return DistanceTransform.to(grid.width(), grid.height(), ends::get);
  }

  private List<Coordinate> looseEnds() {
    Map<Coordinate, Integer> balance = new HashMap<>();
    for (LineString piece : pieces) {
      balance.merge(piece.getCoordinateN(0), 1, Integer::sum);
      balance.merge(piece.getCoordinateN(piece.getNumPoints() - 1), -1, Integer::sum);
    }
    return balance.keySet().stream().filter(end -> balance.get(end) != 0 && !onEdge(end)).toList();
  }

  /** The faces between a complete coastline and the grid's edge that lie on its right. */
  List<Polygon> sea() {
    List<Geometry> lines = new ArrayList<>(pieces);
    Envelope frame = new Envelope(0, grid.widthMetres(), 0, grid.heightMetres());
    lines.add(Shapes.FACTORY.toGeometry(frame).getBoundary());
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(lines));
    return Shapes.polygons(faces.getGeometry().norm()).stream().filter(this::isSea).toList();
  }

  /** Distance in cells to the nearest cell just off the coast, on the sea's side or the land's. */
  Raster distanceToShore(boolean seaSide) {
    BitSet shore = new BitSet();
    double offset = SHORE_OFFSET * grid.cell() * (seaSide ? 1 : -1);
    for (LineSegment segment : segments) {
      int steps = (int) Math.ceil(2 * segment.getLength() / grid.cell());
      for (int i = 0; i < steps; i++) {
        mark(segment.pointAlongOffset((i + 0.5) / steps, offset), shore);
      }
    }
    return DistanceTransform.to(grid.width(), grid.height(), shore::get);
  }

  /** With y running south, a normalised polygon's rings have it on their left as seen on a map. */
  private boolean isSea(Polygon normal) {
    double seaOverLand = 0;
    for (int ring = -1; ring < normal.getNumInteriorRing(); ring++) {
      Coordinate[] points =
          (ring < 0 ? normal.getExteriorRing() : normal.getInteriorRingN(ring)).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        LineSegment edge = new LineSegment(points[i - 1], points[i]);
        seaOverLand -= segments.contains(edge) ? edge.getLength() : 0;
        edge.reverse();
        seaOverLand += segments.contains(edge) ? edge.getLength() : 0;
      }
    }
    return seaOverLand > 0;
  }

  private void mark(Coordinate point, BitSet cells) {
    int x = (int) Math.floor(point.x / grid.cell());
    int y = (int) Math.floor(point.y / grid.cell());
    if (x >= 0 && y >= 0 && x < grid.width() && y < grid.height()) {
      cells.set(y * grid.width() + x);
    }
  }

  private boolean onEdge(Coordinate point) {
    return point.x == 0
        || point.y == 0
        || point.x == grid.widthMetres()
        || point.y == grid.heightMetres();
  }
}
