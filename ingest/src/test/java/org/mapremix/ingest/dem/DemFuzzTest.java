package org.mapremix.ingest.dem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.testing.Damage;
import org.mapremix.testing.Tools;

/** A spoilt file is read or refused with its name; nothing else may happen. */
class DemFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);

  @TempDir Path folder;

  @Test
  void asciiGrid() throws IOException {
    Path file = Files.writeString(folder.resolve("dem.asc"), AsciiGridTest.CLEAN);
    fuzz(file, file);
  }

  @Test
  void wellKnownText() throws IOException {
    fuzz(
        Files.writeString(folder.resolve("dem.prj"), AsciiGridTest.UTM_PRJ),
        Files.writeString(folder.resolve("dem.asc"), AsciiGridTest.CLEAN));
  }

  @Test
  void stripedGeoTiff() throws IOException {
    Path file = plainTiff();
    fuzz(file, file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BIGTIFF=YES", "PREDICTOR=3", "COMPRESS=ZSTD", "COMPRESS=LZMA"})
  void tiledGeoTiffWithItsOwnSystem(String option) throws IOException {
    Path file = folder.resolve("tiled.tif");
    String options =
        "-q -a_nodata 3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co "
            + option
            + " -co COMPRESS=LZW";
    Tools.run(
        "gdal_translate",
        List.of(options.split(" ", -1)),
        List.of("-a_srs", "+proj=laea +lat_0=12 +lon_0=10 +ellps=GRS80", plainTiff(), file));
    fuzz(file, file);
  }

  private Path plainTiff() throws IOException {
    Path file = folder.resolve("dem.tif");
    GeoTiffWriter.write(
        Raster.of(5, 4, (x, y) -> x * y), new Grid(5, 4, 30, 500_000, 5_000_000, 32632), file);
    return file;
  }

  private static void fuzz(Path spoilt, Path dem) throws IOException {
    byte[] sound = Files.readAllBytes(spoilt);
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Files.write(spoilt, Damage.of(sound, seed));
      Throwable outcome = catchThrowable(() -> DemReader.read(dem).grid().bounds());
      if (outcome != null) {
        assertThat(outcome)
            .as("seed %d", seed)
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith(dem.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(1, ROUNDS - 1);
  }
}
