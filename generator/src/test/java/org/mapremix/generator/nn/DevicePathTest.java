package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Painting;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Styles;

class DevicePathTest {
  @ParameterizedTest
  @MethodSource("org.mapremix.generator.nn.GradientTest#blueprints")
  void eachLayerAgreesOnBothPaths(Blueprint blueprint) {
    BothPaths.assertAgree(blueprint, new Shape(2, 4, 8, 3));
  }

  /** Rounding can tip a sample or a river the other way, so the maps need not be equal. */
  @Test
  void aWholeMapIsAlikeOnBothPaths() {
    Painting painting =
        new Painting((x, y) -> 0.1 + 0.6 * x).water(Water.SEA, 0, 0.5, 0.3).town(0.5, 0.5);
    Recipe recipe = Recipe.of(Styles.builtIn("hills"), 1);

    BothPaths.Results<GeoMap> maps =
        BothPaths.of(
            () -> MapGenerator.generate(painting.sketch(), Frame.of(64), recipe, Progress.SILENT));

    GeoMap plain = maps.plain();
    GeoMap device = maps.device();
    assertThat(maps.copyingWhenPlain()).contains("Modulation");
    assertThat(BothPaths.difference(plain.height().values(), device.height().values()))
        .isLessThan(0.01);
    assertThat(unequal(plain.water().values(), device.water().values())).isLessThan(0.01);
    assertThat(unequal(plain.cover().orElseThrow().values(), device.cover().orElseThrow().values()))
        .isLessThan(0.05);
    assertThat(
            BothPaths.difference(
                plain.texture().orElseThrow().bands().get(1).values(),
                device.texture().orElseThrow().bands().get(1).values()))
        .isLessThan(0.05);
    assertThat(device.features().buildings()).isNotEmpty();
  }

  private static double unequal(byte[] one, byte[] other) {
    return IntStream.range(0, one.length).filter(i -> one[i] != other[i]).count()
        / (double) one.length;
  }
}
