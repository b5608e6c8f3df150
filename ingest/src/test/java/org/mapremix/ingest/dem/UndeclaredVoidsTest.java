package org.mapremix.ingest.dem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/** The models have 160 x 120 cells. */
class UndeclaredVoidsTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"8,400,0", "-30,400,0", "2,25,0", "0,40,0", "12,4,0", "8,-60,0", "8,400,-999"})
  void theCollarOfATurnedTileIsVoid(double degrees, double base, float fill) throws IOException {
    Raster read = read((x, y) -> inTile(x, y, degrees) ? ground(x, y, base) : fill);

    assertThat(read.values())
        .isEqualTo(
            raster((x, y) -> inTile(x, y, degrees) ? ground(x, y, base) : Double.NaN).values());
    assertThat(notes).singleElement().asString().contains("undeclared voids");
  }

  @Test
  void aWindowOnOneSideOfALowTileAgreesWithTheWhole() throws IOException {
    DemFile file = open((x, y) -> inTile(x, y, 8) ? ground(x, y, 30) : 0);

    assertThat(file.read(new Window(0, 35, 45, 45)).statistics().getMin()).isGreaterThan(20);
  }

  @Test
  void theSeaInsideATurnedTileStays() throws IOException {
    Raster read = read((x, y) -> inTile(x, y, 8) ? Math.max(0, Math.min(300, 9.0 * (x - 50))) : 0);

    assertThat(read.get(35, 60)).isZero();
    assertThat(List.of(read.get(158, 60), read.get(100, 1), read.get(100, 118)))
        .containsOnly(Float.NaN);
  }

  @Test
  void aClippedCatchmentAndAHoleInItAreVoid() throws IOException {
    Raster read = read((x, y) -> inland(x, y) > 0 && inland(x, y) < 35 ? ground(x, y, 700) : 0);

    assertThat(read.values()).doesNotContain(0f);
    assertThat(read.get(80, 60)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"0,3", "0,150", "60,0"})
  void anIslandKeepsItsSeaHoweverSteep(double cliff, double slope) throws IOException {
    Raster read = read((x, y) -> inland(x, y) > 0 ? cliff + slope * inland(x, y) : 0);

    assertThat(read.mean()).isPositive();
    assertThat(notes).isEmpty();
  }

  @Test
  void aStraightCoastAndACliffWithACoveKeepTheirSea() throws IOException {
    read((x, y) -> x > 40 + y / 3.0 ? 40 : 0);
    read((x, y) -> inland(x, y) <= 0 ? 0 : Math.abs(y - 60) < 8 ? 5 : 300);

    assertThat(notes).isEmpty();
  }

  @Test
  void zerosCanBeKept() throws IOException {
    DemFile file = open((x, y) -> inTile(x, y, 8) ? 400 : 0).keepingZeros();

    assertThat(file.read(file.grid().whole()).heights().get(0, 0)).isZero();
  }

  private static boolean inTile(int x, int y, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return Math.abs((x - 80) * cos + (y - 60) * sin) < 62
        && Math.abs((y - 60) * cos - (x - 80) * sin) < 44;
  }

  /** Cells from a crooked shore. */
  private static double inland(int x, int y) {
    return 45 + 5 * Math.sin(9 * Math.atan2(y - 60.0, x - 80.0)) - Math.hypot(x - 80.0, y - 60.0);
  }

  private static double ground(int x, int y, double base) {
    return base * (1 + 0.2 * Math.sin(x / 9.0) * Math.cos(y / 7.0));
  }

  private static Raster raster(Raster.Cells cells) {
    return Raster.of(160, 120, cells);
  }

  private DemFile open(Raster.Cells cells) throws IOException {
    Path file = folder.resolve("a.tif");
    GeoTiffWriter.write(raster(cells), new Grid(160, 120, 30, 510_000, 5_490_000, 32632), file);
    return DemReader.open(file, Optional.empty()).noting(notes::add);
  }

  private Raster read(Raster.Cells cells) throws IOException {
    DemFile file = open(cells);
    return file.read(file.grid().whole()).heights();
  }
}
