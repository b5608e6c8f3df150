package org.mapremix.ingest.dem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.BadInputException;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.testing.Tools;

/** GDAL writes these files, so that the reader is not checked against its own writer. */
class GeoTiffDemTest {
  private static final int WIDTH = 70;
  private static final int HEIGHT = 50;
  private static final Grid GRID = new Grid(WIDTH, HEIGHT, 30, 500_000, 5_000_000, 32632);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2",
        "-ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16",
        "-ot Int32 -co COMPRESS=PACKBITS -co BLOCKYSIZE=7",
        "-ot Int32 -co COMPRESS=DEFLATE -co PREDICTOR=2",
        "-co COMPRESS=LZW -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=32",
        "-co COMPRESS=DEFLATE -co PREDICTOR=2 -mo AREA_OR_POINT=Point",
        "-ot Float64 -co BIGTIFF=YES -co ENDIANNESS=BIG -co COMPRESS=LZW",
        "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3",
        "-ot UInt16 -scale -1000 0 40000 41000 -a_offset -41000",
        "-ot UInt32 -scale -1000 0 0 10000 -a_scale 0.1 -a_offset -1000",
        "-co NBITS=16",
        "-b 1 -b 1 -co COMPRESS=DEFLATE -co PREDICTOR=3",
        "-b 1 -b 1 -co INTERLEAVE=BAND -co BLOCKYSIZE=8",
        "-co SPARSE_OK=YES -co COMPRESS=DEFLATE -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
        "-ot Int16 -co COMPRESS=ZSTD -co PREDICTOR=2 -co BLOCKYSIZE=7",
        "-of COG -co COMPRESS=ZSTD -co PREDICTOR=3",
        "-co COMPRESS=LZMA",
        "-co PROFILE=BASELINE -co TFW=YES",
        "-of COG"
      })
  void readsTheSameHeightsFromAnyLayout(String options) throws IOException {
    DemFile file = DemReader.open(translate(options), Optional.empty());
    for (Window window : List.of(file.grid().whole(), new Window(21, 19, 45, 29))) {
      Dem dem = file.read(window);
      Raster expected =
          heights().window(window.left(), window.top(), window.width(), window.height());
      assertThat(dem.heights().values()).containsExactly(expected.values(), within(1e-3f));
    }
    assertThat(file.grid().position(0, 0)).isEqualTo(new Coordinate(GRID.west(), GRID.north()));
  }

  @Test
  void tilesLeftOutOfASparseFileAreMissing() throws IOException {
    Path file =
        translate(
            "-a_nodata 0 -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16");
    assertThat(DemReader.read(file).heights().get(20, 20)).isNaN();
    assertThat(DemReader.read(file).heights().get(60, 40)).isEqualTo(heights().get(60, 40));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:32632+8228,0.3048",
    "EPSG:2242+6360,0.3048006",
    "EPSG:2242+5703,1",
    "EPSG:2242,0.3048006"
  })
  void convertsFeet(String system, double metres) throws IOException {
    Dem dem = DemReader.read(translate("-a_srs " + system));
    assertThat((double) dem.heights().get(60, 40))
        .isCloseTo(heights().get(60, 40) * metres, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+proj=tmerc +lat_0=1 +lon_0=17 +k=0.9995 +x_0=1600 +y_0=100 +ellps=GRS80",
        "+proj=tmerc +lat_0=41 +lon_0=-114 +x_0=200000 +datum=WGS84 +units=us-ft",
        "+proj=laea +lat_0=12 +lon_0=10 +x_0=4321 +y_0=3210 +ellps=GRS80",
        "+proj=lcc +lat_0=6.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=66000 +ellps=GRS80",
        "+proj=lcc +lat_0=26 +lat_1=26 +lon_0=3 +k_0=0.9998 +x_0=700000 +y_0=3000000 +ellps=GRS80",
        "+proj=aea +lat_0=3 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +ellps=GRS80",
        "+proj=merc +lon_0=20 +lat_ts=30 +datum=WGS84",
        "+proj=stere +lat_0=90 +lat_ts=72 +lon_0=-40 +y_0=7000000 +datum=WGS84",
        "+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121"
      })
  void placesASystemWithoutACodeAsGdalDoes(String system) throws IOException {
    Path tiff = folder.resolve("placed.tif");
    Path ascii = folder.resolve("placed.asc");
    Tools.run("gdal_translate", "-q", "-a_srs", system, source(), tiff);
    Tools.run("gdal_translate", "-q", "-of", "AAIGrid", tiff, ascii);
    for (Path file : system.contains("towgs84") ? List.of(tiff) : List.of(tiff, ascii)) {
      JsonNode corner =
          new ObjectMapper()
              .readTree(Tools.run("gdalinfo", "-json", file))
              .at("/wgs84Extent/coordinates/0/0");
      Coordinate read =
          DemReader.read(file).grid().crs().orElseThrow().toLonLat(GRID.west(), GRID.north());
      assertThat(read.x).as("%s", file).isCloseTo(corner.get(0).asDouble(), within(1e-6));
      assertThat(read.y).as("%s", file).isCloseTo(corner.get(1).asDouble(), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-b 1 -b 1 -b 1 -ot Byte,a picture",
    "-co PROFILE=BASELINE,a plain TIFF",
    "-co COMPRESS=LERC,LERC compression"
  })
  void saysWhyItCannotUseAFile(String options, String message) throws IOException {
    Path file = translate(options);
    assertThatThrownBy(() -> DemReader.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  @Test
  void refusesAHugeFileWholeButReadsAWindowOfIt() {
    Path file = folder.resolve("huge.tif");
    String options =
        "-outsize 60000 60000 -ot Int16 -a_srs EPSG:32632 -a_ullr 0 60000 60000 0"
            + " -co SPARSE_OK=YES -co TILED=YES";
    Tools.run("gdal_create", List.of(options.split(" ", -1)), file);
    assertThatThrownBy(() -> DemReader.read(file)).hasMessageContaining("limit of 400,000,000");
    Dem part = DemReader.open(file, Optional.empty()).read(new Window(59_000, 59_000, 2, 1));
    assertThat(part.heights().values()).containsExactly(0, 0);
  }

  @Test
  void readsATiffInAnArchiveWithItsWorldFileAndPrj() throws IOException {
    Path plain = translate("-co PROFILE=BASELINE -co TFW=YES");
    Path file = folder.resolve("dem.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("tiles/a.tif"));
      Files.copy(plain, zip);
      zip.putNextEntry(new ZipEntry("tiles/a.tfw"));
      Files.copy(folder.resolve("translated.tfw"), zip);
      zip.putNextEntry(new ZipEntry("tiles/a.prj"));
      zip.write("EPSG:32632".getBytes(StandardCharsets.UTF_8));
    }

    Dem dem = DemReader.read(file);

    assertThat(dem.heights().values()).isEqualTo(heights().values());
    assertThat(dem.grid().bounds()).isEqualTo(DemReader.read(source()).grid().bounds());
  }

  @Test
  void aFaultInAnArchivedTiffNamesTheArchive() throws IOException {
    Path file = folder.resolve("dem.tif.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(Files.readAllBytes(source()), 0, 5000);
    }

    assertThatThrownBy(() -> DemReader.read(file))
        .hasMessageStartingWith(file + ": the TIFF is truncated");
  }

  @Test
  void refusesATruncatedFile() throws IOException {
    Path file = source();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 5000));
    assertThatThrownBy(() -> DemReader.read(file)).hasMessageContaining("truncated");
  }

  /** Whole metres on both sides of zero, and all zero in the north-west. */
  private static Raster heights() {
    return Raster.of(WIDTH, HEIGHT, (x, y) -> x < 32 && y < 32 ? 0 : 13 * x - 7 * y - 100);
  }

  private Path source() throws IOException {
    Path source = folder.resolve("source.tif");
    GeoTiffWriter.write(heights(), GRID, source);
    return source;
  }

  private Path translate(String options) throws IOException {
    Path file = folder.resolve("translated.tif");
    Tools.run("gdal_translate", "-q", List.of(options.split(" ", -1)), source(), file);
    return file;
  }
}
