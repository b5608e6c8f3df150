package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Shapes;

/** Takes polygons apart into rings and triangles, and joins them. */
@Internal
public final class Polygons {
  private Polygons() {}

  /** Of a polygon: the shell and then the holes, each closed. */
  public static List<Coordinate[]> rings(Geometry shape) {
    Polygon polygon = (Polygon) shape;
    return IntStream.range(-1, polygon.getNumInteriorRing())
        .mapToObj(i -> i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i))
        .map(LineString::getCoordinates)
        .toList();
  }

  static Geometry union(List<? extends Geometry> shapes) {
    return OverlayNGRobust.union(List.<Geometry>copyOf(shapes), Shapes.FACTORY);
  }

  /** Of a flat polygon whose front is upward. They keep its heights, and its front. */
  static List<List<Coordinate>> convexParts(List<Coordinate> corners) {
    int count = corners.size();
    boolean convex = true;
    for (int i = 0; i < count; i++) {
      List<Coordinate> bend =
          List.of(corners.get(i), corners.get((i + 1) % count), corners.get((i + 2) % count));
      convex &= Mesh.normal(bend).getZ() >= 0;
    }
    if (convex) {
      return List.of(corners);
    }
    List<Coordinate> ring = new ArrayList<>(corners);
    ring.add(corners.get(0));
    Polygon outline = Shapes.FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
    return triangles(outline).stream()
        .filter(triangle -> triangle.stream().noneMatch(corner -> Double.isNaN(corner.z)))
        .map(Mesh::upward)
        .toList();
  }

  /** Three corners each. Where ear clipping fails on a tangled outline, they only come close. */
  static List<List<Coordinate>> triangles(Polygon polygon) {
    Geometry sound = polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    List<Polygon> triangles;
    try {
      triangles = Shapes.polygons(PolygonTriangulator.triangulate(sound));
    } catch (IllegalStateException noEar) {
      DelaunayTriangulationBuilder hull = new DelaunayTriangulationBuilder();
      hull.setSites(sound);
      IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(sound);
      triangles =
          Shapes.polygons(hull.getTriangles(Shapes.FACTORY)).stream()
              .filter(
                  part -> inside.locate(part.getCentroid().getCoordinate()) != Location.EXTERIOR)
              .toList();
    }
    return triangles.stream().map(part -> List.of(part.getCoordinates()).subList(0, 3)).toList();
  }
}
