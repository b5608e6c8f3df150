package org.mapremix.generator.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Road;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Groups;
import org.mapremix.generator.settlements.Countryside;
import org.mapremix.generator.settlements.Countryside.Settled;
import org.mapremix.generator.settlements.Lot;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownHabits.House;

class TownDetailTest {
  private static final Vec CENTRE = new Vec(1800, 1800);

  /** A painted town on a road, with the sea 650 m to the south. */
  private static final Settled PORT =
      new Countryside(120, 100, 30)
          .heights((x, y) -> (2450 - y) / 100)
          .drawnRoad(100, 1800, 3500, 1800)
          .drawnTown(CENTRE.x(), CENTRE.y(), 650)
          .amounts(1, 0)
          .settle(1);

  private static final Town TOWN = PORT.plan().towns().get(0);

  @Test
  void theSquareHoldsOnlyTheChurchAndTheHallIsNear() {
    Plot square = TOWN.lot(Lot.Use.SQUARE).orElseThrow();

    assertThat(square.middle().distance(CENTRE)).isLessThan(300);
    assertThat(on(square)).extracting(Building::kind).containsExactly(BuildingKind.CHURCH);
    assertThat(PORT.buildings())
        .anyMatch(
            house ->
                house.kind() == BuildingKind.HALL && middle(house).distance(square.middle()) < 130);
    assertThat(on(TOWN.lot(Lot.Use.PARK).orElseThrow())).isEmpty();
  }

  @Test
  void worksHaveLargeShedsOutsideTheOldCentre() {
    List<Building> sheds =
        on(TOWN.lot(Lot.Use.WORKS).orElseThrow()).stream()
            .filter(shed -> shed.footprint().getArea() > 550)
            .toList();

    assertThat(sheds)
        .hasSizeGreaterThan(3)
        .noneMatch(shed -> TOWN.isOld(middle(shed)))
        .extracting(Building::kind)
        .isSubsetOf(BuildingKind.INDUSTRIAL, BuildingKind.COMMERCIAL);
  }

  @Test
  void theHarbourHasPiersThatAreJoinedToTheStreets() {
    assertThat(PORT.roads())
        .filteredOn(road -> road.bridge() && road.line().getEnvelopeInternal().getMaxY() > 2480)
        .hasSizeGreaterThan(1);
    assertThat(Set.copyOf(Groups.byPoint(PORT.roads().stream().map(Road::line).toList()).values()))
        .hasSize(1);
  }

  @Test
  void thePaintIsFilledAndTheTownReachesBeyondItAlongItsRoad() {
    List<Vec> houses = PORT.houses();
    List<Vec> painted =
        IntStream.range(0, 200)
            .mapToObj(i -> CENTRE.plus(Vec.heading(2.4 * i), 600 * Math.sqrt(i / 200.0)))
            .toList();

    assertThat(painted)
        .filteredOn(spot -> houses.stream().anyMatch(house -> house.distance(spot) < 100))
        .hasSizeGreaterThan(175);
    assertThat(houses)
        .anyMatch(
            house ->
                Math.abs(house.x() - CENTRE.x()) > 850 && Math.abs(house.y() - CENTRE.y()) < 150);
  }

  @Test
  void taggedBuildingsTeachWhatSizeEachKindHas() {
    TownHabits plain = Countryside.habits(11, 70);
    List<House> barns = Collections.nCopies(200, new House(10, 7, 0, 0, 0, 0, List.of()));
    TownHabits taught =
        new TownHabits(
            1,
            List.of(1),
            9,
            70,
            0.3,
            0.2,
            plain.houses(),
            Map.of(BuildingKind.FARM, barns),
            null,
            null);

    assertThat(farms(taught, 70)).isGreaterThan(5 * farms(plain, 70));
    assertThat(farms(taught, 300)).isLessThan(farms(plain, 300) / 5);
  }

  private static long farms(TownHabits habits, double area) {
    SplittableRandom random = new SplittableRandom(1);
    Kinds kinds = new Kinds(habits, new HouseSampler(habits, random).areas());
    return IntStream.range(0, 1000)
        .filter(i -> kinds.draw(area, Kinds.Setting.COUNTRY, random) == BuildingKind.FARM)
        .count();
  }

  private static List<Building> on(Plot plot) {
    return PORT.buildings().stream().filter(house -> plot.holds(middle(house), 0)).toList();
  }

  private static Vec middle(Building house) {
    return Vec.of(house.footprint().getEnvelopeInternal().centre());
  }
}
