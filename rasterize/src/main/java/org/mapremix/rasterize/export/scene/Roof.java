package org.mapremix.rasterize.export.scene;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.mapremix.core.feature.Building;

/**
 * The roof of a building. The map does not say what kind it has, so this is a rule: flat on tall or
 * very wide buildings and in arid land, else mostly gabled on rectangles and hipped on the rest.
 *
 * @param rise metres from the top of the walls to the ridge
 * @param slopes flat polygons that start with the two ends of their eave; z is counted from the top
 *     of the walls
 */
record Roof(Kind kind, double rise, List<List<Coordinate>> slopes) {
  /** The shapes of roof. */
  enum Kind {
    FLAT,
    GABLED,
    HIPPED
  }

  private static final Roof FLAT = new Roof(Kind.FLAT, 0, List.of());

  // In metres.
  private static final double OVERHANG = 0.4;
  private static final double TALLEST_PITCHED = 18;
  private static final double WIDEST_PITCHED = 22;
  private static final double HIGHEST_RISE = 4.5;
  private static final double NICK = 0.2;

  /** A footprint that fills this share of its box is roofed as a rectangle. */
  private static final double RECTANGULAR = 0.92;

  private static final double GABLED_SHARE = 0.8;
  private static final int MOST_CORNERS = 80;

  static Roof over(Building building, Box box, Architecture manner, SplittableRandom random) {
    Polygon footprint = building.footprint();
    double pitch = manner.pitch() * random.nextDouble(0.85, 1.15);
    if (pitch == 0 || building.height() > TALLEST_PITCHED) {
      return FLAT;
    }
    // A low building is not to be all roof.
    double highest = Math.min(HIGHEST_RISE, 0.6 * Math.max(3, building.height()));
    if (footprint.getArea() > RECTANGULAR * box.length() * box.width()
        && footprint.getNumInteriorRing() == 0
        && random.nextDouble() < GABLED_SHARE) {
      return box.width() > WIDEST_PITCHED
          ? FLAT
          : gabled(box, Math.min(pitch, highest / (box.width() / 2)));
    }
    return hipped(footprint, pitch, highest).orElse(FLAT);
  }

  private static Roof gabled(Box box, double pitch) {
    double along = box.length() / 2 + OVERHANG;
    double across = box.width() / 2 + OVERHANG;
    double rise = pitch * box.width() / 2;
    return new Roof(
        Kind.GABLED,
        rise,
        List.of(1, -1).stream()
            .map(
                side ->
                    List.of(
                        Mesh.at(box.point(-side * along, side * across), -pitch * OVERHANG),
                        Mesh.at(box.point(side * along, side * across), -pitch * OVERHANG),
                        Mesh.at(box.point(side * along, 0), rise),
                        Mesh.at(box.point(-side * along, 0), rise)))
            .toList());
  }

  private static Optional<Roof> hipped(Polygon footprint, double steepest, double highest) {
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitred.setMitreLimit(2);
    Geometry eaves =
        TopologyPreservingSimplifier.simplify(BufferOp.bufferOp(footprint, OVERHANG, mitred), NICK);
    if (!(eaves instanceof Polygon outline)
        || outline.isEmpty()
        || outline.getNumPoints() > MOST_CORNERS) {
      return Optional.empty();
    }
    List<List<Coordinate>> faces = Skeleton.faces(outline).orElse(List.of());
    double depth =
        faces.stream().flatMap(List::stream).mapToDouble(point -> point.z).max().orElse(0)
            - OVERHANG;
    if (depth <= 0 || depth > WIDEST_PITCHED / 2) {
      return Optional.empty();
    }
    double pitch = Math.min(steepest, highest / depth);
    // The eaves may have come closer by a nick, and the walls must stay under the roof.
    double wall = OVERHANG - NICK;
    return Optional.of(
        new Roof(
            Kind.HIPPED,
            pitch * (depth + NICK),
            faces.stream()
                .map(face -> face.stream().map(at -> Mesh.at(at, pitch * (at.z - wall))).toList())
                .toList()));
  }
}
