package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Raster;
import org.mapremix.testing.SamplePictures;

/** The files of painting programs, terrain tools and game engines. */
class PictureFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"lossy.webp,0.03", "lossless.webp,0", "runs.tga,0", "runs.psd,0"})
  void paintKeepsItsColours(String name, float error) throws IOException {
    Picture picture = PictureFile.read(write("sketch", SamplePictures.bytes(name)));

    assertThat(picture.width()).isEqualTo(24);
    assertThat(picture.red().get(2, 8)).isCloseTo(0x40 / 255f, within(error));
    assertThat(picture.red().get(21, 8)).isCloseTo(0x28 / 255f, within(error));
    assertThat(picture.blue().get(21, 8)).isCloseTo(0xe6 / 255f, within(error));
    assertThat(picture.alpha().mean()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "32,1"})
  void aTgaStartsAtTheBottomUnlessItSaysOtherwise(byte descriptor, float top) throws IOException {
    byte[] tga = {0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 8, descriptor, -1, 0};

    assertThat(PictureFile.read(write("sketch", Arrays.copyOf(tga, 64))).green().values())
        .containsExactly(top, 1 - top);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "rle", "zips", "zip", "piz", "tiled"})
  void anExrGivesItsSamplesExactly(String name) throws IOException {
    Picture picture = PictureFile.read(write("sketch", SamplePictures.bytes(name + ".exr")));
    Raster expected = Raster.of(37, 35, (x, y) -> (Math.pow(Math.floorDiv(x, 3), 2) + 2 * y) / 256);

    assertThat(picture.red().values()).isEqualTo(expected.values());
    assertThat(picture.green().values()).isEqualTo(expected.values());
    assertThat(picture.alpha().mean()).isEqualTo(1);
  }

  @Test
  void anExrOfManyValuesAboveOneIsStretched() throws IOException {
    Picture picture = PictureFile.read(write("sketch", SamplePictures.bytes("piz-counting.exr")));

    assertThat(picture.red().values())
        .isEqualTo(Raster.of(601, 32, (x, y) -> (601 * y + x) / (601 * 32 - 1.0)).values());
  }

  @ParameterizedTest
  @CsvSource({
    "a.r16,2,false,65,65",
    "a.R16,2,true,65,65",
    "a.raw,2,true,64,64",
    "a.r16,2,false,96,60",
    "a.r16,2,false,32,128",
    "a.raw,2,false,128,64",
    "a.raw,1,false,64,64",
    "a.raw,4,false,65,65",
    "a.r32,4,false,33,33",
    "a.r32,4,true,90,50"
  })
  void rawHeightsAreLaidOutByTheirSmoothness(
      String name, int bytes, boolean bigEndian, int width, int height) throws IOException {
    Raster island = island(width, height);
    Picture picture = PictureFile.read(write(name, raw(island, bytes, bigEndian)));

    assertThat(picture.width()).isEqualTo(width);
    assertThat(picture.green().values())
        .containsExactly(island.values(), within(bytes == 1 ? 0.002f : 0.00001f));
  }

  @Test
  void rawFloatsInMetresAreStretchedAndNanIsTransparent() throws IOException {
    Raster metres = Raster.of(9, 9, (x, y) -> x + y == 0 ? Double.NaN : 100 * x - 200);
    Picture picture = PictureFile.read(write("a.r32", raw(metres, 4, false)));

    assertThat(picture.green().get(2, 5)).isEqualTo(0.25f);
    assertThat(picture.opaque(0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 50, 1000, 2468})
  void rawHeightsThatEndWithinARowAreRefused(int lost) throws IOException {
    byte[] whole = raw(island(65, 65), 2, false);

    assertRefused(write("a.r16", Arrays.copyOf(whole, whole.length - lost)), "truncated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lossy.webp", "lossless.webp", "runs.tga", "runs.psd", "zip.exr"})
  void aTruncatedFileIsRefused(String name) throws IOException {
    byte[] whole = SamplePictures.bytes(name);

    assertRefused(write(name, Arrays.copyOf(whole, whole.length * 9 / 10)), "truncated");
  }

  @Test
  void aWebpThatCallsForMoreCodesThanItHoldsIsRefused() throws IOException {
    byte[] webp =
        HexFormat.of()
            .parseHex(
                "524946462a000000574542505650384c1e0000002f17c087000f7032ee63a05c"
                    + "377cfe65034202c203ffd7eaee44f43f9219");

    assertRefused(write("a.webp", webp), "damaged");
  }

  @Test
  void tooManyPixelsAreRefusedFromTheHeader() throws IOException {
    byte[] exr = SamplePictures.bytes("zip.exr");
    int window = new String(exr, StandardCharsets.ISO_8859_1).indexOf("box2i") + 10;
    little(exr).putInt(window + 8, 29_999).putInt(window + 12, 29_999);
    byte[] tga = little(SamplePictures.bytes("runs.tga")).putInt(12, 30_000 * 0x10001).array();
    byte[] psd =
        ByteBuffer.wrap(SamplePictures.bytes("runs.psd"))
            .putInt(14, 30_000)
            .putInt(18, 30_000)
            .array();
    byte[] webp = little(SamplePictures.bytes("lossy.webp")).putInt(26, 16_383 * 0x10001).array();
    for (byte[] content : new byte[][] {exr, tga, psd, webp}) {
      assertRefused(write("sketch", content), "more than the limit");
    }
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("a.r16").toFile(), "rw")) {
      sparse.setLength(2L * 16_385 * 16_385);
    }
    assertRefused(folder.resolve("a.r16"), "more than the limit");
  }

  @Test
  void whatIsNotReadIsNamedWithTheCommandThatConvertsIt() throws IOException {
    assertRefused(write("a.exr", SamplePictures.bytes("dwa.exr")), "DWA", "oiiotool");
    assertRefused(
        write("my map", "\0\0\0\030ftypheic".getBytes(StandardCharsets.ISO_8859_1)),
        "HEIC",
        "magick '" + folder.resolve("my map") + "' sketch.png");
  }

  private static Raster island(int width, int height) {
    return Raster.of(
        width,
        height,
        (x, y) ->
            Math.max(
                0,
                0.8
                    - 1.7 * Math.hypot(x / (double) width - 0.45, y / (double) height - 0.55)
                    + 0.1 * Math.sin(x / 3.0) * Math.cos(y / 4.0)));
  }

  private static byte[] raw(Raster heights, int bytes, boolean bigEndian) {
    ByteBuffer out = ByteBuffer.allocate(heights.values().length * bytes);
    out.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (float height : heights.values()) {
      switch (bytes) {
        case 1 -> out.put((byte) Math.round(height * 255));
        case 2 -> out.putShort((short) Math.round(height * 65_535));
        default -> out.putFloat(height);
      }
    }
    return out.array();
  }

  private static ByteBuffer little(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private static void assertRefused(Path file, String... parts) {
    assertThatThrownBy(() -> Easel.reading(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContainingAll(parts);
  }
}
