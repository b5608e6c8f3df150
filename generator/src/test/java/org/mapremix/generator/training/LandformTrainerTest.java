package org.mapremix.generator.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.settlements.Countryside;

class LandformTrainerTest {
  @ParameterizedTest
  @CsvSource({"LANDFORMS, 90", "FINE, 10"})
  void itWritesAllThatTheShippedFileHolds(Tier tier, int cell, @TempDir Path folder)
      throws IOException {
    GeoMap region =
        new Countryside(110, 110, cell)
            .hills(1, 400, 150)
            .amounts(0, 0)
            .settle(1)
            .asRegion(Optional.of(ByteRaster.zeros(110, 110)));
    Path file = folder.resolve("a.landforms");

    LandformTrainer.train(
        tier, Map.of("hills", List.of(region)), Budget.ofSteps(2), file, Progress.SILENT);

    Map<String, float[]> weights = Archive.read(Files.readAllBytes(file)).arrays();
    assertThat(weights).containsOnlyKeys(SharedLandforms.builtIn(tier).weights().keySet());
    assertThat(weights.get(tier.unet()))
        .hasSameSizeAs(SharedLandforms.builtIn(tier).weights().get(tier.unet()))
        .isNotEqualTo(weights.get(tier.noviceUnet()));
    assertThat(folder.resolve("a.landforms.checkpoint")).doesNotExist();
  }
}
