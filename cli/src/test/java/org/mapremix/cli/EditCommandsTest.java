package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.feature.Water;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;

class EditCommandsTest {
  private static final Path SKETCH =
      Path.of(System.getProperty("mapremix.home"), "examples/valley.png");

  @TempDir static Path shared;
  private static Path map;

  @TempDir Path folder;

  @BeforeAll
  static void generate() {
    map = shared.resolve("map");
    Invocation.of(
            "generate",
            SKETCH,
            "--size",
            96,
            "--cell",
            90,
            "--seed",
            1,
            "--layers",
            "rivers,roads,buildings",
            "--out",
            map)
        .output();
  }

  @Test
  void aChangedSketchChangesItsSurroundingsAndTheRecordMakesTheMapAgain() throws IOException {
    BufferedImage sketch = ImageIO.read(SKETCH.toFile());
    BufferedImage changed =
        new BufferedImage(sketch.getWidth(), sketch.getHeight(), BufferedImage.TYPE_INT_RGB);
    changed.createGraphics().drawImage(sketch, 0, 0, null);
    Path out = folder.resolve("out");

    Invocation.of(
            "repaint",
            map,
            "--sketch",
            dab(changed, Color.BLACK, "changed.png"),
            "--seed",
            2,
            "--out",
            out)
        .output();

    GeoMap before = MapFolder.read(map);
    GeoMap after = MapFolder.read(out);
    assertThat(after.height().get(19, 19)).isLessThan(before.height().get(19, 19) - 40);
    assertThat(after.height().window(56, 0, 40, 96).values())
        .isEqualTo(before.height().window(56, 0, 40, 96).values());
    Map<?, ?> edit = (Map<?, ?>) ((List<?>) after.info().details().get("edits")).get(0);
    Path again = folder.resolve("again");
    Invocation.of(
            edit.get("command"),
            map,
            "--sketch",
            out.resolve((String) edit.get("sketch")),
            "--seed",
            edit.get("seed"),
            "--out",
            again)
        .output();
    assertThat(again.resolve("height.tif")).hasSameBinaryContentAs(out.resolve("height.tif"));
    assertThat(again.resolve("roads.geojson")).hasSameBinaryContentAs(out.resolve("roads.geojson"));
    Invocation.of(
            "repaint",
            out,
            "--sketch",
            folder.resolve("changed.png"),
            "--out",
            folder.resolve("same"))
        .assertRefused("unchanged");
  }

  @Test
  void aStrokeOfTownAddsHousesAndLeavesTheGround() throws IOException {
    Path strokes =
        dab(new BufferedImage(512, 512, BufferedImage.TYPE_INT_ARGB), Color.ORANGE, "town.png");
    Path out = folder.resolve("out");

    Invocation.of("repaint", map, "--strokes", strokes, "--seed", 1, "--out", out).output();

    assertThat(out.resolve("height.tif")).hasSameBinaryContentAs(map.resolve("height.tif"));
    assertThat(MapFolder.read(out).features().buildings())
        .hasSizeGreaterThan(MapFolder.read(map).features().buildings().size() + 50);
  }

  @Test
  void anExtendedMapKeepsItsCoordinatesAndFollowsItsSketch() throws IOException {
    BufferedImage sketch = new BufferedImage(192, 128, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = sketch.createGraphics();
    pen.setColor(Color.BLUE);
    pen.fillRect(0, 0, 24, 128);
    ImageIO.write(sketch, "png", folder.resolve("wider.png").toFile());
    Path out = folder.resolve("out");

    Invocation.of(
            "extend",
            map,
            "--west",
            48,
            "--sketch",
            folder.resolve("wider.png"),
            "--seed",
            1,
            "--out",
            out)
        .output();

    GeoMap before = MapFolder.read(map);
    GeoMap after = MapFolder.read(out);
    assertThat(after.grid().west()).isEqualTo(before.grid().west() - 48 * 90);
    assertThat(after.height().window(52, 0, 92, 96).values())
        .isEqualTo(before.height().window(4, 0, 92, 96).values());
    assertThat(after.water().get(3, 48)).isEqualTo(Water.SEA);
    assertThat(Files.readAllLines(out.resolve("buildings.geojson")))
        .containsAll(Files.readAllLines(map.resolve("buildings.geojson")).subList(1, 20));
  }

  @Test
  void badInputIsRefusedAndTheMapStays() throws IOException {
    byte[] heights = Files.readAllBytes(map.resolve("height.tif"));
    Path out = folder.resolve("out");
    Path wide =
        dab(new BufferedImage(300, 100, BufferedImage.TYPE_BYTE_GRAY), Color.WHITE, "wide.png");
    Path black =
        dab(new BufferedImage(96, 96, BufferedImage.TYPE_BYTE_GRAY), Color.BLACK, "black.png");
    Path mask =
        dab(new BufferedImage(96, 96, BufferedImage.TYPE_BYTE_GRAY), Color.WHITE, "mask.png");

    Invocation.of("repaint", map, "--mask", wide, "--out", out).assertRefused("wide.png", "shape");
    Invocation.of("repaint", map, "--mask", black, "--out", out)
        .assertRefused("black.png", "empty");
    Invocation.of("repaint", map, "--out", out).assertRefused("mask");
    assertThat(Invocation.of("repaint", map, "--sketch", SKETCH, "--out", out).err())
        .contains("unchanged");
    Invocation.of("repaint", map, "--mask", mask, "--out", map, "--force")
        .assertRefused(map.toString());
    Invocation.of("extend", map, "--out", out).assertRefused("north");
    Invocation.of("extend", map, "--east", -5, "--out", out).assertRefused("east");
    Invocation.of("extend", map, "--east", 8100, "--out", out).assertRefused("8192", "8096");

    assertThat(out).doesNotExist();
    assertThat(map.resolve("height.tif")).hasBinaryContent(heights);
  }

  /** Saves the picture with a disc in its north-west. */
  private Path dab(BufferedImage picture, Color colour, String name) throws IOException {
    Graphics2D pen = picture.createGraphics();
    pen.setColor(colour);
    pen.fillOval(
        picture.getWidth() / 10,
        picture.getHeight() / 10,
        picture.getWidth() / 5,
        picture.getHeight() / 5);
    ImageIO.write(picture, "png", folder.resolve(name).toFile());
    return folder.resolve(name);
  }
}
