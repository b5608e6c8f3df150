package org.mapremix.generator.settlements;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Shapes;
import org.mapremix.generator.layout.Buckets;
import org.mapremix.generator.layout.Clusters;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.TownHabits.House;

/** Describes real buildings by their shape and by how they stand to street and neighbours. */
final class HouseSurvey {
  /** Setbacks and gaps are measured up to this many metres. */
  private static final double FAR = 99;

  // Crowding is the roof area within this many metres. No roof counts for more than this many
  // square metres, so that one hall does not make a town centre.
  private static final double NEIGHBOURHOOD = 120;
  private static final double LARGEST_ROOF = 400;

  // An outline is simplified until it has at most this many corners, which keeps styles small. The
  // tolerance starts at this many metres and grows by this factor.
  private static final int MOST_CORNERS = 14;
  private static final double FINEST_DETAIL = 0.4;
  private static final double COARSENING = 1.5;

  /** An outline that fills this share of its box is a rectangle. */
  private static final double FULL = 0.96;

  record Sample(House house, double crowding) {}

  private final List<Building> buildings;
  private final List<Vec> middles;
  private final Buckets neighbours;
  private final Segments roads;

  HouseSurvey(List<Building> buildings, Segments roads, double extent) {
    this.buildings = buildings;
    this.roads = roads;
    middles = buildings.stream().map(MappedPart::middle).toList();
    neighbours = Clusters.index(middles, NEIGHBOURHOOD, extent);
  }

  Sample sample(int index) {
    Vec middle = middles.get(index);
    Polygon footprint = buildings.get(index).footprint();
    double crowding = 0;
    double gap = FAR;
    for (int i = neighbours.around(middle.x(), middle.y(), NEIGHBOURHOOD) - 1; i >= 0; i--) {
      int other = neighbours.found(i);
      if (other != index && middles.get(other).distance(middle) < NEIGHBOURHOOD) {
        Polygon roof = buildings.get(other).footprint();
        crowding += Math.min(LARGEST_ROOF, roof.getArea());
        if (roof.getEnvelopeInternal().distance(footprint.getEnvelopeInternal()) < gap) {
          gap = Math.min(gap, roof.distance(footprint));
        }
      }
    }
    return new Sample(describe(buildings.get(index), middle, gap), crowding);
  }

  private House describe(Building building, Vec middle, double gap) {
    List<Vec> ring = corners(building.footprint());
    Vec wall = longestWall(ring);
    Optional<Hit> road = roads.nearest(middle, FAR);
    Vec street = road.map(hit -> roads.direction(hit.segment())).orElse(wall);
    double skew = street.turnToSquare(wall);
    Vec along = street.turned(skew);
    boolean left = road.isPresent() && middle.minus(road.get().point()).dot(along.normal()) < 0;
    Vec away = along.normal().times(left ? -1 : 1);
    DoubleSummaryStatistics front = ring.stream().mapToDouble(along::dot).summaryStatistics();
    DoubleSummaryStatistics depth = ring.stream().mapToDouble(away::dot).summaryStatistics();
    double setback =
        road.map(hit -> hit.distance() - roads.width(hit.segment()) / 2 - span(depth) / 2)
            .orElse(FAR);
    List<Vec> outline =
        ring.stream()
            .map(p -> new Vec(percent(along.dot(p), front), percent(away.dot(p), depth)))
            .toList();
    return new House(
        tenths(span(front)),
        tenths(span(depth)),
        tenths(building.height()),
        tenths(Math.max(0, setback)),
        tenths(gap),
        (int) Math.round(Math.toDegrees(skew)),
        stored(outline));
  }

  /** The closed outer ring, with as much detail as {@link #MOST_CORNERS} can hold. */
  private static List<Vec> corners(Polygon footprint) {
    Polygon shell = Shapes.FACTORY.createPolygon(footprint.getExteriorRing());
    for (double detail = FINEST_DETAIL; detail < FAR; detail *= COARSENING) {
      Polygon simple = (Polygon) TopologyPreservingSimplifier.simplify(shell, detail);
      if (simple.getNumPoints() <= MOST_CORNERS + 1) {
        return Lines.points(simple.getExteriorRing());
      }
    }
    return Lines.points(((Polygon) shell.getEnvelope()).getExteriorRing());
  }

  private static Vec longestWall(List<Vec> ring) {
    Vec longest = new Vec(0, 0);
    for (int i = 1; i < ring.size(); i++) {
      Vec wall = ring.get(i).minus(ring.get(i - 1));
      longest = wall.length() > longest.length() ? wall : longest;
    }
    return longest.unit();
  }

  private static List<Integer> stored(List<Vec> ring) {
    Polygon shape = Shapes.FACTORY.createPolygon(Lines.line(ring).getCoordinates());
    List<Integer> outline = new ArrayList<>();
    if (shape.isValid() && shape.getArea() < FULL * 100 * 100) {
      for (Vec corner : ring.subList(1, ring.size())) {
        outline.add((int) corner.x());
        outline.add((int) corner.y());
      }
    }
    return List.copyOf(outline);
  }

  private static double span(DoubleSummaryStatistics range) {
    return Math.max(1, range.getMax() - range.getMin());
  }

  private static double percent(double value, DoubleSummaryStatistics range) {
    return Math.rint(100 * (value - range.getMin()) / span(range));
  }

  private static float tenths(double metres) {
    return Math.round(metres * 10) / 10f;
  }
}
