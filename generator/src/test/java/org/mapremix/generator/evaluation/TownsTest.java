package org.mapremix.generator.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Shapes;
import org.mapremix.generator.layout.TownShape;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.settlements.Countryside;
import org.mapremix.generator.settlements.Countryside.Settled;

class TownsTest {
  @Test
  void aDiscIsCompactAndACrossIsNot() {
    TownShape disc = shape((x, y) -> Math.hypot(x, y) < 400 ? 10 : 0);
    TownShape cross = shape((x, y) -> Math.min(Math.abs(x), Math.abs(y)) < 50 ? 10 : 0);

    assertThat(disc.compactness()).isCloseTo(1, within(0.02));
    assertThat(disc.spread()).isEqualTo(1);
    assertThat(cross.compactness()).isLessThan(0.4);
  }

  @Test
  void largerRoofsInTheMiddleShowAsFalloffAndSpread() {
    TownShape town = shape((x, y) -> Math.hypot(x, y) < 250 ? 16 : Math.hypot(x, y) < 400 ? 8 : 0);

    assertThat(town.spread()).isEqualTo(4);
    assertThat(town.falloff()).isBetween(2.0, 5.0);
  }

  @Test
  void aTownIsComparedOnlyWithRealOnesOfItsSize() throws IOException {
    List<TownShape> real =
        List.of(
            new TownShape(100, 0.4, 1, 4),
            new TownShape(120, 0.5, 2, 5),
            new TownShape(150, 0.6, 3, 6),
            new TownShape(900, 0.95, 2, 5));
    Report report = new Report(30);

    Towns.compare(
        List.of(new TownShape(110, 0.9, 2.5, 5), new TownShape(3000, 0.5, 2, 5)), real, report);

    JsonNode json = new ObjectMapper().readTree(report.json());
    assertThat(json.at("/figures/townCompactness/real").asDouble()).isEqualTo(0.5);
    assertThat(json.at("/figures/townCompactnessWithinPercent/ours").asDouble(-1)).isZero();
    assertThat(json.at("/figures/townFalloffWithinPercent/ours").asDouble()).isEqualTo(100);
    assertThat(json.at("/notes/0").asText()).startsWith("1 of 2 towns are left out");
  }

  /** Square houses 30 m apart, with a side for each place about the middle; 0 leaves one out. */
  private static TownShape shape(DoubleBinaryOperator side) {
    List<Building> houses = new ArrayList<>();
    for (int x = -900; x <= 900; x += 30) {
      for (int y = -900; y <= 900; y += 30) {
        Envelope box = new Envelope(new Coordinate(1500 + x, 1500 + y));
        box.expandBy(side.applyAsDouble(x, y) / 2);
        if (box.getArea() > 0) {
          houses.add(new Building((Polygon) Shapes.FACTORY.toGeometry(box), 6));
        }
      }
    }
    RoadPlan plan = new RoadPlan(List.of(), new Countryside(100, 100, 30).ground(), List.of());
    return TownShape.of(new Settled(plan, houses, List.of()).asRegion(Optional.empty())).get(0);
  }
}
