package org.mapremix.generator.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.scene.Dice;
import org.mapremix.rasterize.region.MapAssembler;

class PatternLessonTest {
  private static final int SIDE = 224;

  /** Mottled dark woods in the north and smooth grass in the south, at 2 m. */
  private static GeoMap pictured() {
    return pictured(2);
  }

  private static GeoMap pictured(double cell) {
    Dice dice = Dice.of(1);
    return MapAssembler.assemble(
            Grid.invented(SIDE, SIDE, cell),
            new MapInfo(List.of(), Map.of()),
            Raster.filled(SIDE, SIDE, 100),
            ByteRaster.zeros(SIDE, SIDE),
            Features.NONE)
        .withTexture(
            Colours.of(
                SIDE,
                SIDE,
                (x, y) -> {
                  double noise = dice.smooth(x / 2.0, y / 2.0);
                  double gain = y < SIDE / 2 ? 1 + 0.7 * noise : 1.7 + 0.04 * noise;
                  return Colours.pack(48 * gain, 72 * gain, 40 * gain);
                }));
  }

  @Test
  void clustersTellWoodsFromFields() {
    ByteRaster labels = Photo.of(pictured()).get(0).labels();
    Raster forest = labels.where(label -> Labels.cover(label) == Cover.FOREST);
    Raster farmland = labels.where(label -> Labels.cover(label) == Cover.FARMLAND);
    assertThat(forest.window(0, 0, SIDE, 100).mean()).isGreaterThan(0.9);
    assertThat(farmland.window(0, SIDE - 100, SIDE, 100).mean()).isGreaterThan(0.9);
  }

  @Test
  void theRoughnessOfWoodsDoesNotSpillIntoFields() {
    Raster roughness = Photo.of(pictured()).get(0).roughness();
    assertThat(roughness.window(0, 0, SIDE, 100).min()).isGreaterThan(5);
    assertThat(roughness.window(0, SIDE - 100, SIDE, 100).max()).isLessThan(2);
  }

  @Test
  void theSunLossSoftensTheSharpSideOfASawtooth() {
    int side = 32;
    float[] pattern = new float[3 * side * side];
    for (int pixel = 0; pixel < side * side; pixel++) {
      pattern[3 * pixel] = -(pixel % 4);
    }
    float[] gradient = SunLoss.gradient(pattern, side);
    int peak = 3 * (8 * side + 8);
    assertThat(gradient[peak]).isPositive();
    assertThat(gradient[peak - 3]).isNegative();
  }

  @Test
  void aPatternIsLearnedFromNothing() {
    SplittableRandom random = new SplittableRandom(1);
    try (PatternLesson lesson =
        new PatternLesson(List.of(pictured()), new Settings(32, 8, 90), Map.of(), random)) {
      double flat = lesson.heldOutLoss();
      for (int step = 0; step < 80; step++) {
        lesson.step(step / 80.0, random);
      }
      assertThat(lesson.heldOutLoss()).isLessThan(0.8 * flat);
      double[] usual =
          UsualRoughness.at(lesson.learners().get(UsualRoughness.NAME).averagedWeights(), 2);
      assertThat(usual[Cover.FOREST.code()]).isGreaterThan(1.5 * usual[Cover.FARMLAND.code()]);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 30})
  void aSmallOrLevelRegionKeepsTheBuiltInColours(double cell) {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, float[]> builtIn = Painter.builtIn().model().weights();
    try (TextureLesson lesson =
        new TextureLesson(List.of(pictured(cell)), new Settings(32, 16, 90), Map.of(), random)) {
      lesson.step(0, random);
      assertThat(lesson.learners().get(ModelFile.GENERATOR).averagedWeights())
          .isEqualTo(builtIn.get(ModelFile.GENERATOR));
      assertThat(lesson.learners().get(PatternNet.GENERATOR).averagedWeights())
          .isNotEqualTo(builtIn.get(PatternNet.GENERATOR));
    }
  }
}
