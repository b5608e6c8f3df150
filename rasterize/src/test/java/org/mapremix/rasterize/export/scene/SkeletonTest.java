package org.mapremix.rasterize.export.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Right angles and equal wings are the hard cases: many events happen at once. */
class SkeletonTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "square    | 5 | (0 0, 10 0, 10 10, 0 10, 0 0)",
        "triangle  | 3 | (0 0, 12 0, 0 9, 0 0)",
        "L         | 4 | (0 0, 20 0, 20 8, 8 8, 8 20, 0 20, 0 0)",
        "U         | 3 | (0 0, 30 0, 30 20, 24 20, 24 6, 6 6, 6 20, 0 20, 0 0)",
        "cross     | 3 | (6 0, 12 0, 12 6, 18 6, 18 12, 12 12, 12 18, 6 18, 6 12, 0 12, 0 6, 6 6, 6 0)",
        "waist     | 5 | (0 0, 10 0, 10 4, 20 4, 20 0, 30 0, 30 10, 20 10, 20 6, 10 6, 10 10, 0 10, 0 0)",
        "courtyard | 4 | (0 0, 30 0, 30 30, 0 30, 0 0), (8 8, 22 8, 22 22, 8 22, 8 8)"
      })
  void eachEdgeGetsAFaceThatRisesEvenly(String name, double ridge, String rings)
      throws ParseException {
    Polygon shape = (Polygon) new WKTReader().read("POLYGON (" + rings + ")");

    List<List<Coordinate>> faces = Skeleton.faces(shape).orElseThrow();

    assertThat(faces).hasSize(shape.getNumPoints() - 1 - shape.getNumInteriorRing());
    assertThat(faces.stream().flatMap(List::stream).mapToDouble(at -> at.z).max().orElseThrow())
        .isCloseTo(ridge, within(0.02));
    double covered = 0;
    for (List<Coordinate> face : faces) {
      for (List<Coordinate> part : Polygons.convexParts(face)) {
        covered += Mesh.normal(part).getZ() / 2;
        assertThat(Mesh.normal(part).length())
            .isCloseTo(Math.sqrt(2) * Mesh.normal(part).getZ(), within(1e-3));
      }
    }
    assertThat(covered).isCloseTo(shape.getArea(), within(0.5));
  }
}
