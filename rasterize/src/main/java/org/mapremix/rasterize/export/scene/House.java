package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * A building as it stands on the ground. Heights are metres above the sea.
 *
 * @param footprint normalised
 * @param front the wall that has the door
 * @param base the foot of the walls, which is under the ground all round
 * @param floor the sill of the door
 * @param eave the top of the walls
 * @param wallColour 0xRRGGBB, as is the roof's
 */
record House(
    Polygon footprint,
    Box box,
    LineSegment front,
    double base,
    double floor,
    double eave,
    Roof roof,
    int wallColour,
    int roofColour) {
  /** Metres of wall for each window. */
  private static final double BAY = 3;

  /** In metres. */
  private static final double LOWEST_GABLE = 0.05;

  static int bays(LineSegment wall) {
    return (int) Math.max(1, Math.round(wall.getLength() / BAY));
  }

  /** Round the outside and round any courtyards. */
  List<LineSegment> walls() {
    List<LineSegment> walls = new ArrayList<>();
    for (Coordinate[] ring : Polygons.rings(footprint)) {
      for (int i = 1; i < ring.length; i++) {
        walls.add(new LineSegment(ring[i - 1], ring[i]));
      }
    }
    walls.removeIf(wall -> wall.getLength() == 0);
    return walls;
  }

  /** The face between the top of a wall and a gabled roof. It has no area under other roofs. */
  List<Coordinate> gable(LineSegment wall) {
    List<Coordinate> face =
        new ArrayList<>(List.of(Mesh.at(wall.p0, eave), Mesh.at(wall.p1, eave)));
    double from = box.across(wall.p0);
    double to = box.across(wall.p1);
    List<Coordinate> along =
        from * to < 0
            ? List.of(wall.p1, wall.pointAlong(from / (from - to)), wall.p0)
            : List.of(wall.p1, wall.p0);
    for (Coordinate point : along) {
      double above = roof.rise() * (1 - Math.abs(box.across(point)) / (box.width() / 2));
      if (roof.kind() == Roof.Kind.GABLED && above > LOWEST_GABLE) {
        face.add(Mesh.at(point, eave + above));
      }
    }
    return face;
  }

  /** Convex, with their fronts upward. */
  List<List<Coordinate>> roofFaces() {
    return roof.kind() == Roof.Kind.FLAT
        ? Polygons.triangles(footprint).stream()
            .map(part -> Mesh.upward(part.stream().map(at -> Mesh.at(at, eave)).toList()))
            .toList()
        : roof.slopes().stream()
            .flatMap(slope -> Polygons.convexParts(raised(slope)).stream())
            .toList();
  }

  /** One of the roof's slopes, on top of the walls. */
  List<Coordinate> raised(List<Coordinate> slope) {
    return slope.stream().map(point -> Mesh.at(point, eave + point.z)).toList();
  }

  /** Counted from the start of the front. */
  int doorBay() {
    return bays(front) / 2;
  }

  /** The middle of the door. */
  Coordinate door() {
    return front.pointAlong((doorBay() + 0.5) / bays(front));
  }
}
