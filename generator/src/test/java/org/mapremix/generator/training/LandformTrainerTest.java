package org.mapremix.generator.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.settlements.Countryside;

class LandformTrainerTest {
  @Test
  void itWritesAllThatTheShippedFileHolds(@TempDir Path folder) throws IOException {
    GeoMap region =
        new Countryside(110, 110, 90)
            .hills(1, 400, 150)
            .amounts(0, 0)
            .settle(1)
            .asRegion(Optional.of(ByteRaster.zeros(110, 110)));
    Path file = folder.resolve("a.landforms");

    LandformTrainer.train(
        Map.of("hills", List.of(region)),
        Optional.empty(),
        Budget.ofSteps(2),
        file,
        Progress.SILENT);

    Map<String, float[]> weights = Archive.read(Files.readAllBytes(file)).arrays();
    assertThat(weights).containsOnlyKeys(SharedLandforms.builtIn().weights().keySet());
    assertThat(weights.get(LandformModel.UNET))
        .hasSameSizeAs(SharedLandforms.builtIn().weights().get(LandformModel.UNET))
        .isNotEqualTo(weights.get(LandformModel.NOVICE_UNET));
    assertThat(folder.resolve("a.landforms.checkpoint")).doesNotExist();

    Path second = folder.resolve("b.landforms");
    LandformTrainer.train(
        Map.of("hills", List.of(region)),
        Optional.of(SharedLandforms.read(file)),
        Budget.ofSteps(1),
        second,
        Progress.SILENT);

    Map<String, float[]> later = SharedLandforms.read(second).weights();
    assertThat(later.get(LandformModel.NOVICE_UNET))
        .isEqualTo(weights.get(LandformModel.NOVICE_UNET));
    assertThat(later.get(LandformModel.UNET))
        .isNotEqualTo(weights.get(LandformModel.UNET))
        .containsExactly(weights.get(LandformModel.UNET), within(0.05f));
  }
}
