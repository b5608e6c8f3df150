package org.mapremix.generator.settlements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.settlements.Countryside.Settled;

class TownHabitsTest {
  private static final Road STREET =
      new Road(Shapes.line(0, 100, 3000, 100), RoadClass.RESIDENTIAL, 6, false, false, false);

  @Test
  void measuresHousesAsSeenFromTheirStreet() {
    TownHabits habits = TownHabits.learn(List.of(row(60, List.of(STREET), Optional.empty())));

    assertThat(habits.landKm2()).isCloseTo(9, within(0.01));
    assertThat(habits.settlements()).containsExactly(0, 0, 0, 0, 0, 1);
    assertThat(habits.deadEndShare()).isEqualTo(1);
    assertThat(habits.houses())
        .hasSize(60)
        .containsOnly(new TownHabits.House(12, 8, 7, 5, 8, 0, List.of()));
  }

  @Test
  void fiftyLikeHousesWithoutRoadsAreEnoughToBuildFrom() {
    TownHabits habits = TownHabits.learn(List.of(row(50, List.of(), Optional.empty())));

    assertThat(new Countryside(150, 150, 30).with(habits).settle(1).buildings())
        .hasSizeGreaterThan(100);
  }

  @Test
  void unmappedBuildingsDoNotCount() {
    ByteRaster west = ByteRaster.of(100, 100, (x, y) -> x < 20 ? 1 : 0);
    List<GeoMap> regions = List.of(row(60, List.of(STREET), Optional.of(west)));

    assertThatThrownBy(() -> TownHabits.learn(regions))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("30 buildings");
  }

  @Test
  void survivesJsonAndStaysSmall() throws IOException {
    GeoMap region = new Countryside(300, 300, 30).settle(1).asRegion(Optional.empty());
    TownHabits habits = TownHabits.learn(List.of(region));
    ObjectMapper mapper = new ObjectMapper();
    byte[] json = mapper.writeValueAsBytes(habits);

    assertThat(mapper.readValue(json, TownHabits.class)).isEqualTo(habits);
    assertThat(json).hasSizeLessThan(150_000);
    assertThat(habits.houses()).anyMatch(house -> house.outline().size() == 12);
  }

  @Test
  void kindsAreLearnedAndAnOlderFileNeedsNone() throws IOException {
    GeoMap region =
        new Countryside(100, 100, 30)
            .drawnTown(1500, 1500, 300)
            .settle(1)
            .asRegion(Optional.empty());
    TownHabits habits = TownHabits.learn(List.of(region));
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode older = mapper.valueToTree(habits);

    TownHabits read =
        mapper.treeToValue(
            older.remove(List.of("examples", "trackDensity", "falloff")), TownHabits.class);

    assertThat(habits.examplesOf(BuildingKind.HOUSE)).hasSize(40);
    assertThat(habits.examplesOf(BuildingKind.CHURCH)).isNotEmpty();
    assertThat(read.examples()).isEmpty();
    assertThat(read.trackDensity()).isPositive();
  }

  /** Houses of 12 by 8 m, 8 m apart and 5 m from the street's edge. */
  private static GeoMap row(int count, List<Road> roads, Optional<ByteRaster> mapped) {
    List<Building> buildings = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Envelope box = new Envelope(20 * i + 4, 20 * i + 16, 108, 116);
      buildings.add(new Building((Polygon) Shapes.FACTORY.toGeometry(box), 7));
    }
    RoadPlan plan = new RoadPlan(roads, new Countryside(100, 100, 30).ground(), List.of());
    return new Settled(plan, buildings, List.of()).asRegion(mapped);
  }
}
