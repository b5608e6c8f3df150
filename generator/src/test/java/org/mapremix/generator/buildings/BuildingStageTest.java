package org.mapremix.generator.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Countryside;
import org.mapremix.generator.settlements.Countryside.Settled;

class BuildingStageTest {
  private static final Vec CENTRE = new Vec(1500, 1500);

  /** A strip or a footprint, and the metres about it that must stay free. */
  private record Obstacle(Geometry shape, double room) {}

  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void buildingsStandOnDryLandClearOfRoadsRiversAndEachOther(
      @ForAll long seed, @ForAll @IntRange(max = 150) int relief) {
    Countryside scene =
        new Countryside(100, 80, 30)
            .hills(seed, 300, relief)
            .lake(2400, 900, 300)
            .river(12, 0, 1300, 1500, 1100, 3000, 1700)
            .drawnTown(2500, 1300, 500);
    Settled settled = scene.settle(seed);
    STRtree obstacles = new STRtree();
    settled.roads().forEach(road -> add(obstacles, road.line(), road.width() / 2));
    scene.ground().rivers().forEach(river -> add(obstacles, river.line(), river.width() / 2));
    settled.buildings().forEach(building -> add(obstacles, building.footprint(), 0));
    Land land = new Land(scene.ground());

    assertThat(settled.buildings()).hasSizeGreaterThan(100);
    for (Building building : settled.buildings()) {
      Polygon footprint = building.footprint();
      assertThat(footprint.isValid()).isTrue();
      assertThat(Lines.points(footprint.getExteriorRing()))
          .allMatch(corner -> land.toEdge(corner) > 0 && land.wetness(corner) < 0.5);
      List<?> near = obstacles.query(footprint.getEnvelopeInternal());
      assertThat(near.stream().map(Obstacle.class::cast))
          .filteredOn(other -> other.shape().distance(footprint) <= other.room())
          .extracting(Obstacle::shape)
          .containsExactly(footprint);
    }
  }

  @Test
  void noneStandsOnACliff() {
    Settled settled = town().heights((x, y) -> 50 + Math.max(0, Math.min(150, x - 1600))).settle(1);

    assertThat(settled.houses()).isNotEmpty().noneMatch(h -> h.x() > 1615 && h.x() < 1735);
  }

  @Test
  void shapesAndSizesComeFromTheHabits() {
    List<Building> small = town().with(Countryside.habits(9, 70)).settle(1).buildings();
    List<Building> large = town().with(Countryside.habits(14, 70)).settle(1).buildings();

    assertThat(meanArea(large)).isGreaterThan(1.7 * meanArea(small));
    assertThat(small)
        .filteredOn(b -> b.kind() != BuildingKind.CHURCH)
        .extracting(b -> b.footprint().getNumPoints())
        .containsOnly(5, 7);
  }

  @Test
  void theCentreIsCloserAndTallerThanTheRim() {
    List<Building> all = town().settle(1).buildings();
    List<Building> centre = ring(all, 0, 250);
    List<Building> rim = ring(all, 500, 560);

    assertThat(centre.size()).isGreaterThan(rim.size());
    assertThat(meanHeight(centre)).isGreaterThan(meanHeight(rim) + 1);
  }

  @Test
  void theFieldDecidesHowFullyStreetsAreBuiltUp() {
    long even = inTheEast(town().settle(1));
    long unlikely = inTheEast(town().buildingField((x, y) -> x > 1700 ? 0.005 : 0.3).settle(1));

    assertThat(unlikely).isBetween(1L, even * 3 / 4);
  }

  private static Countryside town() {
    return new Countryside(100, 100, 30).drawnTown(CENTRE.x(), CENTRE.y(), 600).amounts(1, 0);
  }

  private static long inTheEast(Settled settled) {
    return settled.houses().stream().filter(house -> house.x() > 1750).count();
  }

  private static List<Building> ring(List<Building> buildings, double from, double to) {
    return buildings.stream()
        .filter(
            building -> {
              double distance = Vec.of(building.footprint().getCoordinate()).distance(CENTRE);
              return distance >= from && distance < to;
            })
        .toList();
  }

  private static double meanArea(List<Building> buildings) {
    return buildings.stream().mapToDouble(b -> b.footprint().getArea()).average().orElseThrow();
  }

  private static double meanHeight(List<Building> buildings) {
    return buildings.stream().mapToDouble(Building::height).average().orElseThrow();
  }

  private static void add(STRtree obstacles, Geometry shape, double room) {
    obstacles.insert(shape.buffer(room + 1).getEnvelopeInternal(), new Obstacle(shape, room));
  }
}
