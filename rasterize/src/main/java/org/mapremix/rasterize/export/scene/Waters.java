package org.mapremix.rasterize.export.scene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Inlays.Kind;

/**
 * The water that stands over a bed: the sea, and rivers at game scale. Both reach in under the
 * ground, so that the terrain itself draws the shore.
 */
final class Waters {
  static final Material FRESH = Material.plain("fresh water", 0x35606e, 0.15);

  private static final Material SEA = Material.plain("sea", 0x2b6080, 0.2);
  private static final Vector3D UP = new Vector3D(0, 0, 1);

  /** In cells: how far a river's surface reaches past its width, and between its vertices. */
  private static final double MARGIN = 0.75;

  private static final double STEP = 1.5;

  private final GeoMap map;
  private final Grid grid;
  private final Chunks chunks;

  Waters(GeoMap map, Chunks chunks) {
    this.map = map;
    this.chunks = chunks;
    grid = map.grid();
  }

  /** Strips at height 0. */
  Mesh sea() {
    Mesh mesh = chunks.mesh(SEA);
    for (int y = 0; y < grid.height(); y++) {
      int from = 0;
      for (int x = 0; x <= grid.width(); x++) {
        if (x == grid.width() || !bySea(x, y)) {
          if (from < x) {
            mesh.face(
                List.of(corner(from, y), corner(from, y + 1), corner(x, y + 1), corner(x, y)),
                any -> new Vector2D(),
                Material.WHITE);
          }
          from = x + 1;
        }
      }
    }
    return mesh;
  }

  /** One surface for all rivers, so that none overlaps another where they meet. */
  void addRivers(Heights ground, Glb file) throws IOException {
    STRtree stretches = stretches(ground);
    Triangulation sheet =
        new Triangulation(grid.widthMetres(), grid.heightMetres(), Terrain.SEEDS * grid.cell());
    Inlays inlays = new Inlays(sheet);
    inlays.cut(
        Kind.RIVER,
        Footprints.rivers(map, MARGIN * grid.cell()).stream()
            .flatMap(outline -> Polygons.rings(outline.norm()).stream())
            .map(ring -> Lines.stations(Shapes.line(List.of(ring)), STEP * grid.cell()))
            .toList());
    Kind[] kinds = inlays.kinds();
    Map<Integer, Coordinate> points = new HashMap<>();
    List<List<Coordinate>> triangles = new ArrayList<>();
    for (int triangle = 0; triangle < kinds.length; triangle++) {
      if (kinds[triangle] == Kind.RIVER) {
        List<Coordinate> corners = new ArrayList<>();
        for (int edge = 3 * triangle + 2; edge >= 3 * triangle; edge--) {
          corners.add(
              points.computeIfAbsent(
                  sheet.from(edge),
                  vertex -> surface(sheet.x(vertex), sheet.y(vertex), stretches, ground)));
        }
        if (corners.stream().anyMatch(this::isOnLand)) {
          triangles.add(corners);
        }
      }
    }
    for (Map.Entry<String, List<List<Coordinate>>> chunk :
        chunks.sort(triangles, corners -> corners.get(0)).entrySet()) {
      file.add("rivers", chunk.getKey(), mesh(chunk.getValue()));
    }
  }

  private Mesh mesh(List<List<Coordinate>> triangles) {
    Mesh mesh = chunks.mesh(FRESH);
    Map<Coordinate, Integer> indices = new HashMap<>();
    for (List<Coordinate> corners : triangles) {
      corners.forEach(
          corner ->
              indices.computeIfAbsent(
                  corner, point -> mesh.vertex(point, UP, new Vector2D(), Material.WHITE)));
      mesh.triangle(
          indices.get(corners.get(0)), indices.get(corners.get(1)), indices.get(corners.get(2)));
    }
    return mesh;
  }

  private STRtree stretches(Heights ground) {
    STRtree index = new STRtree();
    Profiles profiles = new Profiles(map, ground);
    for (River river : map.features().rivers()) {
      Coordinate[] points = river.dry() ? new Coordinate[0] : profiles.of(river);
      for (int i = 1; i < points.length; i++) {
        Envelope reach = new Envelope(points[i - 1], points[i]);
        reach.expandBy(river.width() / 2 + (MARGIN + 1) * grid.cell());
        index.insert(reach, new LineSegment(points[i - 1], points[i]));
      }
    }
    return index;
  }

  /** Level with the nearest point of a river's line. */
  private Coordinate surface(double x, double y, STRtree stretches, Heights ground) {
    Coordinate point = new Coordinate(x, y, ground.at(x, y));
    double least = Double.POSITIVE_INFINITY;
    for (Object near : stretches.query(new Envelope(point))) {
      LineSegment stretch = (LineSegment) near;
      if (stretch.distance(point) < least) {
        least = stretch.distance(point);
        point.z = stretch.p0.z + stretch.segmentFraction(point) * (stretch.p1.z - stretch.p0.z);
      }
    }
    return point;
  }

  private boolean isOnLand(Coordinate point) {
    return map.water().clamped((int) (point.x / grid.cell()), (int) (point.y / grid.cell()))
        == Water.LAND;
  }

  private Coordinate corner(int x, int y) {
    return new Coordinate(x * grid.cell(), y * grid.cell(), 0);
  }

  private boolean bySea(int x, int y) {
    for (int i = 0; i < 9; i++) {
      if (map.water().clamped(x + i % 3 - 1, y + i / 3 - 1) == Water.SEA) {
        return true;
      }
    }
    return false;
  }
}
