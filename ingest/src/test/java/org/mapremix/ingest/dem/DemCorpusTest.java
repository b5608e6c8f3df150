package org.mapremix.ingest.dem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Table;

class DemCorpusTest {
  @TestFactory
  Stream<DynamicTest> probedCellsHaveGdalsPlaceAndValue() {
    Path folder = Prerequisites.data("formats/dem");
    return Table.rows(folder.resolve("expected.tsv")).stream()
        .map(row -> dynamicTest(row.get("file"), () -> check(folder, row)));
  }

  private static void check(Path folder, Map<String, String> row) {
    DemFile file = DemReader.open(folder.resolve(row.get("file")), Optional.empty());
    double unit = row.get("crs").contains("vunits=us-ft") ? 1200.0 / 3937 : 1;
    for (String probe : row.get("probes_col,row,lon,lat,value").split(";", -1)) {
      String[] parts = probe.split(",", -1);
      Dem cell =
          file.read(new Window(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), 1, 1));
      assertThat((double) cell.heights().get(0, 0))
          .isCloseTo(Double.parseDouble(parts[4]) * unit, within(0.002));
      assertThat(cell.grid().crs().isEmpty()).isEqualTo(parts[2].isEmpty());
      if (!parts[2].isEmpty()) {
        Coordinate centre = cell.grid().position(0.5, 0.5);
        Coordinate lonLat = cell.grid().crs().orElseThrow().toLonLat(centre.x, centre.y);
        assertThat(lonLat.x).isCloseTo(Double.parseDouble(parts[2]), within(2e-5));
        assertThat(lonLat.y).isCloseTo(Double.parseDouble(parts[3]), within(2e-5));
      }
    }
  }
}
