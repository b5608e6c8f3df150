package org.mapremix.rasterize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;

class CoveragesTest {
  private static final Grid GRID = Grid.invented(6, 5, 10);

  @Property(tries = 200, seed = "1")
  void aPolygonCoversItsTrueShareOfEachCell(@ForAll long seed) {
    Random random = new Random(seed);
    Coordinate[] corners = new Coordinate[5];
    Arrays.setAll(
        corners, i -> new Coordinate(random.nextDouble(-30, 90), random.nextDouble(-30, 80)));
    Geometry hole = Shapes.FACTORY.createPoint(new Coordinate(25, 25)).buffer(7);
    Geometry shape =
        Shapes.FACTORY.createMultiPointFromCoords(corners).convexHull().difference(hole);
    List<Building> buildings =
        Shapes.polygons(random.nextBoolean() ? shape : shape.reverse()).stream()
            .map(part -> new Building(part, 6))
            .toList();
    ByteRaster coverage =
        Coverages.of(GRID, new Features(List.of(), List.of(), buildings, List.of())).buildings();
    for (int y = 0; y < GRID.height(); y++) {
      for (int x = 0; x < GRID.width(); x++) {
        Geometry cell =
            Shapes.FACTORY.toGeometry(new Envelope(10 * x, 10 * x + 10, 10 * y, 10 * y + 10));
        assertThat((double) coverage.get(x, y))
            .isCloseTo(2.55 * shape.intersection(cell).getArea(), within(0.51));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,51,0", "10,255,0", "14,255,51"})
  void aLineIsDrawnAtItsWidth(double width, int under, int beside) {
    River river = new River(Shapes.line(-5, 25, 33, 25, 70, 25), width, false, false);
    ByteRaster coverage =
        Coverages.of(GRID, new Features(List.of(river), List.of(), List.of(), List.of())).rivers();
    for (int x = 0; x < GRID.width(); x++) {
      assertThat(coverage.get(x, 2)).isEqualTo(under);
      assertThat(coverage.get(x, 1)).isEqualTo(beside);
    }
  }
}
