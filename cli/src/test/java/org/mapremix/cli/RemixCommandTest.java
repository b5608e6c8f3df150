package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How {@code remix} runs a batch. */
class RemixCommandTest {
  private static final int SIDE = 48;

  @TempDir Path folder;
  private Path region;
  private Path out;

  /** An elevation model named hill.asc. */
  static Path dem(Path folder) throws IOException {
    String heights =
        IntStream.range(0, SIDE * SIDE)
            .mapToObj(
                i ->
                    Long.toString(
                        Math.round(
                            600 - 8 * Math.hypot(i % SIDE - 20, Math.floorDiv(i, SIDE) - 25))))
            .collect(Collectors.joining(" "));
    return Files.writeString(
        folder.resolve("hill.asc"),
        "ncols "
            + SIDE
            + "\nnrows "
            + SIDE
            + "\nxllcorner 11\nyllcorner 47\ncellsize 0.0004\n"
            + heights);
  }

  @BeforeEach
  void buildRegion() throws IOException {
    region = folder.resolve("hill");
    out = folder.resolve("out");
    Invocation.of("region", "--dem", dem(folder), "--out", region).output();
  }

  @Test
  void aRerunMakesOnlyWhatIsMissingEvenWithARandomSeed() throws IOException {
    remix("--count", 3).output();
    String[] maps = out.toFile().list();
    Path first =
        out.resolve(
            Stream.of(maps)
                .min(
                    Comparator.comparingLong(
                        name -> Long.parseLong(name.substring("hill-".length()))))
                .orElseThrow());
    byte[] heights = Files.readAllBytes(first.resolve("height.tif"));
    FileUtils.deleteDirectory(first.toFile());

    assertThat(remix("--count", 3).output()).contains("1 maps made, 2 already there, 0 failed");

    assertThat(out.toFile().list()).containsExactlyInAnyOrder(maps);
    assertThat(first.resolve("height.tif")).hasBinaryContent(heights);
  }

  @Test
  void aBadRegionOrAnOccupiedFolderDoesNotStopTheRest() throws IOException {
    Path notes =
        Files.writeString(
            Files.createDirectories(out.resolve("hill-1")).resolve("notes.txt"), "mine");

    Invocation run =
        Invocation.of(
            "remix",
            folder.resolve("absent"),
            region,
            "--out",
            out,
            "--count",
            2,
            "--seed",
            1,
            "--layers",
            "height");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("absent: no such folder", "hill-1: the folder is not empty");
    assertThat(run.out()).contains("1 maps made, 0 already there, 3 failed");
    assertThat(notes).hasContent("mine");
    assertThat(out.resolve("hill-2/map.json")).exists();
  }

  @Test
  void mapsMadeWithOtherOptionsAreNotTakenForFinished() {
    remix("--count", 2, "--seed", 1).output();

    assertThat(remix("--count", 2, "--seed", 1, "--keep", 8).err()).contains("--force");
    assertThat(remix("--count", 2, "--seed", 1, "--keep", 8, "--force").output())
        .contains("2 maps made");
  }

  private Invocation remix(Object... options) {
    return Invocation.of("remix", region, "--out", out, "--layers", "height", List.of(options));
  }
}
