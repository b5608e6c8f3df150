package org.mapremix.rasterize.export.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;
import org.mapremix.core.feature.Shapes;
import org.mapremix.rasterize.export.Village;
import org.mapremix.rasterize.export.scene.Inlays.Kind;

/** JTS's overlay says what area the triangles of each kind must have. */
class InlaysTest {
  private static final int SIDE = 40;

  /**
   * Ends lie on a coarse lattice, so that outlines cross, touch and run along each other and the
   * rim. They are then moved by next to nothing.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1e-6, 1e-3, 1})
  void tangledOutlinesKeepTheirAreas(double jitter) {
    SplittableRandom random = new SplittableRandom(5);
    for (int round = 0; round < 5; round++) {
      List<Geometry> roads = ribbons(random, jitter);
      List<Geometry> rivers = ribbons(random, jitter);
      Triangulation mesh = new Triangulation(SIDE, SIDE, 10);
      Inlays inlays = new Inlays(mesh);

      inlays.cut(Kind.ROAD, rings(roads));
      inlays.cut(Kind.RIVER, rings(rivers));

      double paved = Polygons.union(roads).getArea();
      rivers.addAll(roads);
      double covered = Polygons.union(rivers).getArea();
      assertThat(area(mesh, inlays, Kind.ROAD)).isCloseTo(paved, within(0.1));
      assertThat(area(mesh, inlays, Kind.RIVER)).isCloseTo(covered - paved, within(0.1));
      assertThat(area(mesh, inlays, Kind.GROUND)).isCloseTo(SIDE * SIDE - covered, within(0.1));
    }
  }

  private static List<Geometry> ribbons(SplittableRandom random, double jitter) {
    Geometry map = Village.polygon(0, 0, SIDE, 0, SIDE, SIDE, 0, SIDE);
    List<Geometry> ribbons = new ArrayList<>();
    for (int i = 0; i < 15; i++) {
      double[] ends =
          random.ints(4, 0, 5).mapToDouble(k -> 10 * k + jitter * random.nextDouble()).toArray();
      ribbons.addAll(Shapes.polygons(Shapes.line(ends).buffer(1, 2).intersection(map)));
    }
    return ribbons;
  }

  private static List<Coordinate[]> rings(List<Geometry> shapes) {
    return shapes.stream().flatMap(shape -> Polygons.rings(shape.norm()).stream()).toList();
  }

  private static double area(Triangulation mesh, Inlays inlays, Kind kind) {
    Kind[] kinds = inlays.kinds();
    double sum = 0;
    for (int i = 0; i < kinds.length; i++) {
      if (kinds[i] == kind) {
        sum += Triangle.area(corner(mesh, 3 * i), corner(mesh, 3 * i + 1), corner(mesh, 3 * i + 2));
      }
    }
    return sum;
  }

  private static Coordinate corner(Triangulation mesh, int edge) {
    return new Coordinate(mesh.x(mesh.from(edge)), mesh.y(mesh.from(edge)));
  }
}
