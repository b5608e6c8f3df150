package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/** Small files that claim to be huge, given to a program with a heap of 48 MB. */
class LyingHeadersTest {
  private static final int TIFF_FIELDS_AT = 10;
  private static final int TIFF_FIELD_BYTES = 12;
  private static final int IMAGE_WIDTH = 256;
  private static final int GEO_KEYS = 34735;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.asc,ncols 15000 nrows 15000 xllcorner 0 yllcorner 0 cellsize 1 5 6 7,truncated",
    "a.pgm,P5 60000 60000 255 abc,limit",
    "a.pgm,P2 15000 15000 255 1 2 3,truncated"
  })
  void aTextHeader(String name, String content, String cause) throws IOException {
    assertThat(refusal("info", Files.writeString(folder.resolve(name), content)))
        .contains(name, cause);
  }

  @Test
  void aTiffsWidthOrItsNumberOfKeys() throws IOException {
    assertThat(refusal("info", tiffWith(IMAGE_WIDTH, 8, 2_000_000))).contains("a.tif", "truncated");
    assertThat(refusal("info", tiffWith(GEO_KEYS, 4, 500_000_000))).contains("a.tif", "damaged");
  }

  @Test
  void aStyleThatUnpacksToMoreThanTheHeap() throws IOException {
    Path sketch = Files.writeString(folder.resolve("a.pgm"), "P2 2 2 9 1 2 3 4");
    Path style = folder.resolve("a.style");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(style))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("draft.f32"));
      zip.write(new byte[64 << 20]);
    }

    assertThat(refusal("generate", sketch, "--style", style, "--out", folder.resolve("out")))
        .contains("a.style", "unpacks to more");
  }

  /** A sound file with one number changed, {@code offset} bytes into the field of a tag. */
  private Path tiffWith(int tag, int offset, int value) throws IOException {
    Path file = folder.resolve("a.tif");
    GeoTiffWriter.write(
        Raster.filled(4, 4, 1), new Grid(4, 4, 30, 500_000, 5_000_000, 32632), file);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    bytes.order(bytes.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int field = TIFF_FIELDS_AT;
    while (bytes.getChar(field) != tag) {
      field += TIFF_FIELD_BYTES;
    }
    return Files.write(file, bytes.putInt(field + offset, value).array());
  }

  private static String refusal(Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(Invocation.inItsOwnJvm("-Xmx48m"));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isEqualTo(2);
    return output;
  }
}
