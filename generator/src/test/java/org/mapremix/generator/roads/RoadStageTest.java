package org.mapremix.generator.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.settlements.Countryside;
import org.mapremix.generator.settlements.Countryside.Settled;

class RoadStageTest {
  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void roadsJoinUpAndBridgeWhatTheyCross(
      @ForAll long seed, @ForAll @IntRange(max = 220) int relief) {
    Countryside scene =
        new Countryside(150, 120, 30)
            .hills(seed, 400, relief)
            .lake(3300, 900, 400)
            .river(8, 0, 2000, 1500, 2300, 3000, 1900, 4500, 2600);
    List<Road> roads = scene.settle(seed).roads();

    assertThat(new RoadGraph(roads).parts()).isEqualTo(1);
    Land land = new Land(scene.ground());
    LineString river = scene.ground().rivers().get(0).line();
    assertThat(roads)
        .filteredOn(road -> !road.bridge() && !road.tunnel())
        .noneMatch(road -> road.line().intersects(river))
        .allMatch(road -> along(road, 10).stream().allMatch(p -> land.wetness(p) < 0.9));
  }

  @Test
  void aPlainGetsEveryClassWithLoopsAndRoadsOffTheMap() {
    Countryside scene = new Countryside(400, 400, 30);
    Settled settled = scene.settle(1);

    assertThat(settled.roads())
        .extracting(Road::roadClass)
        .contains(
            RoadClass.PRIMARY,
            RoadClass.SECONDARY,
            RoadClass.TERTIARY,
            RoadClass.UNCLASSIFIED,
            RoadClass.RESIDENTIAL,
            RoadClass.SERVICE);
    assertThat(new RoadGraph(settled.roads()).loops() / settled.roadMetres() * 1e5)
        .isBetween(25.0, 400.0);
    Land land = new Land(scene.ground());
    assertThat(points(settled.roads())).filteredOn(p -> land.toEdge(p) == 0).hasSizeGreaterThan(3);
  }

  @Test
  void aSteepSlopeIsClimbedInHairpins() {
    Countryside scene =
        new Countryside(120, 120, 30)
            .heights((x, y) -> 100 + 0.35 * Math.max(0, Math.min(1200, y - 1200)))
            .drawnTown(1800, 700, 150)
            .drawnTown(1800, 2900, 150)
            .amounts(1, 0);
    Settled settled = scene.settle(1);

    assertThat(new RoadGraph(settled.roads()).parts()).isEqualTo(1);
    Land land = new Land(settled.plan().ground());
    List<Double> grades = new ArrayList<>();
    for (Road road : settled.roads()) {
      List<Vec> points = along(road, 100);
      for (int i = 1; i < points.size(); i++) {
        if (points.get(i).y() > 1200 && points.get(i).y() < 2400) {
          grades.add(Math.abs(land.height(points.get(i)) - land.height(points.get(i - 1))) / 100);
        }
      }
    }
    assertThat(grades).hasSizeGreaterThan(25);
    assertThat(grades).filteredOn(grade -> grade > 0.16).hasSizeLessThan(grades.size() / 10);
  }

  @Test
  void aDrawnRoadTunnelsThroughAWall() {
    Settled settled =
        new Countryside(200, 100, 30)
            .heights((x, y) -> 100 + Math.max(0, 250 - Math.abs(x - 3000)))
            .drawnRoad(300, 1500, 5700, 1500)
            .amounts(0, 0)
            .settle(1);

    assertThat(settled.roads()).filteredOn(Road::tunnel).hasSize(1);
    assertThat(new RoadGraph(settled.roads()).parts()).isEqualTo(1);
    assertThat(settled.notes())
        .singleElement()
        .asString()
        .startsWith("Warning:")
        .contains("tunnel");
  }

  @Test
  void aDrawnRoadUpACliffIsBuiltWithAWarning() {
    Settled settled =
        new Countryside(200, 100, 30)
            .heights((x, y) -> 100 + 2 * Math.max(0, Math.min(400, x - 3000)))
            .drawnRoad(300, 1500, 5700, 1500)
            .amounts(0, 0)
            .settle(1);

    assertThat(new RoadGraph(settled.roads()).parts()).isEqualTo(1);
    assertThat(settled.notes()).singleElement().asString().startsWith("Warning:").contains("steep");
  }

  @Test
  void bridgesAreShortAndSquareToTheRiver() {
    Settled settled =
        new Countryside(200, 200, 30)
            .river(20, 0, 3000, 6000, 3000)
            .drawnRoad(500, 1800, 5500, 4200)
            .amounts(0, 0)
            .settle(2);

    List<Road> bridges = settled.roads().stream().filter(Road::bridge).toList();
    assertThat(bridges).hasSize(1);
    Envelope box = bridges.get(0).line().getEnvelopeInternal();
    assertThat(box.getHeight()).isBetween(20.0, 40.0);
    assertThat(box.getWidth()).isLessThan(0.45 * box.getHeight());
  }

  @Test
  void withNoAmountsThereIsOnlyTheDrawnRingAndItLiesOnItsStroke() {
    double[] ring = {1000, 1000, 5000, 1200, 4800, 5000, 1200, 4600, 1000, 1000};
    Settled settled =
        new Countryside(200, 200, 30).hills(4, 200, 40).drawnRoad(ring).amounts(0, 0).settle(1);

    assertThat(settled.roads()).allMatch(Road::drawn);
    assertThat(settled.buildings()).isEmpty();
    assertThat(new RoadGraph(settled.roads()).loops()).isEqualTo(1);
    List<Vec> built = points(settled.roads());
    for (Vec wished : Lines.resample(Lines.points(Shapes.line(ring)), 200)) {
      assertThat(built).anyMatch(point -> point.distance(wished) < 140);
    }
  }

  @Test
  void aDrawnRoadReachesTheCornerOfItsStroke() {
    Settled settled =
        new Countryside(400, 200, 30)
            .drawnRoad(500, 5000, 6000, 5000, 5500, 500)
            .amounts(0, 0)
            .settle(1);

    assertThat(points(settled.roads())).anyMatch(point -> point.distance(new Vec(6000, 5000)) < 90);
  }

  @Test
  void aRoadDrawnAcrossTheSeaIsBridgedAndOneThatEndsInItIsCutOff() {
    Settled settled =
        new Countryside(200, 100, 30)
            .heights((x, y) -> Math.abs(x - 3000) < 800 ? -5 : 5)
            .drawnRoad(500, 800, 5500, 800)
            .drawnRoad(500, 2200, 3200, 2200)
            .amounts(0, 0)
            .settle(1);

    assertThat(settled.roads())
        .filteredOn(Road::bridge)
        .singleElement()
        .satisfies(road -> assertThat(road.line().getLength()).isBetween(1550.0, 1900.0));
    assertThat(settled.notes()).hasSize(2).allMatch(note -> note.startsWith("Warning:"));
  }

  @Test
  void aTownDrawnInALakeMovesToTheShore() {
    Settled settled =
        new Countryside(200, 200, 30)
            .lake(3000, 3000, 800)
            .drawnTown(3200, 3000, 250)
            .amounts(1, 0)
            .settle(1);

    assertThat(settled.notes()).singleElement().asString().contains("Warning:", "shore");
    assertThat(settled.houses())
        .hasSizeGreaterThan(50)
        .allMatch(house -> house.distance(new Vec(3000, 3000)) > 770);
  }

  @Test
  void aDrawnTownGetsStreetsThoughNoRoadLeadsThere() {
    Settled settled =
        new Countryside(100, 100, 30).drawnTown(1500, 1500, 400).amounts(0, 0).settle(1);

    assertThat(new RoadGraph(settled.roads()).parts()).isEqualTo(1);
    assertThat(settled.houses())
        .hasSizeGreaterThan(250)
        .allMatch(house -> house.distance(new Vec(1500, 1500)) < 700);
  }

  @Test
  void aTownDrawnOnAMountainsideGetsTerracedStreetsAndAWarning() {
    Settled settled =
        new Countryside(100, 100, 30)
            .heights((x, y) -> 100 + 0.52 * y)
            .drawnRoad(100, 1500, 2900, 1500)
            .drawnTown(1500, 1500, 400)
            .amounts(0, 0)
            .settle(1);

    assertThat(settled.notes()).singleElement().asString().contains("Warning:", "mountainside");
    assertThat(settled.houses())
        .filteredOn(h -> Math.abs(h.y() - 1500) > 80)
        .hasSizeGreaterThan(40);
  }

  @Test
  void allSeaStaysEmpty() {
    Settled settled =
        new Countryside(64, 64, 30)
            .heights((x, y) -> -10)
            .drawnTown(900, 900, 200)
            .drawnRoad(100, 100, 1800, 1800)
            .settle(1);

    assertThat(settled.roads()).isEmpty();
    assertThat(settled.buildings()).isEmpty();
    assertThat(settled.notes()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"64, 64, 5", "64, 64, 30", "300, 16, 30", "16, 300, 30", "64, 64, 90", "64, 48, 400"})
  void anySizeAndCellIsSettled(int width, int height, double cell) {
    Countryside scene = new Countryside(width, height, cell).hills(7, 200, 30);
    Settled settled = scene.settle(1);

    assertThat(new RoadGraph(settled.roads()).parts()).isEqualTo(1);
    assertThat(settled.buildings()).isNotEmpty();
    Land land = new Land(scene.ground());
    assertThat(points(settled.roads())).allMatch(point -> land.toEdge(point) >= 0);
  }

  @Test
  void amountsScaleWhatIsAdded() {
    Countryside scene = new Countryside(250, 250, 30).hills(5, 200, 30);
    Settled usual = scene.settle(1);

    assertThat(scene.amounts(0.2, 1).settle(1).roadMetres()).isLessThan(0.9 * usual.roadMetres());
    assertThat(scene.amounts(4, 1).settle(1).roadMetres()).isGreaterThan(1.2 * usual.roadMetres());
    assertThat(scene.amounts(1, 3).settle(1).buildings())
        .hasSizeGreaterThan(3 * usual.buildings().size() / 2);
    Settled unpeopled = scene.amounts(1, 0).settle(1);
    assertThat(unpeopled.buildings()).isEmpty();
    assertThat(unpeopled.roads()).isNotEmpty();
  }

  @Test
  void theSettlementFieldDecidesWhereTownsGo() {
    Settled settled =
        new Countryside(250, 250, 30).settlementField((x, y) -> x < 3750 ? 0.1 : 0.002).settle(1);

    assertThat(settled.houses())
        .filteredOn(house -> house.x() < 3750)
        .hasSizeGreaterThan(settled.buildings().size() * 3 / 4);
  }

  @Test
  void theRoadFieldDrawsRoadsToItself() {
    Countryside scene = new Countryside(250, 250, 30);
    double even = shareOnStripes(scene.settle(1));
    scene.roadField((x, y) -> isStripe(new Vec(x, y)) ? 0.5 : 0.02);

    assertThat(shareOnStripes(scene.settle(1))).isGreaterThan(1.3 * even);
  }

  @Test
  void fieldsOfZeroAreLikeConstantOnes() {
    Countryside scene = new Countryside(100, 100, 30);
    List<Road> constant = scene.settle(1).roads();
    scene.settlementField((x, y) -> 0).roadField((x, y) -> 0).buildingField((x, y) -> 0);

    assertThat(scene.settle(1).roads()).isEqualTo(constant);
  }

  @Test
  void levellingIsGentleAndSparesWaterAndRiverBeds() {
    Countryside scene =
        new Countryside(150, 150, 30).hills(9, 30, 90).river(5, 0, 2010, 4500, 2010);
    Ground before = scene.ground();
    Ground after = scene.settle(1).plan().ground();

    assertThat(after.height().values()).isNotEqualTo(before.height().values());
    for (int y = 0; y < 150; y++) {
      for (int x = 0; x < 150; x++) {
        boolean land = before.water().get(x, y) == Water.LAND;
        boolean spared = !land || Math.abs((y + 0.5) * 30 - 2010) <= 45;
        float change = Math.abs(after.height().get(x, y) - before.height().get(x, y));
        assertThat(change).isLessThanOrEqualTo(spared ? 0 : 4.01f);
        assertThat(after.height().get(x, y) > 0).isEqualTo(land);
      }
    }
  }

  @Test
  void oneSeedGivesOneMapOnAnyNumberOfThreads() {
    Countryside scene = new Countryside(210, 210, 60).hills(2, 300, 80).amounts(1, 0.3);
    Settled one = onThreads(1, scene);
    Settled four = onThreads(4, scene);

    assertThat(four.roads()).isEqualTo(one.roads());
    assertThat(four.buildings()).isEqualTo(one.buildings());
    assertThat(scene.settle(6).roads()).isNotEqualTo(one.roads());
  }

  private static Settled onThreads(int threads, Countryside scene) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> scene.settle(5)).join();
    } finally {
      pool.shutdown();
    }
  }

  private static boolean isStripe(Vec place) {
    return place.x() % 900 < 150 || place.y() % 900 < 150;
  }

  private static double shareOnStripes(Settled settled) {
    List<Vec> points =
        points(
            settled.roads().stream()
                .filter(road -> road.roadClass().compareTo(RoadClass.RESIDENTIAL) < 0)
                .toList());
    return points.stream().filter(RoadStageTest::isStripe).count() / (double) points.size();
  }

  private static List<Vec> along(Road road, double spacing) {
    return Lines.resample(Lines.points(road.line()), spacing);
  }

  private static List<Vec> points(List<Road> roads) {
    return roads.stream().flatMap(road -> along(road, 20).stream()).toList();
  }
}
