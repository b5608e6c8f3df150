package org.mapremix.generator.training;

import static org.assertj.core.api.Assertions.assertThat;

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
        Map.of("hills", List.of(region)), Budget.ofSteps(2), file, Progress.SILENT);

    Map<String, float[]> weights = Archive.read(Files.readAllBytes(file)).arrays();
    assertThat(weights).containsOnlyKeys(SharedLandforms.builtIn().weights().keySet());
    assertThat(weights.get(LandformModel.UNET))
        .hasSameSizeAs(SharedLandforms.builtIn().weights().get(LandformModel.UNET))
        .isNotEqualTo(weights.get(LandformModel.NOVICE_UNET));
    assertThat(folder.resolve("a.landforms.checkpoint")).doesNotExist();
  }
}
