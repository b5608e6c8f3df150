package org.mapremix.generator.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.texture.Painter;
import org.mapremix.rasterize.region.MapAssembler;

class TextureStageTest {
  private static final int GREEN = 0x4a6a38;

  private static Colours paint(Painter painter, Cover cover, double cell, int left, int side) {
    return paint(painter, cover, cell, left, side, Optional.empty());
  }

  private static Colours paint(
      Painter painter, Cover cover, double cell, int left, int side, Optional<Raster> roughness) {
    Grid grid = new Grid(side, side, cell, 500_000 + left * cell, 5_000_000, 32632);
    LandCover classes =
        new LandCover(
            ByteRaster.of(side, side, (x, y) -> cover.code()), ByteRaster.zeros(side, side));
    return new TextureStage(painter, Climate.TEMPERATE, Dice.of(1))
        .patterned(
            grid,
            Raster.zeros(side, side),
            classes,
            Colours.of(side, side, (x, y) -> GREEN),
            roughness);
  }

  private static Raster green(Cover cover, double cell, int left, int side) {
    return paint(Painter.builtIn(), cover, cell, left, side).bands().get(1);
  }

  private static double deviation(Raster raster) {
    double mean = raster.mean();
    return Math.sqrt(raster.map(level -> (level - mean) * (level - mean)).mean());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 30})
  void windowsOfOnePlaceAgreeAndNothingRepeats(double cell) {
    Raster first = green(Cover.FOREST, cell, 0, 64).window(37, 0, 27, 64);
    Raster shifted = green(Cover.FOREST, cell, 37, 64).window(0, 0, 27, 64);
    assertThat(first.combine(shifted, (a, b) -> Math.abs(a - b)).max()).isLessThanOrEqualTo(2);
    Raster elsewhere = green(Cover.FOREST, cell, 256, 64).window(37, 0, 27, 64);
    assertThat(deviation(first.combine(elsewhere, (a, b) -> a - b)))
        .isGreaterThan(deviation(first));
  }

  @Test
  void forestIsRougherThanFieldsKeepsItsColourAndSnowStaysFlat() {
    Raster forest = green(Cover.FOREST, 2, 0, 96);
    assertThat(deviation(forest)).isGreaterThan(2 * deviation(green(Cover.FARMLAND, 2, 0, 96)));
    assertThat(forest.mean() / Colours.part(GREEN, 1)).isBetween(0.88, 1.12);
    assertThat(deviation(green(Cover.SNOW, 2, 0, 16))).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 5, 12})
  void groundIsAsRoughAsItIsToldToBe(double roughness) {
    Raster meadow =
        paint(
                Painter.builtIn(),
                Cover.MEADOW,
                2,
                0,
                96,
                Optional.of(Raster.filled(96, 96, (float) roughness)))
            .bands()
            .get(1);
    double found = meadow.combine(Filters.blur(meadow, 2), (a, b) -> Math.abs(a - b)).mean();
    assertThat(found / roughness).isBetween(0.75, 1.5);
  }

  /** Under a sun, brightness would rise sharply and fall slowly along some direction. */
  @Test
  void crownsAreHardlyLitFromAnySide() {
    Raster forest = green(Cover.FOREST, 1, 0, 192);
    for (int[] step : new int[][] {{1, 0}, {0, 1}, {1, 1}, {1, -1}}) {
      Raster rise =
          Raster.of(
              188,
              188,
              (x, y) -> forest.get(x + 2 + step[0], y + 2 + step[1]) - forest.get(x + 2, y + 2));
      double skew = rise.map(value -> Math.pow(value, 3)).mean() / Math.pow(deviation(rise), 3);
      assertThat(skew).isBetween(-0.3, 0.3);
    }
  }

  @Test
  void aModelWithoutAPatternBorrowsTheBuiltInOne() {
    ModelFile builtIn = Painter.builtIn().model();
    Map<String, float[]> weights = new TreeMap<>(builtIn.weights());
    weights.keySet().retainAll(List.of(ModelFile.GENERATOR, ModelFile.CRITIC));
    Painter old = new Painter(new ModelFile(builtIn.info(), weights));
    assertThat(paint(old, Cover.ROCK, 4, 0, 16).values())
        .isEqualTo(paint(Painter.builtIn(), Cover.ROCK, 4, 0, 16).values());
  }

  @Test
  void theScoreKnowsAPatternFromAnotherPlace() {
    int side = 176;
    GeoMap woods =
        MapAssembler.assemble(
                Grid.invented(side, side, 2),
                new MapInfo(List.of(), Map.of()),
                Raster.filled(side, side, 100),
                ByteRaster.zeros(side, side),
                Features.NONE)
            .withTexture(paint(Painter.builtIn(), Cover.FOREST, 2, 0, side));
    TextureScore score = TextureScore.of(Painter.builtIn(), woods).get(0);
    assertThat(score.learned()).isLessThan(score.byRule() / 2);
  }

  @Test
  void tracksRunAlongAField() {
    ByteRaster south = ByteRaster.of(64, 64, (x, y) -> 90);
    LandCover field =
        new LandCover(
            ByteRaster.of(64, 64, (x, y) -> Cover.FARMLAND.code()),
            ByteRaster.zeros(64, 64),
            south);
    Colours marked =
        FieldMarks.on(Colours.of(64, 64, (x, y) -> GREEN), field, Grid.invented(64, 64, 1));
    assertThat(IntStream.range(0, 64).filter(x -> marked.get(x, 0) != GREEN).count())
        .isBetween(5L, 20L);
    assertThat(IntStream.range(0, 64)).allMatch(x -> marked.get(x, 0) == marked.get(x, 63));
  }
}
