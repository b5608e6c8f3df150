package org.mapremix.generator.names;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.map.GeoMap;

/** Finds a map's lakes and islands, which are ranked by area. */
final class Shores {
  /** Cells of the smallest that has a name. */
  private static final int LEAST_CELLS = 30;

  private Shores() {}

  static List<Landmark> lakes(GeoMap map) {
    return areas(
        map,
        PlaceKind.LAKE,
        map.features().water().stream().filter(body -> !body.sea()).map(WaterBody::outline));
  }

  /** Land that reaches the map's edge may be a mainland, and is left out. */
  static List<Landmark> islands(GeoMap map) {
    return areas(
        map,
        PlaceKind.ISLAND,
        map.features().water().stream()
            .map(WaterBody::outline)
            .flatMap(
                water ->
                    IntStream.range(0, water.getNumInteriorRing())
                        .mapToObj(i -> Shapes.FACTORY.createPolygon(water.getInteriorRingN(i)))));
  }

  private static List<Landmark> areas(GeoMap map, PlaceKind kind, Stream<Polygon> outlines) {
    double cell = map.grid().cell();
    return outlines
        .filter(outline -> outline.getArea() >= LEAST_CELLS * cell * cell)
        .map(
            outline ->
                Landmark.of(
                    map,
                    kind,
                    outline.getInteriorPoint().getCoordinate(),
                    outline.getArea(),
                    point -> SimplePointInAreaLocator.isContained(point, outline)))
        .toList();
  }
}
