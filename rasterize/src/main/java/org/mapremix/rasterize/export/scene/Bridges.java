package org.mapremix.rasterize.export.scene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Material.Use;

/** The bridges of one chunk: decks with parapets, on piers where they are long and high. */
final class Bridges {
  private static final Material STONE =
      Material.pictured("bridge", 0xb8b2a6, () -> Pictures.grain(0.15), Use.TILED);

  // In metres.
  private static final double PARAPET_HEIGHT = 0.9;
  private static final double PARAPET_WIDTH = 0.35;
  private static final double THICKNESS = 0.7;
  private static final double SPAN = 24;
  private static final double PIER = 1.2;
  private static final double FOOTING = 2;

  private final Heights ground;
  private final Mesh decks;
  private final Mesh stone;

  private Bridges(Heights ground, Chunks chunks) {
    this.ground = ground;
    decks = chunks.mesh(GroundMeshes.ASPHALT);
    stone = chunks.mesh(STONE);
  }

  static void add(GeoMap map, Heights ground, Chunks chunks, Glb file) throws IOException {
    Profiles profiles = new Profiles(map, ground);
    List<Route> all =
        Stream.concat(Route.roads(map).stream(), Route.railways(map).stream())
            .filter(road -> road.bridge() && !road.tunnel() && road.line().getLength() > 0)
            .toList();
    for (Map.Entry<String, List<Route>> chunk :
        chunks.sort(all, road -> road.line().getCoordinate()).entrySet()) {
      Bridges bridges = new Bridges(ground, chunks);
      chunk.getValue().forEach(road -> bridges.build(profiles.of(road), road.width()));
      file.add("bridges", chunk.getKey(), bridges.decks, bridges.stone);
    }
  }

  private void build(Coordinate[] profile, double width) {
    Coordinate[] points = Lines.straightened(profile);
    List<Coordinate> before = section(points, 0, width / 2);
    cap(before, 1);
    for (int i = 1; i < points.length; i++) {
      List<Coordinate> after = section(points, i, width / 2);
      for (int side = 0; side < after.size(); side++) {
        int next = (side + 1) % after.size();
        (side == 0 ? decks : stone)
            .face(
                List.of(before.get(side), before.get(next), after.get(next), after.get(side)),
                Bridges::grain,
                Material.WHITE);
      }
      before = after;
    }
    cap(before, -1);
    piers(profile, width);
  }

  /** The outline of a cut through the bridge. Its first edge is the roadway. */
  private static List<Coordinate> section(Coordinate[] points, int i, double half) {
    Vector2D aside = Lines.aside(points, i);
    double outer = half + PARAPET_WIDTH;
    double[] across = {-half, half, half, outer, outer, -outer, -outer, -half};
    double top = PARAPET_HEIGHT;
    double[] up = {0, 0, top, top, -THICKNESS, -THICKNESS, top, top};
    List<Coordinate> outline = new ArrayList<>();
    for (int k = 0; k < across.length; k++) {
      outline.add(Mesh.at(aside.multiply(across[k]).translate(points[i]), points[i].z + up[k]));
    }
    return outline;
  }

  /** Closes the parapets and the deck, at the start (1) or the end (-1). */
  private void cap(List<Coordinate> section, int end) {
    for (int[] part : new int[][] {{4, 3, 2, 1}, {0, 7, 6, 5}, {5, 4, 1, 0}}) {
      List<Coordinate> corners = new ArrayList<>();
      for (int corner : part) {
        corners.add(end > 0 ? corners.size() : 0, section.get(corner));
      }
      stone.face(corners, Bridges::grain, Material.WHITE);
    }
  }

  private void piers(Coordinate[] points, double width) {
    double length = 0;
    for (int i = 1; i < points.length; i++) {
      length += points[i - 1].distance(points[i]);
    }
    int spans = (int) Math.min(points.length - 1, Math.ceil(length / SPAN));
    for (int pier = 1; pier < spans; pier++) {
      int i = Math.round(pier * (points.length - 1f) / spans);
      double foot = ground.at(points[i]);
      if (foot < points[i].z - THICKNESS) {
        Box plan = new Box(points[i], Lines.aside(points, i).normalize(), 0.8 * width, PIER);
        stone.block(
            plan, foot - FOOTING, points[i].z - THICKNESS / 2, new Vector2D(), Material.WHITE);
      }
    }
  }

  /** Slanted, so that it varies on upright faces too. */
  private static Vector2D grain(Coordinate point) {
    return new Vector2D(point.x + point.z, point.y + point.z).divide(GroundMeshes.GRAIN_SIDE);
  }
}
