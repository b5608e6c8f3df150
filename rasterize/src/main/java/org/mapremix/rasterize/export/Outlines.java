package org.mapremix.rasterize.export;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.mapremix.core.feature.Shapes;

/** Takes polygons apart into rings and triangles. */
final class Outlines {
  private Outlines() {}

  /** The shell and then the holes, each closed. */
  static List<Coordinate[]> rings(Polygon polygon) {
    return IntStream.range(-1, polygon.getNumInteriorRing())
        .mapToObj(i -> i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i))
        .map(LineString::getCoordinates)
        .toList();
  }

  /** Three corners each. Where ear clipping fails on a tangled outline, they only come close. */
  static List<List<Coordinate>> triangles(Polygon polygon) {
    Geometry sound = polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    List<Polygon> triangles;
    try {
      triangles = Shapes.polygons(ConstrainedDelaunayTriangulator.triangulate(sound));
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
