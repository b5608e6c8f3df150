package org.mapremix.generator.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Frame;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Painting;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.settlements.Countryside;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;

class StyleTrainerTest {
  @TempDir Path folder;

  private static GeoMap bare(int side) {
    return bare(side, 90);
  }

  private static GeoMap bare(int side, double cell) {
    return new Countryside(side, side, cell)
        .hills(1, 400, 150)
        .amounts(0, 0)
        .settle(1)
        .asRegion(Optional.of(ByteRaster.zeros(side, side)));
  }

  private static TrainingOptions options(Style base, int steps, Layer first, Layer... rest) {
    return new TrainingOptions(
        Optional.of(base),
        EnumSet.of(first, rest),
        Budget.ofSteps(steps),
        0,
        Optional.empty(),
        Optional.empty());
  }

  @Test
  void terrainNetworksLearnFromRandomWeights() {
    Style brief =
        StyleTrainer.train(
            List.of(bare(110)),
            options(Style.BLANK, 1, Layer.HEIGHT),
            folder.resolve("a.style"),
            Progress.SILENT);
    Style longer =
        StyleTrainer.train(
            List.of(bare(110)),
            options(Style.BLANK, 60, Layer.HEIGHT),
            folder.resolve("b.style"),
            Progress.SILENT);

    for (String network : List.of("draft", "refiner")) {
      assertThat(longer.info().figures().get(network).get("loss"))
          .isLessThan(0.8 * brief.info().figures().get(network).get("loss"));
    }
    assertThat(folder.resolve("b.training.png")).isNotEmptyFile();
  }

  @Test
  void aFieldLearnsWhereRiversRun() {
    Recipe recipe = new Recipe(Styles.builtIn("hills"), 1, Set.of(Layer.RIVERS), Amounts.USUAL);
    GeoMap region =
        MapGenerator.generate(
            new Painting((x, y) -> Double.NaN).sketch(), Frame.of(256), recipe, Progress.SILENT);

    Style style =
        StyleTrainer.train(
            List.of(region),
            options(Style.BLANK, 400, Layer.RIVERS),
            folder.resolve("a.style"),
            Progress.SILENT);

    Map<String, Double> figures = style.info().figures().get("rivers");
    assertThat(figures.get("AUC"))
        .isGreaterThan(0.8)
        .isGreaterThan(figures.get("AUC of slope alone"));
  }

  @Test
  void aRegionWithNoOsmBorrowsFromTheBase() {
    Style base = Styles.builtIn("island");

    Style style =
        StyleTrainer.train(
            List.of(bare(110)),
            options(base, 2, Layer.HEIGHT, Layer.values()),
            folder.resolve("a.style"),
            Progress.SILENT);

    assertThat(style.weights().get("roads")).isEqualTo(base.weights().get("roads"));
    assertThat(style.weights().get("refiner")).isNotEqualTo(base.weights().get("refiner"));
    assertThat(style.landforms(Tier.LANDFORMS).unet())
        .isNotEqualTo(base.landforms(Tier.LANDFORMS).unet());
    assertThat(style.landforms(Tier.LANDFORMS).style())
        .isEqualTo(base.landforms(Tier.LANDFORMS).style());
    assertThat(style.weights()).doesNotContainKey(Tier.FINE.unet());
    assertThat(style.info().towns()).isEqualTo(base.info().towns());
    assertThat(style.info().attribution()).containsAll(base.info().attribution());
  }

  @Test
  void lidarTunesTheFineNetwork() {
    Style base = Styles.builtIn("hills");

    Style style =
        StyleTrainer.train(
            List.of(bare(110, 2)),
            options(base, 1, Layer.HEIGHT),
            folder.resolve("a.style"),
            Progress.SILENT);

    assertThat(style.landforms(Tier.FINE).unet())
        .hasSameSizeAs(base.landforms(Tier.FINE).unet())
        .isNotEqualTo(base.landforms(Tier.FINE).unet());
    assertThat(style.weights()).doesNotContainKey(Tier.LANDFORMS.unet());
    assertThat(style.info().attribution())
        .containsAll(SharedLandforms.builtIn(Tier.FINE).attribution());
  }

  @Test
  void anInterruptedRunGoesOnFromItsCheckpoint() {
    List<GeoMap> regions = List.of(bare(110));
    TrainingOptions options = options(Style.BLANK, 12, Layer.HEIGHT);
    Path file = folder.resolve("a.style");
    Progress stopping =
        (stage, done) -> {
          if (done > 0.6) {
            throw new IllegalStateException("stopped");
          }
        };
    assertThatThrownBy(() -> StyleTrainer.train(regions, options, file, stopping))
        .hasMessage("stopped");
    assertThat(file).doesNotExist();
    assertThatThrownBy(() -> StyleTrainer.train(List.of(bare(112)), options, file, Progress.SILENT))
        .hasMessageContaining("checkpoint of other regions");

    List<Double> refining = new ArrayList<>();
    Style style =
        StyleTrainer.train(
            regions,
            options,
            file,
            (stage, done) -> {
              assertThat(stage).doesNotStartWith("draft");
              if (stage.startsWith("refiner")) {
                refining.add(done);
              }
            });

    assertThat(refining).isNotEmpty().allMatch(done -> done > 0.55);
    assertThat(style.weights()).containsOnlyKeys("draft", "refiner", "critic");
    assertThat(folder.resolve("a.style.checkpoint")).doesNotExist();
  }

  @Test
  void aSmallRegionIsRefused() {
    assertThatThrownBy(
            () ->
                StyleTrainer.train(
                    List.of(bare(80)),
                    TrainingOptions.within(Budget.ofSteps(1)),
                    folder.resolve("a.style"),
                    Progress.SILENT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("too small to learn from");

    assertThat(folder).isEmptyDirectory();
  }
}
