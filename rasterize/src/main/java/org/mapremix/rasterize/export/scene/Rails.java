package org.mapremix.rasterize.export.scene;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Material.Use;

/** Lays rails and sleepers on the railways' beds and bridges, as a ribbon with a picture. */
final class Rails {
  private static final Material TRACK =
      Material.pictured("rails", Material.WHITE, Pictures::rails, Use.TILED);

  // In metres: the side of the picture, and how far it lies above the bed.
  private static final double SIDE = 2.6;
  private static final double LIFT = 0.08;

  private Rails() {}

  static void add(GeoMap map, Heights ground, Chunks chunks, Glb file) throws IOException {
    Profiles profiles = new Profiles(map, ground);
    List<Route> open =
        Route.railways(map).stream()
            .filter(route -> !route.tunnel() && route.line().getLength() > 0)
            .toList();
    for (Map.Entry<String, List<Route>> chunk :
        chunks.sort(open, route -> route.line().getCoordinate()).entrySet()) {
      Mesh mesh = chunks.mesh(TRACK);
      for (Route route : chunk.getValue()) {
        if (route.bridge()) {
          ribbon(mesh, profiles.of(route), point -> point.z);
        } else {
          ribbon(
              mesh,
              Lines.stations(route.line(), Math.max(SIDE, map.grid().cell() / 4)),
              ground::at);
        }
      }
      file.add("railways", chunk.getKey(), mesh);
    }
  }

  private static void ribbon(Mesh mesh, Coordinate[] points, ToDoubleFunction<Coordinate> height) {
    double metres = 0;
    for (int i = 0; i < points.length; i++) {
      metres += points[i].distance(points[Math.max(0, i - 1)]);
      int first = mesh.vertexCount();
      for (int side = 0; side < 2; side++) {
        Coordinate edge =
            Mesh.at(
                Lines.aside(points, i).multiply((side - 0.5) * SIDE).translate(points[i]),
                points[i].z);
        mesh.vertex(
            Mesh.at(edge, height.applyAsDouble(edge) + LIFT),
            new Vector3D(0, 0, 1),
            new Vector2D(side, metres / SIDE),
            Material.WHITE);
      }
      if (i > 0) {
        mesh.triangle(first - 2, first - 1, first + 1);
        mesh.triangle(first - 2, first + 1, first);
      }
    }
  }
}
