package org.mapremix.generator.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.scene.Dice;
import org.mapremix.rasterize.region.MapAssembler;

class ModelTrainerTest {
  private static final Settings TINY = new Settings(16, 8, 90);

  @TempDir Path folder;

  /** Hills whose steep ground is brown and whose gentle ground is green. */
  private static GeoMap pictured(int side) {
    Raster height =
        Raster.of(side, side, (x, y) -> 500 + 150 * Dice.of(1).smooth(x / 6.0, y / 6.0));
    Raster slope = Filters.slope(height);
    return MapAssembler.assemble(
            Grid.invented(side, side, 90),
            new MapInfo(List.of("A survey"), Map.of()),
            height,
            ByteRaster.zeros(side, side),
            Features.NONE)
        .withTexture(
            Colours.of(side, side, (x, y) -> Colours.pack(40 + 3 * slope.get(x, y), 90, 30)));
  }

  private ModelFile train(Model model, int steps, GeoMap region) {
    return ModelTrainer.train(
        List.of(region),
        new ModelOptions(model, TINY, Optional.empty(), 0.1, Budget.ofSteps(steps), 1),
        folder.resolve("a.model"),
        Progress.SILENT);
  }

  @Test
  void pix2pixLearnsWhatATableOfHeightsCannot() {
    Map<String, Double> figures = train(Model.PIX2PIX, 150, pictured(64)).info().figures();
    assertThat(figures.get("SSIM")).isGreaterThan(figures.get("SSIM of colour by height") + 0.1);
  }

  @ParameterizedTest
  @EnumSource(names = {"DCGAN", "RGBA", "STYLEGAN"})
  void aTerrainGanIsWrittenWithItsSheetsAndDreams(Model model) {
    train(model, 3, pictured(64));
    ModelFile read = ModelFile.read(folder.resolve("a.model"));
    assertThat(read.info().attribution()).containsExactly("A survey");
    assertThat(folder.resolve("a.samples/0001.png")).isNotEmptyFile();
    assertThat(folder.resolve("a.model.checkpoint")).doesNotExist();
    try (Dreamer dreamer = Dreamer.of(read)) {
      assertThat(dreamer.dream(dreamer.latent(1)).height().values())
          .hasSize(16 * 16)
          .doesNotContain(Float.NaN);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RGBA", "STYLEGAN"})
  void aTerrainGanGoesOnFromOneOfAnotherKind(Model model) {
    ModelFile base = train(Model.DCGAN, 2, pictured(64));
    ModelFile next =
        ModelTrainer.train(
            List.of(pictured(64)),
            new ModelOptions(model, TINY, Optional.of(base), 0, Budget.ofSteps(1), 2),
            folder.resolve("b.model"),
            Progress.SILENT);

    assertThat(next.weights().get(ModelFile.CRITIC))
        .containsExactly(base.weights().get(ModelFile.CRITIC), within(0.02f));
  }

  @ParameterizedTest
  @EnumSource(names = {"DCGAN", "RGBA", "STYLEGAN"})
  void aCheckpointOfFormat1ResumesInThatFormatAndItsModelComposes(Model model) {
    Settings sizes = new Settings(32, 8, 90);
    List<GeoMap> regions = List.of(pictured(96));
    Path file = folder.resolve("a.model");
    ModelFile untaught =
        new ModelFile(new ModelFile.Info(1, model, sizes, List.of(), Map.of(), 1, 0), Map.of());
    Progress stopping =
        (stage, done) -> {
          if (done > 0.4) {
            throw new CancellationException();
          }
        };
    Function<Optional<ModelFile>, ModelOptions> from =
        base -> new ModelOptions(model, sizes, base, 0, Budget.ofSteps(2), 1);
    assertThatThrownBy(
            () -> ModelTrainer.train(regions, from.apply(Optional.of(untaught)), file, stopping))
        .isInstanceOf(CancellationException.class);

    ModelFile resumed =
        ModelTrainer.train(regions, from.apply(Optional.empty()), file, Progress.SILENT);

    assertThat(resumed.info().format()).isEqualTo(1);
    try (Dreamer dreamer = Dreamer.of(resumed)) {
      assertThat(dreamer.compose(dreamer.latent(1), 2, 1, Progress.SILENT).height().values())
          .hasSize(56 * 32)
          .doesNotContain(Float.NaN);
    }
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void aSmallRegionIsRefused(Model model) {
    assertThatThrownBy(() -> train(model, 1, pictured(18)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("too small to learn from");
    assertThat(folder).isEmptyDirectory();
  }
}
