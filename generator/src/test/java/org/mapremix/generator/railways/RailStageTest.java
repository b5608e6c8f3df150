package org.mapremix.generator.railways;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Countryside;
import org.mapremix.generator.settlements.Countryside.Settled;

class RailStageTest {
  private static final List<Vec> TOWNS = List.of(new Vec(3000, 2000), new Vec(10_000, 2400));
  private static final Railway WEST = rail(0, 1500, 900, 1500, 1000, 1500);
  private static final Railway EAST = rail(5000, 1500, 5100, 1500, 6000, 1500);

  @Test
  void aLineJoinsTheTownsAndLeavesTheMapWithinARailsGradesAndCurves() {
    Settled settled = twoTowns(440).hills(3, 200, 25).river(10, 6500, 0, 6400, 4500).settle(1);

    List<Railway> railways = settled.plan().railways();
    Land land = new Land(settled.plan().ground());
    List<Vec> line = merged(railways);
    assertThat(List.of(line.get(0), Lines.last(line))).allMatch(end -> land.toEdge(end) < 0.01);
    assertThat(sharpestTurn(line)).isLessThan(100 / 330.0);
    assertThat(settled.buildings())
        .filteredOn(house -> house.kind() == BuildingKind.STATION)
        .hasSize(2)
        .allMatch(station -> station.footprint().distance(Lines.line(line)) < 15);
    assertThat(settled.buildings())
        .allMatch(house -> house.footprint().distance(Lines.line(line)) > Railway.WIDTH / 2);
    for (Railway railway : railways.stream().filter(Railway::onGround).toList()) {
      assertThat(railway.line().intersects(land.ground().rivers().get(0).line())).isFalse();
      List<Vec> points = Lines.resample(Lines.points(railway.line()), 250);
      for (int i = 2; i < points.size() - 1; i++) {
        assertThat(land.grade(points.get(i - 1), points.get(i))).isLessThan(0.032);
      }
    }
  }

  @Test
  void aSmallMapHasNoneAndNorHasOneWithNoRoadsToAdd() {
    assertThat(twoTowns(380).settle(1).plan().railways()).isEmpty();
    assertThat(twoTowns(440).amounts(0, 0).settle(1).plan().railways()).isEmpty();
  }

  @Test
  void anOldLineTunnelsThroughANewRidge() {
    List<Railway> railways = relaid((x, y) -> 50 + Math.max(0, 100 - Math.abs(x - 3000) / 2));

    assertThat(merged(railways)).allMatch(point -> point.y() == 1500);
    assertThat(railways)
        .filteredOn(Railway::tunnel)
        .singleElement()
        .satisfies(tunnel -> assertThat(tunnel.line().getLength()).isBetween(280.0, 420.0));
  }

  @Test
  void anOldLineGoesRoundANewSea() {
    List<Railway> railways = relaid((x, y) -> Math.hypot(x - 3000, y - 1400) < 700 ? -5 : 3);

    assertThat(railways).allMatch(Railway::onGround);
    assertThat(merged(railways)).allMatch(point -> point.distance(new Vec(3000, 1400)) > 670);
    assertThat(sharpestTurn(merged(railways))).isLessThan(0.35);
  }

  @Test
  void anOldLineGoesOnAcrossNewLand() {
    Land land =
        new Land(new Countryside(200, 100, 30).ground(), Raster.of(200, 100, (x, y) -> x - 33));

    List<Railway> railways =
        RailStage.run(
                land,
                new Segments(6000),
                List.of(),
                new OldRailways(List.of(WEST), List.of(), true),
                true)
            .railways();

    assertThat(railways).startsWith(WEST);
    List<Vec> line = merged(railways);
    assertThat(Lines.length(line)).isGreaterThan(2500);
    assertThat(new Land(land.ground()).toEdge(Lines.last(line))).isCloseTo(0, within(0.01));
  }

  private static Countryside twoTowns(int width) {
    Countryside scene = new Countryside(width, 150, 30).amounts(1, 0);
    TOWNS.forEach(town -> scene.drawnTown(town.x(), town.y(), 300));
    return scene;
  }

  private static List<Railway> relaid(DoubleBinaryOperator heights) {
    Land land = new Land(new Countryside(200, 100, 30).heights(heights).ground());
    OldRailways old =
        new OldRailways(List.of(WEST, EAST), List.of(rail(1000, 1500, 5000, 1500)), false);
    return RailStage.run(land, new Segments(6000), List.of(), old, true).railways();
  }

  /** Fails unless the pieces make one line. */
  private static List<Vec> merged(List<Railway> railways) {
    LineMerger merger = new LineMerger();
    railways.forEach(railway -> merger.add(railway.line()));
    Collection<?> lines = merger.getMergedLineStrings();
    assertThat(lines).hasSize(1);
    return Lines.points((LineString) lines.iterator().next());
  }

  /** Radians in 100 m. */
  private static double sharpestTurn(List<Vec> line) {
    List<Vec> points = Lines.resample(line, 100);
    return IntStream.range(2, points.size())
        .mapToDouble(
            i ->
                Math.acos(
                    Math.min(
                        1,
                        points
                            .get(i)
                            .minus(points.get(i - 1))
                            .unit()
                            .dot(points.get(i - 1).minus(points.get(i - 2)).unit()))))
        .max()
        .orElseThrow();
  }

  private static Railway rail(double... xy) {
    return new Railway(Shapes.line(xy), false, false);
  }
}
