package org.mapremix.ingest.dem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;

class AsciiGridTest {
  static final String CLEAN =
      """
      ncols 3
      nrows 2
      xllcorner 7.0
      yllcorner 43.0
      cellsize 0.01
      NODATA_value -1
      1.5 2 3
      4 -1 -6
      """;
  static final String UTM_PRJ =
      "PROJCS[\"UTM\",GEOGCS[\"GCS\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],"
          + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],"
          + "PARAMETER[\"Central_Meridian\",9.0],PARAMETER[\"Scale_Factor\",0.9996],UNIT[\"Meter\",1.0]]";
  private static final String IN_METRES =
      CLEAN.replace("7.0", "500000").replace("43.0", "4000000").replace("0.01", "30");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
  void readsAnyEncoding(String charset, boolean mark) throws IOException {
    String text = (mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n");
    assertClean(
        Files.write(folder.resolve("my dem (1).txt"), text.getBytes(Charset.forName(charset))));
  }

  @Test
  void readsCapitalsCommasAndAnyOrderOfKeys() throws IOException {
    String shuffled = "nrows\t2\n" + CLEAN.replace("nrows 2\n", "");
    assertClean(write(shuffled.toUpperCase(Locale.ROOT).replace('.', ',')));
  }

  @Test
  void centresAndSeparateSidesGiveTheSameGrid() throws IOException {
    assertClean(
        write(
            CLEAN
                .replace("xllcorner 7.0", "xllcenter 7.005")
                .replace("yllcorner 43.0", "yllcenter 43.005")
                .replace("cellsize 0.01", "dx 0.01\ndy 0.01")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-9999", "-32768", "32767", "-3.4028235e38", "nan"})
  void masksVoidsThatAreNotDeclared(String marker) throws IOException {
    assertClean(write(CLEAN.replace("NODATA_value -1\n", "").replace("4 -1", "4 " + marker)));
  }

  @Test
  void metresWithoutAPrjAreLocalUntilASystemIsGiven() throws IOException {
    Path file = write(IN_METRES);
    assertThat(DemReader.read(file).grid().bounds()).isEmpty();
    assertThat(DemReader.read(file).grid().cellMetres()).isEqualTo(30);
    DemGrid placed = DemReader.open(file, Optional.of(Crs.epsg(32632))).grid();
    assertThat(placed.bounds().orElseThrow().west()).isCloseTo(9, within(1e-9));
  }

  @Test
  void smallLocalGridAtTheOriginIsNotTakenForDegrees() throws IOException {
    Path file = write(CLEAN.replace("7.0", "0").replace("43.0", "0").replace("0.01", "10"));
    assertThat(DemReader.read(file).grid().crs()).isEmpty();
  }

  @Test
  void findsItsPrjInsideAZip() throws IOException {
    Path file = folder.resolve("download.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("tile/dem.prj"));
      zip.write(UTM_PRJ.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("tile/dem.asc"));
      zip.write(IN_METRES.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(DemReader.read(file).grid().bounds().orElseThrow().west())
        .isCloseTo(9, within(1e-9));
  }

  @Test
  void readsAWindow() throws IOException {
    Dem part = DemReader.open(write(CLEAN), Optional.empty()).read(new Window(2, 0, 1, 2));
    assertThat(part.heights().values()).containsExactly(3, -6);
    assertThat(part.grid().position(0, 0).x).isCloseTo(7.02, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "4 -1 -6,4,ends in row 2",
    "4 -1 -6,4 5 6 7,more than the 3 x 2",
    "1.5,high,is not a number",
    "cellsize 0.01,,no cellsize",
    "cellsize 0.01,cellsize 0,above 0",
    "ncols 3,ncols 2000000,too short",
    "ncols 3,ncols 99999999999,whole number",
    "ncols,columns,not an elevation model"
  })
  void namesTheFault(String sound, String spoilt, String message) throws IOException {
    Path file = write(CLEAN.replace(sound, spoilt == null ? "" : spoilt));
    assertThatThrownBy(() -> DemReader.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("dem.asc"), text);
  }

  private static void assertClean(Path file) {
    Dem dem = DemReader.read(file);
    assertThat(dem.heights().values()).containsExactly(1.5f, 2, 3, 4, Float.NaN, -6);
    assertThat(dem.grid().bounds().orElseThrow()).hasToString("7.0000,43.0000,7.0300,43.0200");
  }
}
