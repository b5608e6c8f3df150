package org.mapremix.ingest.dem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.BadInputException;

class SrtmTileTest {
  private static final int SIDE = 1201;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"S09W035.hgt", "s09w035.SRTMGL3.hgt.gz", "S09W035 (1).hgt.zip"})
  void isPlacedByItsNameAndKeepsItsSign(String name) throws IOException {
    Dem dem = DemReader.read(write(name, tile(-12)));
    assertThat(dem.grid().position(0.5, SIDE - 0.5).distance(new Coordinate(-35, -9)))
        .isLessThan(1e-9);
    assertThat(dem.heights().get(0, 0)).isEqualTo(-12);
    assertThat(dem.heights().get(1, 0)).isNaN();
    assertThat(dem.heights().get(2, 0)).isEqualTo(2000);
  }

  @Test
  void neighboursJoinAlongTheirSharedColumn() throws IOException {
    List<DemFile> files =
        List.of(
            DemReader.open(write("N10E011.hgt", tile(7)), Optional.empty()),
            DemReader.open(write("N10E010.hgt", tile(5)), Optional.empty()));
    List<Dem> mosaic = DemMosaic.read(files, DemGrid::whole);
    assertThat(mosaic).hasSize(1);
    assertThat(mosaic.get(0).heights().width()).isEqualTo(2 * SIDE - 1);
    assertThat(mosaic.get(0).heights().get(0, 0)).isEqualTo(5);
    assertThat(mosaic.get(0).heights().get(SIDE - 1, 0)).isEqualTo(7);
  }

  @Test
  void refusesATileThatIsCutShortOrHasLostItsName() throws IOException {
    Path cut = write("N10E010.hgt", Arrays.copyOf(tile(0), 100_000));
    assertThatThrownBy(() -> DemReader.read(cut)).hasMessageContaining("truncated");
    Path renamed = write("alps.hgt", tile(0));
    assertThatThrownBy(() -> DemReader.read(renamed)).hasMessageContaining("N43E007.hgt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"N10E010.hgt.gz", "N10E010.hgt.zip"})
  void refusesATruncatedArchive(String name) throws IOException {
    Path file = write(name, tile(0));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1000));
    assertThatThrownBy(() -> DemReader.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("truncated");
  }

  @Test
  void refusesAFileThatUnpacksPastTheLimit() throws IOException {
    byte[] member = Files.readAllBytes(write("member.gz", tile(0)));
    Path file = folder.resolve("N10E010.hgt.gz");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < 100; i++) {
        out.write(member);
      }
    }
    assertThatThrownBy(() -> DemReader.read(file)).hasMessageContaining("limit of 256 MB");
  }

  private static byte[] tile(int corner) {
    ByteBuffer cells = ByteBuffer.allocate(2 * SIDE * SIDE);
    return cells.putShort((short) corner).putShort(Short.MIN_VALUE).putShort((short) 2000).array();
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    OutputStream raw = Files.newOutputStream(file);
    try (OutputStream out =
        name.endsWith("gz")
            ? new GZIPOutputStream(raw)
            : name.endsWith("zip") ? new ZipOutputStream(raw) : raw) {
      if (out instanceof ZipOutputStream zip) {
        zip.putNextEntry(new ZipEntry("S09W035.hgt"));
      }
      out.write(bytes);
    }
    return file;
  }
}
