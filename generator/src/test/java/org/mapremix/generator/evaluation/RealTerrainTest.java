package org.mapremix.generator.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Frame;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.altitude.TerrainModel;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.rasterize.region.RegionBuilder;
import org.mapremix.rasterize.region.RegionSources;
import org.mapremix.testing.Prerequisites;

/** On mountains that no network has seen, it is the learned weights that make the land real. */
class RealTerrainTest {
  private static final Style ALPINE = Styles.builtIn("alpine");

  private static final Bounds TYROL = new Bounds(11.3, 47.15, 11.62, 47.37);
  private static final Bounds COLORADO = new Bounds(-107.114, 38.954, -107.084, 38.978);

  private static GeoMap mountains(Tier tier) {
    return RegionBuilder.build(
        tier == Tier.FINE
            ? RegionSources.of(
                    List.of(Prerequisites.data("fine/dem/colorado-elk-mountains.tif")), 10)
                .within(COLORADO)
            : RegionSources.of(
                    List.of(Prerequisites.data("landscapes/alps-tyrol/N47E011.hgt.zip")), 90)
                .within(TYROL),
        Progress.SILENT);
  }

  @ParameterizedTest
  @EnumSource(Tier.class)
  void paintBecomesLikeRealLandOnlyWithTheLearnedWeights(Tier tier) {
    GeoMap real = mountains(tier);
    LandformModel learned = ALPINE.landforms(tier);
    Style blind =
        with(
            Map.of(
                tier.unet(), shuffled(learned.unet()),
                tier.perceptron(), learned.perceptron(),
                tier.style(), learned.style()));

    assertThat(passesForReal(fromPaint(real, ALPINE), real)).isTrue();
    assertThat(passesForReal(fromPaint(real, blind), real)).isFalse();
  }

  @Test
  void aRemixIsLikeRealLandOnlyWithTheLearnedRefiner() {
    GeoMap real = mountains(Tier.LANDFORMS);
    Style blind =
        with(Map.of(TerrainModel.REFINER, shuffled(ALPINE.weights().get(TerrainModel.REFINER))));

    assertThat(passesForReal(MapGenerator.remix(real, 16, recipe(ALPINE), Progress.SILENT), real))
        .isTrue();
    assertThat(passesForReal(MapGenerator.remix(real, 16, recipe(blind), Progress.SILENT), real))
        .isFalse();
  }

  private static boolean passesForReal(GeoMap made, GeoMap real) {
    Map<String, Double> figures =
        Profile.of(List.of(Terrain.of(made)))
            .figures(Profile.of(List.of(Terrain.of(real))))
            .stream()
            .collect(Collectors.toMap(Figure::key, Figure::value));
    return figures.get("landformDistance") < 0.15
        && figures.get("slopeDistance") < 6
        && figures.get("spectrumDistance") < 3;
  }

  private static GeoMap fromPaint(GeoMap real, Style style) {
    Raster paint = Filters.blur(real.height(), 8);
    double black = paint.min();
    double relief = paint.max() - black;
    ByteRaster none = ByteRaster.zeros(paint.width(), paint.height());
    Sketch sketch =
        new Sketch(
            Sketch.Kind.HEIGHTS,
            paint.map(metres -> (metres - black) / relief),
            none,
            none,
            List.of(),
            List.of(),
            none,
            none);
    Frame frame =
        new Frame(
            paint.width(),
            OptionalInt.of(paint.height()),
            real.grid().cell(),
            OptionalDouble.of(relief));
    return MapGenerator.generate(sketch, frame, recipe(style), Progress.SILENT);
  }

  private static Recipe recipe(Style style) {
    return new Recipe(style, 1, Set.of(Layer.HEIGHT), Amounts.USUAL);
  }

  private static Style with(Map<String, float[]> changed) {
    Map<String, float[]> weights = new HashMap<>(ALPINE.weights());
    weights.putAll(changed);
    return new Style(ALPINE.info(), weights, "");
  }

  /** Random weights, of the size that the learned ones have. */
  private static float[] shuffled(float[] weights) {
    SplittableRandom random = new SplittableRandom(1);
    float[] drawn = new float[weights.length];
    for (int i = 0; i < drawn.length; i++) {
      drawn[i] = weights[random.nextInt(weights.length)];
    }
    return drawn;
  }
}
