package org.mapremix.core.feature;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.mapremix.core.Internal;

/** Makes the project's geometries, all from one factory. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  public static LineString line(List<Coordinate> points) {
    return FACTORY.createLineString(points.toArray(Coordinate[]::new));
  }

  /** The polygons among a geometry's parts, leaving out empty ones. */
  public static List<Polygon> polygons(Geometry geometry) {
    List<?> parts = PolygonExtracter.getPolygons(geometry);
    return parts.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  /** Without the lines that slivers collapse to in one overlay, and that the next would refuse. */
  @Internal
  public static Geometry polygonal(Geometry geometry) {
    return geometry instanceof Polygonal
        ? geometry
        : FACTORY.createMultiPolygon(polygons(geometry).toArray(Polygon[]::new));
  }

  /** A line through x0, y0, x1, y1 and so on. */
  public static LineString line(double... xy) {
    return line(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
            .toList());
  }
}
