package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.CellWindow;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.core.map.MapFolder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.ZoomOrder;
import org.mapremix.worker.Mapremix;

class ZoomCommandTest {
  @TempDir static Path shared;
  private static Path region;
  private static Path level;

  @TempDir Path folder;

  @BeforeAll
  static void zoomIntoARegion() throws IOException {
    region = shared.resolve("region");
    level = shared.resolve("level");
    Invocation.of("region", "--dem", RemixCommandTest.dem(shared), "--out", region).output();
    assertThat(zoom(region, "10,12,6,4", 3, level).output()).contains("60 x 40 cells", "seed 0");
  }

  @Test
  void aZoomLiesOnItsWindowAndItsRecordMakesItAgain() {
    GeoMap parent = MapFolder.read(region);
    GeoMap map = MapFolder.read(level);
    Grid old = parent.grid();
    assertThat(map.grid())
        .isEqualTo(new Grid(60, 40, 3, old.west() + 300, old.north() - 360, old.epsg()));
    assertThat(map.height().mean())
        .isCloseTo(parent.height().window(10, 12, 6, 4).mean(), within(1.5));
    assertThat(level.resolve("trees.csv")).exists();

    Map<String, Object> details = map.info().details();
    ZoomOrder again =
        ZoomOrder.of(
                region.toString(),
                CellWindow.parse((String) entry(details, "zoom", "window")),
                map.grid().cell())
            .withSeed(((Number) details.get("seed")).longValue())
            .withStyle(StyleChoice.named((String) entry(details, "style", "name")));

    assertThat(Mapremix.local().make(again, Progress.SILENT).height().values())
        .isEqualTo(map.height().values());
  }

  @Test
  void aZoomOfAZoomKeepsItsSeedAndStyleAndRecordsBoth() {
    Path near = folder.resolve("near");
    Path nearer = folder.resolve("nearer");
    zoom(region, "10,12,6,6", 10, near, "--seed", 5, "--style", "desert").output();

    assertThat(zoom(near, "2,2,8,8", 5, nearer).output()).contains("style desert, seed 5");

    assertThat(entry(MapFolder.describe(nearer).info().details(), "zoom", "map", "zoom", "window"))
        .isEqualTo("10,12,6,6");
  }

  @Test
  void aZoomIsExtendedAndRepaintedInGreysOfItsOwn() {
    Path wider = folder.resolve("wider");
    Path repainted = folder.resolve("repainted");
    BufferedImage mask = new BufferedImage(76, 40, BufferedImage.TYPE_BYTE_GRAY);
    mask.createGraphics().fillRect(2, 2, 12, 12);
    Path part = folder.resolve("mask.png");
    Images.writePng(mask, part);

    Invocation.of("extend", level, "--east", 16, "--seed", 1, "--out", wider).output();
    Invocation.of("repaint", wider, "--mask", part, "--seed", 1, "--out", repainted).output();

    GeoMap first = MapFolder.read(level);
    Map<String, Object> details = MapFolder.describe(repainted).info().details();
    assertThat(details).containsEntry("black", Math.floor(first.height().min()));
    assertThat(details).containsEntry("zoom", first.info().details().get("zoom"));
    assertThat((List<?>) details.get("edits")).hasSize(2);
  }

  @Test
  void whatCannotBeMadeIsRefusedWithWhatWouldFit() {
    Path out = folder.resolve("out");

    zoom(level, "50,0,20,20", 1, out).assertRefused("60 x 40 cells", "fits is 40,0,20,20");
    zoom(level, "0,0,20,20", 3, out).assertRefused("no finer", "less than 3 m");
    zoom(level, "0,0,2,2", 1, out).assertRefused("at least 16", "6 or more");
    zoom(level, "0,0,20", 1, out).assertRefused("COLUMN,ROW,WIDTH,HEIGHT");
    zoom(level, "0,0,20,20", 1, level, "--force").assertRefused("level");

    assertThat(out).doesNotExist();
    assertThat(MapFolder.describe(level).grid().cell()).isEqualTo(3);
  }

  private static Invocation zoom(Path map, String window, int cell, Path out, Object... more) {
    return Invocation.of(
        "zoom", map, "--window", window, "--cell", cell, "--out", out, List.of(more));
  }

  private static Object entry(Map<?, ?> details, String... keys) {
    Object value = details;
    for (String key : keys) {
      value = ((Map<?, ?>) value).get(key);
    }
    return value;
  }
}
