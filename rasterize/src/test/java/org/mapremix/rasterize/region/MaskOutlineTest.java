package org.mapremix.rasterize.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;

class MaskOutlineTest {
  @Property(tries = 40, seed = "1")
  void outlinesAreValidAndHoldExactlyTheMarkedCentres(@ForAll long seed) {
    Random random = new Random(seed);
    double share = random.nextDouble();
    ByteRaster mask = ByteRaster.of(14, 11, (x, y) -> random.nextDouble() < share ? 1 : 0);
    Geometry outlines =
        Shapes.FACTORY.createMultiPolygon(MaskOutline.of(mask, 10).toArray(Polygon[]::new));
    assertThat(outlines.isValid()).isTrue();
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < mask.width(); x++) {
        Geometry centre = Shapes.FACTORY.createPoint(new Coordinate(10 * x + 5, 10 * y + 5));
        assertThat(outlines.contains(centre)).isEqualTo(mask.get(x, y) == 1);
      }
    }
  }
}
