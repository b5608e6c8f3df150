package org.mapremix.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.style.Styles;

class LandformsFromPaintTest {
  private static final int SIDE = 192;
  private static final double METRES = SIDE * 90;
  private static final Painting RAMP = new Painting((x, y) -> 0.1 + 0.7 * x);

  private static Frame frame(int side) {
    return new Frame(side, OptionalInt.empty(), METRES / side, OptionalDouble.of(1500));
  }

  private static GeoMap generate(Painting painting, Frame frame, long seed) {
    Recipe recipe = new Recipe(Styles.builtIn("alpine"), seed, Set.of(Layer.HEIGHT), Amounts.USUAL);
    return MapGenerator.generate(painting.sketch(), frame, recipe, Progress.SILENT);
  }

  /** Ranges and valleys, without the paint's broad shapes. */
  private static Raster valleys(GeoMap map) {
    Raster coarse = Resampling.resize(map.height(), 48, 48);
    return Filters.blur(coarse, 1)
        .combine(Filters.blur(coarse, 4), (near, far) -> near - far)
        .window(6, 6, 36, 36);
  }

  private static double correlation(Raster one, Raster other) {
    return one.combine(other, (a, b) -> a * b).mean()
        / Math.sqrt(one.map(a -> a * a).mean() * other.map(b -> b * b).mean());
  }

  @Test
  void aPreviewHasTheValleysOfItsMapAndNotThoseOfAnotherSeed() {
    Raster full = valleys(generate(RAMP, frame(SIDE), 1));

    assertThat(correlation(full, valleys(generate(RAMP, frame(48), 1)))).isGreaterThan(0.85);
    assertThat(correlation(full, valleys(generate(RAMP, frame(48), 2)))).isLessThan(0.6);
  }

  @Test
  void ruggednessScalesTheValleys() {
    GeoMap gentle = generate(RAMP, frame(96).withRuggedness(0.5), 1);
    GeoMap craggy = generate(RAMP, frame(96).withRuggedness(2), 1);

    assertThat(valleys(craggy).map(Math::abs).mean() / valleys(gentle).map(Math::abs).mean())
        .isBetween(2.0, 6.0);
    assertThat(craggy.info().details())
        .containsEntry("ruggedness", 2.0)
        .containsEntry("generator", MapGenerator.VERSION);
  }

  @Test
  void aHardStrokeIsNoMesa() {
    Painting stroke = new Painting((x, y) -> Math.abs(y - 0.5) < 0.1 ? 1 : 0.1);

    Raster slope = Filters.slope(generate(stroke, frame(SIDE), 1).height());

    double top = slope.window(0, SIDE / 2 - 8, SIDE, 16).mean();
    double rim = slope.window(0, (int) (0.6 * SIDE) - 4, SIDE, 8).mean();
    assertThat(top).isGreaterThan(0.5 * rim);
  }

  @Test
  void eachBuiltInStyleHasLandformsOfItsOwn() {
    for (String name : Styles.BUILT_IN) {
      assertThat(Styles.builtIn(name).landforms(Tier.LANDFORMS).style())
          .as(name)
          .isEqualTo(LandformModel.axis(Styles.BUILT_IN.indexOf(name)));
    }
  }
}
