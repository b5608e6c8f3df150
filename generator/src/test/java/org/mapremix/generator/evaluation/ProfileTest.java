package org.mapremix.generator.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

/** The terrain figures on shapes whose answers are known. */
class ProfileTest {
  private static final int SIDE = 96;
  private static final double CELL = 10;

  @Test
  void aPlaneHasItsAngleAndDrainsFreely() {
    Map<String, Double> figures = figures(plane(20), plane(5));

    assertThat(figures.get("slopeMean")).isCloseTo(20, within(0.1));
    assertThat(figures.get("slope95")).isCloseTo(20, within(0.1));
    assertThat(figures.get("slopeDistance")).isCloseTo(15, within(0.1));
    assertThat(figures.get("slopePercent")).isEqualTo(100);
    assertThat(figures.get("closedPercent")).isZero();
    assertThat(figures.get("digging")).isZero();
  }

  @Test
  void aRoofHasARidgeAndAGutterAValley() {
    Terrain roof = land((x, y) -> 500 - 3 * Math.abs(x - 40));
    Terrain gutter = land((x, y) -> 500 + 3 * Math.abs(x - 40));

    assertThat(figures(roof, roof).get("ridgePercent")).isGreaterThan(1);
    assertThat(figures(roof, roof).get("valleyPercent")).isZero();
    assertThat(figures(gutter, roof).get("valleyPercent")).isGreaterThan(1);
    assertThat(figures(gutter, roof).get("ridgePercent")).isZero();
  }

  @Test
  void landformDistanceRunsFromZeroToOne() {
    assertThat(figures(plane(20), plane(20)).get("landformDistance")).isZero();
    assertThat(figures(plane(0), plane(20)).get("landformDistance")).isEqualTo(1);
  }

  @Test
  void aBowlHoldsWaterUpToItsLowestRim() {
    Terrain bowl = land((x, y) -> 100 + 10 * Math.hypot(x - 47.5, y - 47.5));

    assertThat(figures(bowl, bowl).get("closedPercent")).isCloseTo(100 * Math.PI / 4, within(2.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16, 32})
  void aWaveShowsInItsOwnOctave(int length) {
    Terrain wave = land((x, y) -> 100 + 10 * Math.sin(2 * Math.PI * x / length));
    Terrain taller = land((x, y) -> 200 + 100 * Math.sin(2 * Math.PI * x / length));
    Map<String, Double> figures = figures(taller, wave);

    assertThat(Stream.of(4, 8, 16, 32).max(Comparator.comparing(n -> figures.get("relief" + n))))
        .contains(length);
    assertThat(figures.get("relief" + length) / figures(wave, wave).get("relief" + length))
        .isCloseTo(10, within(0.01));
  }

  @Test
  void theSeaIsLeftOut() {
    Terrain coast = land((x, y) -> Math.max(0, x - 48) * CELL);

    assertThat(figures(coast, coast).get("slopeMean")).isCloseTo(45, within(0.1));
  }

  @ParameterizedTest
  @EnumSource(Baseline.class)
  void noiseIsAsSteepAsAsked(Baseline baseline) {
    Terrain noise = baseline.make(SIDE, 70, CELL, 0.3, Dice.of(1));

    assertThat(noise.meanSlope()).isCloseTo(0.3, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"PERLIN", "DIAMOND_SQUARE"})
  void octavesThatHalveGiveAnExponentNearFour(Baseline baseline) {
    Terrain noise = baseline.make(SIDE, 70, CELL, 0.3, Dice.of(1));

    assertThat(figures(noise, noise).get("spectralExponent")).isBetween(3.3, 4.7);
  }

  @Test
  void erosionOpensHollows() {
    Terrain raw = Baseline.PERLIN.make(SIDE, SIDE, CELL, 0.3, Dice.of(1));
    Terrain worn = Baseline.ERODED.make(SIDE, SIDE, CELL, 0.3, Dice.of(1));

    assertThat(figures(worn, raw).get("digging")).isLessThan(figures(raw, raw).get("digging") / 2);
  }

  private static Terrain plane(double degrees) {
    return land((x, y) -> 100 + x * CELL * Math.tan(Math.toRadians(degrees)));
  }

  private static Terrain land(Raster.Cells heights) {
    return Terrain.of(Raster.of(SIDE, SIDE, heights), CELL, Optional.empty());
  }

  private static Map<String, Double> figures(Terrain ours, Terrain real) {
    return Profile.of(List.of(ours)).figures(Profile.of(List.of(real))).stream()
        .collect(Collectors.toMap(Figure::key, Figure::value));
  }
}
