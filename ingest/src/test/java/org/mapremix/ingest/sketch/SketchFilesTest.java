package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Water;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.testing.Damage;

class SketchFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"png,255", "png,65535", "tiff,255", "tiff,65535"})
  void greysKeepEveryBitAndNoGamma(String format, int white) throws IOException {
    BufferedImage image =
        new BufferedImage(
            1, 1, white == 255 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
    image.getRaster().setSample(0, 0, 0, 77);
    Path file = folder.resolve("grey");
    ImageIO.write(image, format, file.toFile());

    assertThat(Easel.reading(file).heights().get(0, 0)).isEqualTo(77f / white);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P2\r\n# note\r\n2 1 # more\r\n4\r\n1 # here too\r\n4",
        "\u00ef\u00bb\u00bfP2 2 1 4 1 4\n",
        "P5 2 1 40\n\n(",
        "P5\n2 1\n1024\n\1\0\4\0",
        "P3 2 1 4 1 1 1 4 4 4"
      })
  void pgmIsReadInAllItsForms(String content) throws IOException {
    assertThat(Easel.reading(write("a.pgm", content)).heights().values())
        .containsExactly(0.25f, 1f);
  }

  @ParameterizedTest
  @CsvSource({
    "1,20,10", "2,80,10", "3,80,90", "4,20,90", "5,10,20", "6,90,20", "7,90,80", "8,10,80"
  })
  void aPhonePictureIsTurnedUpright(int orientation, int x, int y) throws IOException {
    Path file = new Easel(100, Color.BLACK).spot(Color.WHITE, 20, 10, 5).save(folder, "jpeg");
    byte[] plain = Files.readAllBytes(file);
    ByteArrayOutputStream tagged = new ByteArrayOutputStream();
    tagged.writeBytes(
        HexFormat.of()
            .parseHex(
                "ffd8ffe10022457869660000"
                    + "4d4d002a000000080001"
                    + "0112000300000001000"
                    + orientation
                    + "000000000000"));
    tagged.write(plain, 2, plain.length - 2);
    Files.write(file, tagged.toByteArray());

    assertThat(Easel.reading(file).heights().get(x, y)).isGreaterThan(0.9f);
  }

  @Test
  void aCmykJpegKeepsItsColours() throws IOException {
    Path file = folder.resolve("cmyk.jpg");
    try (InputStream in = getClass().getResourceAsStream("cmyk.jpg")) {
      Files.copy(in, file);
    }
    Sketch sketch = Easel.reading(file);

    assertThat(Easel.at(sketch.water(), 90, 50)).isEqualTo(Water.SEA);
    assertThat(Easel.at(sketch.towns(), 25, 25)).isOne();
    assertThat(sketch.roads()).hasSize(1);
  }

  @Test
  void aHairlineSurvivesTheShrinkingOfALargePicture() throws IOException {
    BufferedImage image = new BufferedImage(16_000, 80, BufferedImage.TYPE_INT_RGB);
    IntStream.range(2000, 14_000).forEach(x -> image.setRGB(x, 41, 0xc00000));
    Path file = folder.resolve("wide.bmp");
    ImageIO.write(image, "bmp", file.toFile());
    Sketch sketch = Easel.reading(file);

    assertThat(sketch.width()).isEqualTo(2000);
    assertThat(sketch.roads()).hasSize(1);
  }

  @Test
  void layersMayBeAbsentAndOfDifferentSizes() throws IOException {
    Files.move(
        new Easel(100, Color.WHITE).line(Color.BLACK, 0, 30, 100, 30).save(folder, "png"),
        folder.resolve("Roads.PNG"));
    write("buildings.pgm", "P2 2 2 255 0 0 0 1");
    Sketch sketch = Easel.reading(folder);

    assertThat(sketch.heights().get(0, 0)).isNaN();
    assertThat(sketch.rivers()).isEmpty();
    assertThat(sketch.roads())
        .singleElement()
        .satisfies(road -> assertThat(road.getLength()).isCloseTo(100, within(1.0)));
    assertThat(sketch.towns().get(80, 80)).isOne();
    assertThat(sketch.towns().get(20, 80)).isZero();
  }

  @Test
  void aDemHasMetresItsShapeOnTheGroundAndItsSea() throws IOException {
    Path file =
        write(
            "coast.asc",
            "ncols 8\nnrows 8\nxllcorner 10\nyllcorner 59.996\ncellsize 0.001\n"
                + "0 0 0 0 90 90 250 250\n".repeat(8));
    Sketch sketch = Easel.reading(file);

    assertThat(sketch.kind()).isEqualTo(Sketch.Kind.DEM);
    assertThat(List.of(sketch.width(), sketch.height())).containsExactly(4, 8);
    assertThat(sketch.heights().get(3, 4)).isCloseTo(250, within(0.1f));
    assertThat(sketch.water().get(0, 4)).isEqualTo(Water.SEA);
  }

  @Test
  void aGeoTiffIsADem() throws IOException {
    Path file = folder.resolve("dem.tif");
    GeoTiffWriter.write(
        Raster.of(20, 10, (x, y) -> 500 + y),
        new Grid(20, 10, 30, 500_000, 5_000_000, 32633),
        file);

    assertThat(Easel.reading(file).heights().get(3, 9)).isCloseTo(509, within(0.1f));
  }

  @ParameterizedTest
  @CsvSource({
    "'',empty",
    "hello there,not a sketch",
    "P2 2 2 255 1 2 3,truncated",
    "P2 1 1 255 x,whole number",
    "P2 1 1 0 0,greatest value",
    "P2 0 4 9 1,no pixels",
    "P5 60000 60000 255 a,limit"
  })
  void aBadFileIsRefusedWithItsCause(String content, String cause) throws IOException {
    assertRefused(write("bad", content), cause);
  }

  @Test
  void aMissingFileAndAFolderWithoutLayersAreRefused() {
    assertRefused(folder.resolve("absent.png"), "no such file");
    assertRefused(folder, "no picture named heights");
  }

  @Test
  void aPngThatClaimsTooManyPixelsIsRefusedUnread() throws IOException {
    Path file = new Easel(4, Color.BLACK).save(folder, "png");
    Files.write(
        file,
        ByteBuffer.wrap(Files.readAllBytes(file)).putInt(16, 30_000).putInt(20, 30_000).array());

    assertRefused(file, "30,000 x 30,000 pixels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "tiff", "bmp", "gif"})
  void aTruncatedPictureIsRefused(String format) throws IOException {
    Path file = Easel.coast(200, Easel.GROUND).save(folder, format);
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length * 2 / 3));

    assertRefused(file, "truncated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P2\n# a\n3 2\n255\n0 10 20\n30 40 50\n", "P5 3 2 999\nabcdefghijkl"})
  void aDamagedPgmIsReadOrRefused(String sound) throws IOException {
    Path file = folder.resolve("fuzzed");
    for (int seed = 0; seed < 150; seed++) {
      Files.write(file, Damage.of(sound.getBytes(StandardCharsets.ISO_8859_1), seed));
      try {
        assertThat(Easel.reading(file).heights().max()).isBetween(0f, 1f);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("fuzzed");
      }
    }
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content, StandardCharsets.ISO_8859_1);
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> Easel.reading(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContaining(cause);
  }
}
