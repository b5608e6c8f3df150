package org.mapremix.rasterize.export.scene;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Material.Use;

/**
 * The walls and roofs of one chunk. Windows are a picture that repeats for each bay and storey, so
 * a wall is one face however many it has.
 */
final class HouseMeshes {
  /** With more houses than this they have no chimneys, doorsteps or boards along the eaves. */
  private static final int MOST_TRIMMED = 6_000;

  /** With more than this they have no pictures or colours of their own, or the file would burst. */
  private static final int MOST_PICTURED = 150_000;

  private static final Material WALLS = Material.tinted("walls", Pictures::window, Use.TILED);
  private static final Material DOORS = Material.tinted("doors", Pictures::door, Use.ONCE);
  private static final Material ROOFS = Material.tinted("roofs", Pictures::tiles, Use.SHEET);
  private static final Material BARE_WALLS = Material.plain("walls", 0xe9e2d3, Material.MATT);
  private static final Material BARE_ROOFS = Material.plain("roofs", 0xa8553f, Material.MATT);

  /** A spot of the pictures that is plain plaster, or the middle of a tile. */
  private static final Vector2D PLAIN = new Vector2D(0.06, 0.06);

  private static final int STONE = 0x9a958c;
  private static final int BRICK = 0x96624c;
  private static final int TIMBER = 0x5e4a3a;

  // In metres.
  private static final double STOREY = 2.9;
  private static final double PARAPET = 0.4;
  private static final double BOARD = 0.16;
  private static final double CHIMNEY = 0.6;
  private static final double WIDEST_TOWER = 7;

  private final boolean trimmed;
  private final boolean pictured;
  private final Mesh walls;
  private final Mesh doors;
  private final Mesh roofs;

  private HouseMeshes(Chunks chunks, int houses) {
    trimmed = houses <= MOST_TRIMMED;
    pictured = houses <= MOST_PICTURED;
    walls = chunks.mesh(pictured ? WALLS : BARE_WALLS);
    doors = chunks.mesh(DOORS);
    roofs = chunks.mesh(pictured ? ROOFS : BARE_ROOFS);
  }

  static void add(GeoMap map, Heights ground, Chunks chunks, Glb file) throws IOException {
    HousePlanner planner = new HousePlanner(map, ground);
    List<Building> all =
        map.features().buildings().stream().filter(one -> !one.footprint().isEmpty()).toList();
    for (Map.Entry<String, List<Building>> chunk :
        chunks.sort(all, building -> building.footprint().getCoordinate()).entrySet()) {
      HouseMeshes meshes = new HouseMeshes(chunks, all.size());
      chunk
          .getValue()
          .forEach(
              building ->
                  planner.plan(building).ifPresent(house -> meshes.build(house, building.kind())));
      file.add("buildings", chunk.getKey(), meshes.walls, meshes.doors);
      file.add("roofs", chunk.getKey(), meshes.roofs);
    }
  }

  private void build(House house, BuildingKind kind) {
    for (LineSegment wall : house.walls()) {
      wall(house, wall);
      walls.face(house.gable(wall), any -> PLAIN, house.wallColour());
      if (trimmed && house.roof().kind() == Roof.Kind.FLAT) {
        double top = house.eave() + PARAPET;
        walls.wall(wall.p0, wall.p1, house.eave(), top, any -> PLAIN, house.wallColour());
        walls.wall(wall.p1, wall.p0, house.eave(), top, any -> PLAIN, house.wallColour());
      }
    }
    if (house.roof().kind() == Roof.Kind.FLAT) {
      house.roofFaces().forEach(face -> roofs.face(face, any -> PLAIN, house.roofColour()));
    }
    house.roof().slopes().forEach(slope -> slope(house, slope));
    if (kind == BuildingKind.CHURCH) {
      tower(house);
    } else if (trimmed && house.roof().kind() != Roof.Kind.FLAT && house.box().width() > 4) {
      chimney(house);
    }
  }

  private void wall(House house, LineSegment wall) {
    int bays = House.bays(wall);
    double storey =
        (house.eave() - house.floor())
            / Math.max(1, Math.round((house.eave() - house.floor()) / STOREY - 0.2));
    boolean blank = wall.getLength() < HousePlanner.NARROWEST_FRONT;
    Function<Coordinate, Vector2D> windows =
        point ->
            blank
                ? PLAIN
                : new Vector2D(
                    bays * wall.projectionFactor(point), (house.floor() - point.z) / storey);
    int colour = house.wallColour();
    double foot = trimmed ? house.floor() : house.base();
    if (trimmed) {
      walls.wall(wall.p0, wall.p1, house.base(), foot, any -> PLAIN, STONE);
    }
    if (blank || !pictured || !wall.equals(house.front())) {
      walls.wall(wall.p0, wall.p1, foot, house.eave(), windows, colour);
      return;
    }
    int doorBay = house.doorBay();
    Coordinate left = wall.pointAlong(doorBay / (double) bays);
    Coordinate right = wall.pointAlong((doorBay + 1.0) / bays);
    double lintel = house.floor() + storey;
    walls.wall(wall.p0, left, foot, house.eave(), windows, colour);
    walls.wall(right, wall.p1, foot, house.eave(), windows, colour);
    walls.wall(left, right, lintel, house.eave(), windows, colour);
    doors.wall(
        left,
        right,
        foot,
        lintel,
        point -> windows.apply(point).add(new Vector2D(-doorBay, 1)),
        colour);
    if (trimmed) {
      Vector2D along = Vector2D.create(left, right).normalize();
      Box step = new Box(house.door(), along, 1.6, 1.2);
      walls.block(step, house.base(), house.floor(), PLAIN, STONE);
    }
  }

  private void slope(House house, List<Coordinate> slope) {
    List<Coordinate> corners = house.raised(slope);
    LineSegment eave = new LineSegment(corners.get(0), corners.get(1));
    Function<Coordinate, Vector2D> tiles =
        point -> {
          double up = Math.hypot(eave.distancePerpendicular(point), point.z - eave.p0.z);
          return new Vector2D(eave.projectionFactor(point) * eave.getLength(), -up)
              .divide(Pictures.TILES_SIDE);
        };
    for (List<Coordinate> part : Polygons.convexParts(corners)) {
      roofs.face(part, tiles, house.roofColour());
    }
    if (trimmed) {
      board(eave.p0, eave.p1);
      if (house.roof().kind() == Roof.Kind.GABLED) {
        board(corners.get(1), corners.get(2));
        board(corners.get(3), corners.get(0));
      }
    }
  }

  private void board(Coordinate from, Coordinate to) {
    roofs.face(
        List.of(Mesh.at(from, from.z - BOARD), Mesh.at(to, to.z - BOARD), to, from),
        any -> PLAIN,
        TIMBER);
  }

  /** At one end of a church, with a spire unless its roof is flat. */
  private void tower(House house) {
    Box box = house.box();
    double side = Math.min(WIDEST_TOWER, box.width() / 2);
    Box plan = new Box(box.point(side / 2 - box.length() / 2 - BOARD, 0), box.axis(), side, side);
    double top = house.eave() + house.roof().rise() + side;
    walls.block(plan, house.base(), top, PLAIN, house.wallColour());
    List<Coordinate> corners = plan.corners();
    for (int i = 0; i < corners.size() && house.roof().kind() != Roof.Kind.FLAT; i++) {
      roofs.face(
          List.of(
              Mesh.at(corners.get(i), top),
              Mesh.at(corners.get((i + 1) % corners.size()), top),
              Mesh.at(plan.centre(), top + 2 * side)),
          any -> PLAIN,
          house.roofColour());
    }
  }

  /** On the ridge, or where a hipped roof is highest. */
  private void chimney(House house) {
    Box box = house.box();
    Coordinate foot =
        house.roof().kind() == Roof.Kind.GABLED
            ? box.point(box.length() / 4, CHIMNEY)
            : house.roof().slopes().stream()
                .flatMap(List::stream)
                .reduce((one, other) -> one.z >= other.z ? one : other)
                .orElseThrow();
    walls.block(
        new Box(foot, box.axis(), CHIMNEY, CHIMNEY),
        house.eave(),
        house.eave() + house.roof().rise() + CHIMNEY,
        PLAIN,
        BRICK);
  }
}
