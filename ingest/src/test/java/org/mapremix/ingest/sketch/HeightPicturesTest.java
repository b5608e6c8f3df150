package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mapremix.ingest.sketch.Easel.GROUND;
import static org.mapremix.ingest.sketch.Easel.at;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Water;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Sketch;

/** Pictures that give a height for every pixel, in greys, colours or codes. */
class HeightPicturesTest {
  private static final int SIDE = 200;

  @TempDir Path folder;

  /** A cone from 1 at (60, 50) down to 0 at the coast, 35 away. */
  private static double cone(double x, double y) {
    return Math.max(0, 1 - Math.hypot(x - 60, y - 50) / 35);
  }

  private static Easel island(DoubleFunction<Color> colour) {
    return Easel.of(SIDE, (x, y) -> colour.apply(cone(x, y)));
  }

  private static Color grey(double share) {
    return new Color((float) share, (float) share, (float) share);
  }

  private static Color between(double share, int... stops) {
    double place = Math.min(share * (stops.length - 1), stops.length - 1.001);
    float[] from = new Color(stops[(int) place]).getRGBColorComponents(null);
    float[] to = new Color(stops[(int) place + 1]).getRGBColorComponents(null);
    float t = (float) (place % 1);
    return new Color(
        from[0] + t * (to[0] - from[0]),
        from[1] + t * (to[1] - from[1]),
        from[2] + t * (to[2] - from[2]));
  }

  private static float height(Sketch sketch, int x, int y) {
    return sketch.heights().get(x * sketch.width() / 100, y * sketch.height() / 100);
  }

  private void assertIsland(Easel easel, ReadAs way) throws IOException {
    SketchReading reading = easel.understand(folder);
    Sketch sketch = reading.sketch();
    assertThat(reading.readAs()).isEqualTo(way.tag());
    assertThat(sketch.water().count(value -> value == Water.SEA) / (double) (SIDE * SIDE))
        .isCloseTo(1 - Math.PI * 0.35 * 0.35, within(0.03));
    assertThat(height(sketch, 58, 50)).isGreaterThan(2 * height(sketch, 32, 50));
    assertThat(sketch.towns().count(value -> value != 0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25})
  void aFlatDarkGreyRoundAnIslandIsSea(double sea) throws IOException {
    assertIsland(island(h -> grey(sea + (1 - sea) * h)), ReadAs.FLAT_SEA);
  }

  @Test
  void aFlatSeaMayLieAlongOneSide() throws IOException {
    Sketch sketch = Easel.of(SIDE, (x, y) -> grey(Math.max(0, y - 25) / 100)).read(folder);

    assertThat(at(sketch.water(), 50, 10)).isEqualTo(Water.SEA);
    assertThat(at(sketch.water(), 50, 30)).isEqualTo(Water.LAND);
  }

  @Test
  void aBlackValleyStaysDryAndTheDoubtIsSaid() throws IOException {
    SketchReading reading =
        Easel.of(SIDE, (x, y) -> grey(Math.max(0, Math.abs(y - 50) - 12) / 50)).understand(folder);

    assertThat(reading.sketch().water().count(value -> value != Water.LAND)).isZero();
    assertThat(reading.warnings()).singleElement().asString().contains("--read-as flat-sea");
  }

  @Test
  void heightsGuessesNoSea() throws IOException {
    Sketch sketch = island(HeightPicturesTest::grey).understand(folder, "heights", "", "").sketch();

    assertThat(sketch.water().count(value -> value != Water.LAND)).isZero();
    assertThat(height(sketch, 2, 2)).isZero();
  }

  @Test
  void theColourRoundAMaskIsItsSea() throws IOException {
    for (boolean whiteLand : new boolean[] {true, false}) {
      Color land = whiteLand ? Color.WHITE : Color.BLACK;
      Color sea = whiteLand ? Color.BLACK : Color.WHITE;
      Sketch sketch = new Easel(SIDE, sea).spot(land, 50, 50, 35).spot(sea, 50, 50, 6).read(folder);

      assertThat(at(sketch.water(), 3, 3)).isEqualTo(Water.SEA);
      assertThat(at(sketch.water(), 30, 50)).isEqualTo(Water.LAND);
      assertThat(at(sketch.water(), 50, 50)).isEqualTo(Water.LAKE);
    }
  }

  @Test
  void aMaskOfOneCoastNamesTheOtherReading() throws IOException {
    SketchReading reading = Easel.of(SIDE, (x, y) -> grey(x < 60 ? 1 : 0)).understand(folder);

    assertThat(at(reading.sketch().water(), 90, 50)).isEqualTo(Water.SEA);
    assertThat(reading.rival()).contains(ReadAs.BLACK_LAND);
  }

  @Test
  void oneChannelIsAHeightmapButPureBluePaintIsNot() throws IOException {
    assertIsland(island(h -> new Color(0, (float) h, 0)), ReadAs.CHANNEL);
    assertThat(new Easel(SIDE, Color.BLACK).spot(Color.BLUE, 0, 0, 50).understand(folder).readAs())
        .isEqualTo("heights");
  }

  @Test
  void tilesKeepTheirMetres() throws IOException {
    Easel mapbox = island(h -> new Color((int) Math.round((10_000 + 3500 * h) * 10)));
    Easel mapzen = island(h -> new Color((int) ((32_768 + (h > 0 ? 3500 * h : -40)) * 256)));

    assertIsland(mapbox, ReadAs.TERRAIN_RGB);
    assertIsland(mapzen, ReadAs.TERRARIUM);
    assertThat(height(mapbox.read(folder), 60, 50)).isCloseTo(3500, within(0.2f));
    assertThat(height(mapzen.read(folder), 60, 50)).isCloseTo(3500, within(0.2f));
  }

  @Test
  void aPictureThatIsNoTileIsRefusedAsOne() {
    assertThatThrownBy(() -> Easel.coast(SIDE, GROUND).understand(folder, "terrain-rgb", "", ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("as no land's do");
  }

  @ParameterizedTest
  @CsvSource({"1200,DEM", "65535,HEIGHTS"})
  void darkSixteenBitGreysAreMetres(int peak, Sketch.Kind kind) throws IOException {
    BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_USHORT_GRAY);
    for (int i = 0; i < 100 * 100; i++) {
      int y = i / 100;
      image.getRaster().setSample(i % 100, y, 0, (int) (peak * cone(i % 100, y)));
    }
    Path file = folder.resolve("grey.png");
    ImageIO.write(image, "png", file.toFile());
    Sketch sketch = Easel.reading(file);

    assertThat(sketch.kind()).isEqualTo(kind);
    assertThat(height(sketch, 60, 50)).isCloseTo(kind == Sketch.Kind.DEM ? peak : 1, within(0.1f));
    assertThat(at(sketch.water(), 2, 2)).isEqualTo(Water.SEA);
  }

  @Test
  void viridisIsReadInEitherDirection() throws IOException {
    int[] viridis = {
      0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };
    assertIsland(island(h -> between(h, viridis)), ReadAs.RAMP);
    assertIsland(island(h -> between(1 - h, viridis)), ReadAs.RAMP);
  }

  @Test
  void anAtlasRisesFromGreenToBrown() throws IOException {
    int[] tints = {0x8cc382, 0xc8de96, 0xfaeea0, 0xf0b464, 0xb47341};
    Color sea = new Color(0xa5cde6);

    assertIsland(island(h -> h == 0 ? sea : new Color(tints[(int) (4.99 * h)])), ReadAs.TINTS);
    assertIsland(island(h -> h == 0 ? sea : between(h, tints)), ReadAs.TINTS);
  }
}
