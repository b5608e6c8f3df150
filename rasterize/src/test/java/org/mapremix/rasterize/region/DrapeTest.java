package org.mapremix.rasterize.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.ingest.imagery.Imagery;
import org.mapremix.testing.Damage;
import org.mapremix.testing.Tools;

/** GDAL writes the imagery: 1,200 m square at 10 m, reddening eastward and greening southward. */
class DrapeTest {
  private static final int SIDE = 120;
  private static final Grid GRID = new Grid(30, 20, 30, 500_150, 4_999_700, 32632);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-co COMPRESS=LZW -co PREDICTOR=2",
        "-co INTERLEAVE=BAND -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16 -co COMPRESS=DEFLATE",
        "-co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=32",
        "-co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR -co BLOCKYSIZE=16",
        "-co COMPRESS=JPEG",
        "-co COMPRESS=JPEG -co INTERLEAVE=BAND",
        "-co COMPRESS=ZSTD -co PREDICTOR=2",
        "-ot UInt16 -scale 0 255 0 65535 -co ENDIANNESS=BIG",
        "-b 1 -b 2 -b 3 -b mask -co ALPHA=YES",
        "-tr 2 2 -r bilinear",
        "-tr 60 60 -r average"
      })
  void anyLayoutAndResolutionGivesTheSameColours(String options) throws IOException {
    assertRamps(drape(translate(options), GRID));
  }

  @Test
  void anotherSystemIsReprojected() throws IOException {
    Path file = folder.resolve("degrees.tif");
    Tools.run("gdalwarp", "-q", "-t_srs", "EPSG:4326", "-dstalpha", translate("-strict"), file);

    assertRamps(drape(file, GRID));
  }

  @Test
  void detailFinerThanACellIsAveraged() throws IOException {
    Colours texture =
        drape(place(Colours.of(SIDE, SIDE, (x, y) -> x % 2 * 0xc8c8c8), "-strict"), GRID);

    assertThat(Arrays.stream(texture.values()))
        .allMatch(colour -> Math.abs(Colours.part(colour, 0) - 100) < 5);
  }

  @Test
  void blackIsKeptForWhatHasNoData() throws IOException {
    Colours picture = Colours.of(SIDE, SIDE, (x, y) -> y < 60 ? 0x000000 : 0xffffff);
    Grid overTheEdge = new Grid(40, 30, 30, 500_300, 5_000_000, 32632);

    for (String options :
        List.of("-a_nodata 255", "-b 1 -b 2 -b 3 -b 1 -scale_4 0 255 255 0 -co ALPHA=YES")) {
      Colours texture = drape(place(picture, options), overTheEdge);

      assertThat(List.of(texture.get(5, 5), texture.get(5, 25), texture.get(35, 5)))
          .containsExactly(0x010101, 0, 0);
    }
  }

  @Test
  void reflectancesAreStretched() throws IOException {
    Colours texture = drape(translate("-ot UInt16 -scale 0 255 0 3000"), GRID);

    assertThat(Colours.part(texture.get(29, 10), 0)).isBetween(215, 255);
    assertThat(Colours.part(texture.get(0, 10), 0)).isBetween(30, 50);
  }

  @Test
  void aRegionRecordsItsImagerysCell() throws IOException {
    GeoMap map =
        RegionBuilder.build(
            RegionSources.of(List.of(Files.move(translate("-b 1"), folder.resolve("dem.tif"))), 100)
                .withImagery(translate("-tr 40 40")),
            Progress.SILENT);

    assertThat(map.texture().orElseThrow().values()).hasSize(144).doesNotContain(0);
    assertThat((double) map.info().details().get(MapInfo.IMAGERY_CELL)).isCloseTo(40, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "-b 1,'red, green and blue'",
    "-a_ullr 600000 5000000 601200 4998800,has no data in the region",
    "-scale 0 255 9 9 -a_nodata 9,has no data in the region",
    "-co PROFILE=BASELINE,a plain TIFF",
    "-of PNG,must be a GeoTIFF"
  })
  void saysWhyItCannotUseAFile(String options, String message) throws IOException {
    Path file = translate(options);

    assertThatThrownBy(() -> drape(file, GRID))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  @Test
  void aSpoiltFileIsReadOrRefusedWithItsName() throws IOException {
    Path file = translate("-outsize 24 24 -co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR");
    byte[] sound = Files.readAllBytes(file);

    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 200); seed++) {
      Files.write(file, Damage.of(sound, seed));
      try {
        assertThat(drape(file, GRID).values()).hasSize(GRID.cells());
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith(file.toString());
      }
    }
  }

  private static void assertRamps(Colours texture) {
    for (int y = 0; y < GRID.height(); y++) {
      for (int x = 0; x < GRID.width(); x++) {
        assertThat(Colours.part(texture.get(x, y), 0)).isCloseTo(32 + 6 * x, within(4));
        assertThat(Colours.part(texture.get(x, y), 1)).isCloseTo(31 + 3 * y, within(4));
      }
    }
  }

  private static Colours drape(Path file, Grid grid) {
    return Drape.of(Imagery.open(file, Optional.empty()), grid, Progress.SILENT);
  }

  private Path translate(String options) throws IOException {
    return place(Colours.of(SIDE, SIDE, (x, y) -> Colours.pack(2 * x, y, 90)), options);
  }

  private Path place(Colours picture, String options) throws IOException {
    Path png = folder.resolve("picture.png");
    Path placed = folder.resolve("placed.vrt");
    Path file = folder.resolve("imagery.tif");
    ImageIO.write(picture.image(), "png", png.toFile());
    List<Integer> corners = List.of(500_000, 5_000_000, 501_200, 4_998_800);
    Tools.run("gdal_translate", "-q", "-a_srs", "EPSG:32632", "-a_ullr", corners, png, placed);
    Tools.run("gdal_translate", "-q", List.of(options.split(" ", -1)), placed, file);
    return file;
  }
}
