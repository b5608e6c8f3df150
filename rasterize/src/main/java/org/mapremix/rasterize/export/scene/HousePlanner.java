package org.mapremix.rasterize.export.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.map.GeoMap;

/**
 * Turns footprints into houses, with a roof and a door to the nearest road. A building's height is
 * taken to reach halfway up its roof. Each house depends only on itself and its surroundings.
 */
final class HousePlanner {
  // In metres.
  static final double NARROWEST_FRONT = 2;
  private static final double FOUNDATION = 0.5;
  private static final double SILL = 0.15;
  private static final double LOWEST_STOREY = 2.5;
  private static final double LOWEST_WALL = 2;

  /** Houses in a row differ by up to this, so that their roofs do not lie in one plane. */
  private static final double UNEVEN = 0.2;

  /** In square metres. */
  private static final double SMALLEST = 0.5;

  private static final List<Integer> FLAT_ROOFS = List.of(0x8e8a84, 0x76746f, 0xa8a090, 0xb4aca0);

  private final Heights ground;
  private final Architecture manner;
  private final Optional<IndexedFacetDistance> roads;

  HousePlanner(GeoMap map, Heights ground) {
    this.ground = ground;
    manner = Architecture.of(map.info());
    roads =
        Optional.of(
                Shapes.FACTORY.buildGeometry(
                    map.features().roads().stream()
                        .filter(road -> !road.tunnel() && !road.bridge())
                        .map(Road::line)
                        .toList()))
            .filter(lines -> !lines.isEmpty())
            .map(IndexedFacetDistance::new);
  }

  /** None for a footprint with next to no area. */
  Optional<House> plan(Building building) {
    if (building.footprint().getArea() < SMALLEST) {
      return Optional.empty();
    }
    Polygon footprint = (Polygon) building.footprint().norm();
    Box box = Box.round(footprint);
    SplittableRandom random =
        new SplittableRandom(
            Math.round(100 * box.centre().x) * 1_000_003 + Math.round(100 * box.centre().y));
    Roof roof = Roof.over(building, box, manner, random);
    LineSegment front = front(footprint, box.centre());
    DoubleSummaryStatistics under =
        Arrays.stream(footprint.getCoordinates()).mapToDouble(ground::at).summaryStatistics();
    double floor = ground.at(front.midPoint()) + SILL;
    double eave =
        Math.max(
            under.getAverage() + building.height() - roof.rise() / 2,
            Math.max(floor + LOWEST_STOREY, under.getMax() + LOWEST_WALL));
    return Optional.of(
        new House(
            footprint,
            box,
            front,
            Math.min(floor, under.getMin()) - FOUNDATION,
            floor,
            eave + random.nextDouble(UNEVEN),
            roof,
            pick(manner.walls(), random),
            roof.kind() == Roof.Kind.FLAT
                ? pick(FLAT_ROOFS, random)
                : pick(manner.roofs(), random)));
  }

  /** A point on its centre line. */
  Optional<Coordinate> nearestRoad(Coordinate point) {
    return roads.map(index -> index.nearestPoints(Shapes.FACTORY.createPoint(point))[0]);
  }

  /** The wall nearest to a road, of those that have room for a door. */
  private LineSegment front(Polygon footprint, Coordinate centre) {
    Coordinate street = nearestRoad(centre).orElse(centre);
    Coordinate[] ring = footprint.getExteriorRing().getCoordinates();
    return IntStream.range(1, ring.length)
        .mapToObj(i -> new LineSegment(ring[i - 1], ring[i]))
        .min(
            Comparator.comparing((LineSegment wall) -> wall.getLength() < NARROWEST_FRONT)
                .thenComparingDouble(wall -> wall.midPoint().distance(street)))
        .orElseThrow();
  }

  private static int pick(List<Integer> colours, SplittableRandom random) {
    return colours.get(random.nextInt(colours.size()));
  }
}
