package org.mapremix.rasterize.sheet;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Shapes;

/** The footprints of buildings on the page. Those too small to print are enlarged. */
final class Buildings {
  /** Units: the side of the smallest square that shows. */
  private static final double SMALLEST = 0.3;

  private Buildings() {}

  static Path2D of(Ground ground, Predicate<BuildingKind> kinds) {
    double smallest = SMALLEST / ground.frame.scale();
    // Enlarged houses would run together, so each spot of the page shows one.
    Set<Coordinate> spots = new HashSet<>();
    List<Polygon> shown = new ArrayList<>();
    for (Building building : ground.map.features().buildings()) {
      Polygon footprint = building.footprint();
      double side = Math.sqrt(footprint.getArea());
      if (!kinds.test(building.kind()) || side == 0) {
        continue;
      }
      Coordinate middle = footprint.getEnvelopeInternal().centre();
      double spot = 1.3 * smallest;
      if (side >= smallest) {
        shown.add(footprint);
      } else if (spots.add(
          new Coordinate(Math.floor(middle.x / spot), Math.floor(middle.y / spot)))) {
        shown.add(square(middle, footprint, smallest / 2));
      }
    }
    return ground.frame.areas(shown.stream());
  }

  /** Whether the scale is so large that a house is a shape, and not only a dot. */
  static boolean areLegible(Frame frame) {
    return frame.scale() * 10 >= 2 * SMALLEST;
  }

  /** Turned as the footprint's first wall is. */
  private static Polygon square(Coordinate middle, Polygon footprint, double half) {
    Coordinate from = footprint.getExteriorRing().getCoordinateN(0);
    Coordinate to = footprint.getExteriorRing().getCoordinateN(1);
    return (Polygon)
        AffineTransformation.rotationInstance(Math.atan2(to.y - from.y, to.x - from.x))
            .translate(middle.x, middle.y)
            .transform(Shapes.FACTORY.toGeometry(new Envelope(-half, half, -half, half)));
  }
}
