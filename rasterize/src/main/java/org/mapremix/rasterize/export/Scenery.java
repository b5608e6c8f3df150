package org.mapremix.rasterize.export;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/** Builds the meshes of what lies and stands on a scene's terrain. */
final class Scenery {
  /** Flat things float by this share of the terrain's spacing, or they would flicker from afar. */
  private static final double LIFT = 0.01;

  /** In metres: how far a line may be straightened. */
  private static final double TOLERANCE = 0.3;

  /** At a sharper bend than this cosine the two stretches of a ribbon are not mitred. */
  private static final double SHARPEST_MITRE = 0.3;

  /** A lake stands as high as the lowest tenth of its shore. */
  private static final double OUTLET_SHARE = 0.1;

  /** In metres: walls reach below the lowest corner, and clear the highest. */
  private static final double FOUNDATION = 1;

  private static final double LEAST_WALL = 2;

  private final GeoMap map;
  private final Terrain terrain;
  private final double lift;

  Scenery(GeoMap map, Terrain terrain) {
    this.map = map;
    this.terrain = terrain;
    lift = LIFT * terrain.spacing();
  }

  /** Level strips that reach under the coast, so that the terrain itself draws the shore. */
  Mesh sea() {
    Mesh mesh = new Mesh();
    Grid grid = map.grid();
    double cell = grid.cell();
    for (int y = 0; y < grid.height(); y++) {
      int from = 0;
      for (int x = 0; x <= grid.width(); x++) {
        if (x == grid.width() || !bySea(x, y)) {
          if (from < x) {
            mesh.floor(
                Stream.of(
                        new Coordinate(from * cell, y * cell),
                        new Coordinate(x * cell, y * cell),
                        new Coordinate(x * cell, (y + 1) * cell),
                        new Coordinate(from * cell, (y + 1) * cell))
                    .map(corner -> terrain.place(corner, lift))
                    .toList());
          }
          from = x + 1;
        }
      }
    }
    return mesh;
  }

  /** Level over a bed; the surface of a wide river follows the ground as it falls. */
  Mesh lakes() {
    Mesh mesh = new Mesh();
    for (WaterBody body : map.features().water()) {
      if (!body.sea()) {
        double[] shore =
            Arrays.stream(body.outline().getCoordinates())
                .mapToDouble(terrain::at)
                .sorted()
                .toArray();
        double level = shore[(int) (OUTLET_SHARE * shore.length)];
        Outlines.triangles(body.outline())
            .forEach(triangle -> terrain.drape(triangle, point -> level, lift, mesh));
      }
    }
    return mesh;
  }

  /** Dry beds are left out. */
  Mesh rivers() {
    Mesh mesh = new Mesh();
    for (River river : map.features().rivers()) {
      if (!river.dry()) {
        ribbon(river.line(), river.width(), /* straight= */ false, lift, mesh);
      }
    }
    return mesh;
  }

  /** Tunnels are left out. */
  Mesh roads() {
    Mesh mesh = new Mesh();
    for (Road road : map.features().roads()) {
      if (!road.tunnel()) {
        ribbon(road.line(), road.width(), road.bridge(), 2 * lift, mesh);
      }
    }
    return mesh;
  }

  /** Extrudes each footprint up to a flat roof. */
  void buildings(Mesh walls, Mesh roofs) {
    for (Building building : map.features().buildings()) {
      Polygon footprint = (Polygon) building.footprint().norm();
      DoubleSummaryStatistics ground =
          Arrays.stream(footprint.getCoordinates()).mapToDouble(terrain::at).summaryStatistics();
      double bottom = ground.getMin() - FOUNDATION;
      double top = Math.max(ground.getAverage() + building.height(), ground.getMax() + LEAST_WALL);
      for (Coordinate[] ring : Outlines.rings(footprint)) {
        for (int i = 1; i < ring.length; i++) {
          walls.face(
              List.of(
                  terrain.place(ring[i - 1], bottom),
                  terrain.place(ring[i], bottom),
                  terrain.place(ring[i], top),
                  terrain.place(ring[i - 1], top)));
        }
      }
      for (List<Coordinate> triangle : Outlines.triangles(footprint)) {
        roofs.floor(triangle.stream().map(corner -> terrain.place(corner, top)).toList());
      }
    }
  }

  private boolean bySea(int x, int y) {
    for (int i = 0; i < 9; i++) {
      if (map.water().clamped(x + i % 3 - 1, y + i / 3 - 1) == Water.SEA) {
        return true;
      }
    }
    return false;
  }

  /** A straight ribbon keeps an even slope from end to end, as a bridge does. */
  private void ribbon(LineString line, double width, boolean straight, double above, Mesh mesh) {
    Geometry simple = DouglasPeuckerSimplifier.simplify(line, TOLERANCE);
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(simple.getCoordinates());
    if (points.length < 2) {
      return;
    }
    double start = Math.max(0, terrain.at(points[0]));
    double slope =
        (Math.max(0, terrain.at(points[points.length - 1])) - start) / simple.getLength();
    double covered = 0;
    for (int i = 1; i < points.length; i++) {
      LineSegment stretch = new LineSegment(points[i - 1], points[i]);
      double first = start + slope * covered;
      double rise = slope * stretch.getLength();
      terrain.drape(
          quadrangle(points, i, width / 2),
          point ->
              straight ? first + rise * stretch.projectionFactor(point) : Double.NEGATIVE_INFINITY,
          above,
          mesh);
      covered += stretch.getLength();
    }
  }

  /** The stretch that ends at point {@code i}. It is convex, so a very short one is not mitred. */
  private static List<Coordinate> quadrangle(Coordinate[] points, int i, double half) {
    Vector2D along = direction(points, i);
    Vector2D start = mitre(along, direction(points, Math.max(1, i - 1))).multiply(half);
    Vector2D end =
        mitre(along, direction(points, Math.min(points.length - 1, i + 1))).multiply(half);
    if (Math.abs(start.subtract(end).dot(along)) >= points[i - 1].distance(points[i])) {
      start = mitre(along, along).multiply(half);
      end = start;
    }
    return List.of(
        start.translate(points[i - 1]),
        end.translate(points[i]),
        end.negate().translate(points[i]),
        start.negate().translate(points[i - 1]));
  }

  private static Vector2D direction(Coordinate[] points, int i) {
    return Vector2D.create(points[i - 1], points[i]).normalize();
  }

  /** From the centre line to the edge of a ribbon two units wide, where two stretches meet. */
  private static Vector2D mitre(Vector2D along, Vector2D other) {
    double cosine = along.dot(other);
    return (cosine < SHARPEST_MITRE ? along : along.add(other).divide(1 + cosine))
        .rotateByQuarterCircle(1);
  }
}
