package org.mapremix.ingest.dem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.testing.Tools;

/** XYZ text, ESRI binary grids, and the formats that are named but not read. */
class OtherGridsTest {
  private static final String POINTS = "505 215 1.5\n515 215 2\n505 205 3\n515 205 -4\n";
  private static final String HEADER =
      "ncols 2\nnrows 2\nxllcorner 500\nyllcorner 200\ncellsize 10\nNODATA_value -7\nbyteorder MSBFIRST\n";
  private static final byte[] FLOATS =
      ByteBuffer.allocate(16).putFloat(1.5f).putFloat(2).putFloat(3).putFloat(-4).array();
  private static final Raster HILL = Raster.of(7, 5, (x, y) -> 10 * x - y * y + 3);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        POINTS,
        "515\t205\t-4\n505\t215\t1,5\n\n505 205\t3\n515\t215\t2",
        "# made by hand\nX,Y,Z\n505,205,3\n505,215,1.5\n515,205,-4\n515,215,2\n",
        "505, 215, 1.5,\n515, 215, 2,\n505, 205, 3,\n515, 205, -4,\n",
        "505,0 215,0 1,5\n515,0 215,0 2\n505,0 205,0 3\n515,0 205,0 -4\n",
        "Northing (m),Easting (m),Level\n215,505,1.5\n215,515,2\n205,505,3\n205,515,-4\n",
        "\"id\";\"z\";\"x\";\"y\"\n1;1,5;505;215\n2;2;515;215\n3;3;505;205\n4;-4;515;205\n"
      })
  void xyzComesInAnyOrderAndWithAnySeparator(String text) throws IOException {
    assertIsTheSquare(write("points", text));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void textReadsTheSameInEveryEncodingAndWithEveryLineEnd(Charset charset, boolean marked)
      throws IOException {
    String mark = marked ? "\ufeff" : "";
    for (String end : List.of("\n", "\r\n", "\r")) {
      Files.writeString(folder.resolve("a.xyz"), mark + POINTS.replace("\n", end), charset);
      Files.writeString(folder.resolve("a.hdr"), mark + HEADER.replace("\n", end), charset);

      assertIsTheSquare(folder.resolve("a.xyz"));
      assertIsTheSquare(Files.write(folder.resolve("a.flt"), FLOATS));
    }
  }

  @Test
  void absentPointsAreVoidsAndRoundedDegreesStillMakeAGrid() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 2 * 900; i++) {
      if (i % 900 != 5) {
        double lat = 47 + Math.floorDiv(i, 900) / 3600.0;
        text.append(
            String.format(
                Locale.ROOT, "%.6f,%.6f,%s%n", 11 + i % 900 / 3600.0, lat, i == 7 ? "" : "9"));
      }
    }
    Dem dem = DemReader.read(write("a.csv", text.toString()));

    assertThat(dem.grid().crs()).contains(Crs.WGS84);
    assertThat(dem.grid().width()).isEqualTo(900);
    assertThat(dem.statistics().getCount()).isEqualTo(1797);
    assertThat(dem.heights().get(7, 1)).isNaN();
  }

  @Test
  void pointsCountedFromZeroAreLocalMetres() throws IOException {
    assertThat(DemReader.read(write("a.xyz", "0 0 1\n1 0 2\n0 1 3\n1 1 4\n")).grid().crs())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0 1/1 1 2/2.5 0 3/4.2 1 3|gdal_grid",
        "0 0 1/1 1 2/9000 9000 3|regular grid",
        "0 0 1/0 0 2/1 1 3|one to a cell",
        "0 0 1/1 1 2/1 0|point 3 has",
        "0 0 1/1 1 2/1 0 x|not a number",
        "0,5,0,5,1,5/1,5,1,5,2,5|6 fields"
      })
  void pointsThatAreNoGridAreRefused(String lines, String cause) throws IOException {
    assertRefused(write("a.xyz", lines.replace('/', '\n')), cause);
  }

  @ParameterizedTest
  @CsvSource({"XYZ,a.xyz,Float32", "EHdr,a.flt,Float32", "EHdr,a.bil,Int16"})
  void whatGdalWritesIsReadWholeAndInPart(String driver, String name, String type)
      throws IOException {
    Path file = folder.resolve(name);
    Tools.run("gdal_translate", "-of", driver, "-ot", type, hill(), file);
    DemFile dem = DemReader.open(file, Optional.of(Crs.epsg(32632)));

    assertThat(dem.grid().toCrs()).isEqualTo(DemReader.read(hill()).grid().toCrs());
    assertThat(dem.read(dem.grid().whole()).heights().values()).isEqualTo(HILL.values());
    assertThat(dem.read(new Window(2, 1, 3, 2)).heights().values())
        .isEqualTo(HILL.window(2, 1, 3, 2).values());
  }

  @Test
  void aZippedFloatGridFindsItsHeader() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      zip.putNextEntry(new ZipEntry("b.flt"));
      zip.write(FLOATS);
      zip.putNextEntry(new ZipEntry("b.hdr"));
      Files.copy(write("header", HEADER.replace("-7", "-4")), zip);
    }

    assertThat(DemReader.read(folder.resolve("a.zip")).heights().values())
        .isEqualTo(new float[] {1.5f, 2, 3, Float.NaN});
  }

  @Test
  void aFloatGridNeedsAHeaderThatFitsIt() throws IOException {
    Path file = Files.write(folder.resolve("a.flt"), FLOATS);
    assertRefused(file, ".hdr of the same name");
    write("a.hdr", HEADER.replace("2\n", "20000\n"));
    assertRefused(file, "truncated");
    write("a.hdr", HEADER.replace("nrows 2", "nrows 1"));
    assertRefused(file, "describes 8 bytes");
    write("a.hdr", HEADER + "nbands 3\n");
    assertRefused(file, "one band");
  }

  @ParameterizedTest
  @CsvSource({
    "VRT,a.vrt,GDAL VRT",
    "HFA,a,Erdas Imagine",
    "USGSDEM,a.dem,USGS DEM",
    "netCDF,N47E011.nc,netCDF",
    "GSAG,a.grd,Surfer",
    "ENVI,b.bil,ENVI"
  })
  void anotherFormatIsNamedWithTheCommandThatConvertsIt(String driver, String name, String kind)
      throws IOException {
    Path file = folder.resolve(name);
    write("a.hdr", HEADER);
    Tools.run("gdal_translate", "-of", driver, hill(), file);

    assertRefused(file, kind, "gdal_translate " + file + " converted.tif");
  }

  private Path hill() throws IOException {
    Path file = folder.resolve("hill.tif");
    GeoTiffWriter.write(HILL, new Grid(7, 5, 30, 510_000, 5_490_000, 32632), file);
    return file;
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertIsTheSquare(Path file) {
    Dem dem = DemReader.read(file);
    assertThat((Object) dem.grid().envelope()).isEqualTo(new Envelope(500, 520, 200, 220));
    assertThat(dem.heights().values()).containsExactly(new float[] {1.5f, 2, 3, -4}, within(0f));
  }

  private static void assertRefused(Path file, String... parts) {
    assertThatThrownBy(() -> DemReader.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContainingAll(parts);
  }
}
