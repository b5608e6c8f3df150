package org.mapremix.generator.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.Coverages;

class NetworksTest {
  /** 2 km by 1 km, rising by 1 in 5 toward the east. */
  private static final Grid GRID = Grid.invented(100, 50, 20);

  private static final Features FEATURES =
      new Features(
          List.of(new River(Shapes.line(100, 900, 700, 900), 3, false, false)),
          List.of(
              road(100, 100, 400, 100, 400, 400),
              road(400, 400, 100, 400, 100, 100),
              road(400, 400, 400, 700),
              road(1500, 100, 1500, 600)),
          List.of(house(420, 200), house(620, 200)),
          List.of());

  @Test
  void aSmallTownIsCounted() {
    Map<String, Double> figures = figures(Optional.empty());

    Map.of(
            "riverDensity", 0.3,
            "riverClimbingPercent", 100.0,
            "roadDensity", 1.0,
            "roadLoops", 50.0,
            "roadJunctions", 0.5,
            "roadEndPercent", 75.0,
            "roadJoinedPercent", 75.0,
            "roadSteepPercent", 30.0,
            "buildingFootprint", 100.0,
            "buildingRoadsidePercent", 50.0)
        .forEach(
            (key, value) -> assertThat(figures.get(key)).as(key).isCloseTo(value, within(1e-6)));
    assertThat(figures.get("buildingSpacing")).isCloseTo(200 / 500.0, within(1e-6));
  }

  @Test
  void onlyTheMappedPartCounts() {
    Map<String, Double> figures =
        figures(Optional.of(ByteRaster.of(100, 50, (x, y) -> x < 50 ? 1 : 0)));

    assertThat(figures.get("roadDensity")).isCloseTo(1.5, within(1e-6));
    assertThat(figures.get("roadJoinedPercent")).isCloseTo(100, within(1e-6));
  }

  private static Map<String, Double> figures(Optional<ByteRaster> mapped) {
    GeoMap map =
        new GeoMap(
            GRID,
            new MapInfo(List.of(), Map.of()),
            Raster.of(100, 50, (x, y) -> 10 + 4 * x),
            ByteRaster.zeros(100, 50),
            FEATURES,
            Coverages.of(GRID, FEATURES),
            Optional.empty(),
            mapped,
            Optional.empty(),
            Optional.empty());
    return new Networks(List.of(map))
        .figures().stream().collect(Collectors.toMap(Figure::key, Figure::value));
  }

  private static Road road(double... xy) {
    return new Road(Shapes.line(xy), RoadClass.RESIDENTIAL, 5, false, false, false);
  }

  private static Building house(double x, double y) {
    return new Building((Polygon) Shapes.FACTORY.toGeometry(new Envelope(x, x + 10, y, y + 10)), 6);
  }
}
