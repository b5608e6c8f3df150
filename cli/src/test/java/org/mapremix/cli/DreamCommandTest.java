package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.MapFolder;
import org.mapremix.ingest.sketch.SketchReader;

class DreamCommandTest {
  @TempDir Path folder;

  private Path dream(String name, Object... options) {
    Invocation.of("dream", "--out", folder.resolve(name), List.of(options)).output();
    return folder.resolve(name);
  }

  @Test
  void aDreamIsSixteenBit() throws IOException {
    Path dreams = dream("dreams", "--seed", 7, "--count", 2);
    assertThat(dreams.toFile().list())
        .containsExactlyInAnyOrder(
            "7-height.png",
            "7-texture.png",
            "8-height.png",
            "8-texture.png",
            "dreams.json",
            "sheet.png");
    assertThat(ImageIO.read(dreams.resolve("7-height.png").toFile()).getType())
        .isEqualTo(BufferedImage.TYPE_USHORT_GRAY);
  }

  @Test
  void aWorldIsTheSketchOfAMapWithNone() {
    Path dreams = dream("worlds", "--seed", 7, "--count", 1, "--land", 0.4);
    assertThat(dreams.resolve("7-preview.png")).isNotEmptyFile();
    List<Object> options = List.of("--size", 96, "--seed", 7, "--layers", "height", "--out");
    Invocation.of("generate", "--land", 0.4, options, folder.resolve("invented")).output();
    Invocation.of("generate", dreams.resolve("7-sketch.png"), options, folder.resolve("sketched"))
        .output();
    Raster invented = MapFolder.read(folder.resolve("invented")).height();
    Raster apart =
        invented.combine(
            MapFolder.read(folder.resolve("sketched")).height(), (a, b) -> Math.abs(a - b));
    assertThat(apart.mean()).isLessThan(0.05 * (invented.max() - invented.min()));
    assertThat(MapFolder.read(folder.resolve("invented")).water().count(kind -> kind == Water.LAND))
        .isBetween(96 * 96 * 35 / 100, 96 * 96 * 45 / 100);
    Invocation.of(
            "generate",
            dreams.resolve("7-sketch.png"),
            "--land",
            0.4,
            "--out",
            folder.resolve("both"))
        .assertRefused("no sketch");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "spherical"})
  void stepsBeginAndEndAtTheirSeeds(String path) {
    Path steps =
        dream("steps", "--model", "rgba", "--seed", 1, "--to", 2, "--count", 3, "--path", path);
    Path ends = dream("ends", "--model", "rgba", "--seed", 1, "--count", 2);
    assertThat(steps.resolve("1-2-0-height.png"))
        .hasSameBinaryContentAs(ends.resolve("1-height.png"));
    assertThat(steps.resolve("1-2-2-height.png"))
        .hasSameBinaryContentAs(ends.resolve("2-height.png"));
  }

  @Test
  void aSeedLessItselfPlusAnotherIsTheOther() {
    Path sum = dream("sum", "--model", "stylegan", "--seed", 1, "--minus", 1, "--plus", 2);
    Raster result =
        SketchReader.read(sum.resolve("1-height.png"), Optional.empty(), Progress.SILENT).heights();
    Raster other =
        SketchReader.read(sum.resolve("plus-height.png"), Optional.empty(), Progress.SILENT)
            .heights();
    assertThat(result.values()).containsExactly(other.values(), within(0.001f));
  }

  @ParameterizedTest
  @CsvSource({
    "--model, pix2pix, cannot invent",
    "--model, vae, no model named",
    "--tiles, 4, columns by rows",
    "--tiles, 0x2, tiles a side",
    "--tiles, 999x1, tiles a side",
    "--count, 0, count",
    "--land, 40, --land must be from 0.05 to 1",
    "--truncation, 9, truncation",
    "--mix, 3, only stylegan"
  })
  void aBadOptionIsRefusedAndLeavesNothing(String option, String value, String cause) {
    Invocation.of("dream", option, value, "--out", folder.resolve("dreams")).assertRefused(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedModelIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.model"), "nothing");
    Invocation.of("dream", "--model", file, "--out", folder.resolve("dreams"))
        .assertRefused("a.model", "not a usable model");
  }
}
