package org.mapremix.generator.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Track;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Countryside;
import org.mapremix.generator.settlements.Countryside.Settled;

class TrackStageTest {
  private static final Settled SETTLED =
      new Countryside(150, 150, 30)
          .hills(2, 300, 90)
          .lake(3300, 900, 400)
          .river(6, 0, 2000, 4500, 2600)
          .settle(1);
  private static final Land LAND = new Land(SETTLED.plan().ground());
  private static final Features BUILT =
      new Features(List.of(), SETTLED.roads(), SETTLED.buildings(), List.of());

  @Test
  void tracksLeaveFromWaysAndKeepOffWaterHousesAndSteepGround() {
    List<Track> tracks = tracks(1, 1);

    Set<Vec> reached = new HashSet<>();
    SETTLED.roads().forEach(road -> reached.addAll(Lines.points(road.line())));
    assertThat(tracks).hasSizeGreaterThan(10);
    for (Track track : tracks) {
      List<Vec> points = Lines.points(track.line());
      assertThat(reached).contains(points.get(0));
      reached.addAll(points);
      assertThat(points.subList(1, points.size())).allMatch(LAND::isDry);
      assertThat(track.line().intersects(LAND.ground().rivers().get(0).line())).isFalse();
      assertThat(SETTLED.buildings())
          .noneMatch(house -> house.footprint().intersects(track.line()));
      List<Vec> even = Lines.resample(points, 100);
      assertThat(IntStream.range(1, even.size()))
          .allMatch(i -> LAND.grade(even.get(i - 1), even.get(i)) < 0.2);
    }
  }

  @Test
  void theStyleAndTheAmountSayHowManyThereAre() {
    assertThat(km(tracks(0.5, 1))).isCloseTo(0.5 * LAND.dryArea() / 1e6, within(3.0));
    assertThat(km(tracks(1.2, 1))).isGreaterThan(1.6 * km(tracks(0.5, 1)));
    assertThat(tracks(1, 0)).isEmpty();
  }

  private static List<Track> tracks(double density, double amount) {
    return TrackStage.run(LAND, BUILT, density, amount, Dice.of(1));
  }

  private static double km(List<Track> tracks) {
    return tracks.stream().mapToDouble(track -> track.line().getLength()).sum() / 1000;
  }
}
