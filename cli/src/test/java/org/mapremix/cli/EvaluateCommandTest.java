package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.scene.Dice;
import org.mapremix.rasterize.Coverages;

class EvaluateCommandTest {
  private static final int SIDE = 128;
  private static final int TILE = 32;
  private static final String CREDIT = "</script><b>Survey</b>";

  @TempDir Path folder;

  @Test
  void aMapIsNoDistanceFromItselfAndNoiseIs() throws IOException {
    Path region = map("region", 1, 30, (x, y) -> x < 20 ? 0 : 0x406020 + x * y % 64);
    Path same = map("same", 1, 30, (x, y) -> 0x406020 + x * y % 64);

    JsonNode figures = json(same, "--against", region).path("figures");

    for (String key : List.of("slopeDistance", "landformDistance", "spectrumDistance")) {
      assertThat(figures.path(key).path("ours").asDouble(1)).as(key).isZero();
      for (String noise : List.of("perlin", "diamondSquare", "eroded")) {
        assertThat(figures.path(key).path(noise).asDouble()).as(key).isPositive();
      }
    }
    assertThat(figures.at("/textureSsim/ours").asDouble()).isCloseTo(1, within(1e-4));
    assertThat(figures.at("/textureMse/ours").asDouble(1)).isZero();
    assertThat(Invocation.of("evaluate", same, "--against", region).output())
        .contains("Perlin", "landforms", "SSIM")
        .doesNotContain("NaN", "roads");
  }

  @Test
  void mapsAreComparedInTheCoarserCell() throws IOException {
    JsonNode report =
        json(map("fine", 1, 30, (x, y) -> 1), "--against", map("coarse", 2, 45, (x, y) -> 1));

    assertThat(report.path("cell").asDouble()).isEqualTo(45);
    assertThat(report.path("notes").toString()).contains("not on the region's grid");
  }

  @Test
  void aDreamThatIsACopyIsFoundOut() throws IOException {
    Path first = map("first", 1, 30, (x, y) -> 1);
    Path second = map("second", 2, 30, (x, y) -> 1);
    Path dreams = dreams((x, y) -> height(2, 70 - y, 11 + x), (x, y) -> height(3, x, y));

    JsonNode report = json(dreams, "--against", first, "--against", second);

    assertThat(report.at("/samples/0/nearestDetail").asDouble()).isGreaterThan(0.999);
    assertThat(report.at("/samples/1/nearestDetail").asDouble()).isBetween(-0.9, 0.9);
    assertThat(report.at("/figures/pairCorrelation/ours").asDouble()).isStrictlyBetween(0.0, 0.9);
    assertThat(report.at("/figures/slopeMean/ours").asDouble())
        .isCloseTo(report.at("/figures/slopeMean/real").asDouble(), within(3.0));
  }

  @Test
  void theQuizIsHalfRealAndHoldsAllThatItShows() throws IOException {
    Path quiz = folder.resolve("quiz.html");
    List<Object> arguments =
        List.of(
            "evaluate",
            map("a", 1, 30, (x, y) -> 1),
            "--against",
            map("b", 2, 30, (x, y) -> 1),
            "--quiz",
            quiz);

    Invocation.of(arguments).output();

    String page = Files.readString(quiz);
    String data = page.substring(page.indexOf("{\"km\""));
    JsonNode parsed = new JsonMapper().readTree(data.substring(0, data.indexOf("</script>")));
    assertThat(parsed.path("credits").get(0).asText()).isEqualTo(CREDIT);
    assertThat(parsed.findValuesAsText("real")).hasSize(32).filteredOn("true"::equals).hasSize(16);
    assertThat(parsed.at("/landscapes/0/pictures").valueStream())
        .hasSize(3)
        .allMatch(url -> url.asText().startsWith("data:image/jpeg;base64,/9j/"));
    assertThat(page).doesNotContain("http:", "https:", "/*SCRIPT*/");
    Invocation.of(arguments).assertRefused("quiz.html", "--force");
  }

  @Test
  void badInputIsNamed() throws IOException {
    Path region = map("region", 1, 30, (x, y) -> 1);
    Path dreams = dreams((x, y) -> height(1, x, y));

    Invocation.of("evaluate", folder, "--against", region).assertRefused("not a map folder");
    Invocation.of("evaluate", dreams, "--against", map("small", 1, 5, (x, y) -> 1))
        .assertRefused("no region holds a crop of 32 x 32");
    Files.writeString(dreams.resolve("0-height.png"), "text");
    Invocation.of("evaluate", dreams, "--against", region).assertRefused("0-height.png");
    Files.writeString(dreams.resolve("dreams.json"), "{\"format\": 2}");
    Invocation.of("evaluate", dreams, "--against", region).assertRefused("dreams.json", "format");
  }

  private static JsonNode json(Object... arguments) throws IOException {
    return new JsonMapper()
        .readTree(Invocation.of("evaluate", List.of(arguments), "--json").output());
  }

  /** From 100 to 400 m. */
  private static double height(long seed, int x, int y) {
    Dice dice = Dice.of(seed);
    return 250 + 120 * dice.smooth(x / 15.0, y / 15.0) + 30 * dice.smooth(x / 3.0, y / 3.0);
  }

  private Path map(String name, long seed, double cell, Colours.Pixels texture) throws IOException {
    Grid grid = Grid.invented(SIDE, SIDE, cell);
    Path out = Files.createDirectory(folder.resolve(name));
    MapFolder.write(
        new GeoMap(
            grid,
            new MapInfo(List.of(CREDIT), Map.of()),
            Raster.of(SIDE, SIDE, (x, y) -> height(seed, x, y)),
            ByteRaster.zeros(SIDE, SIDE),
            Features.NONE,
            Coverages.of(grid, Features.NONE),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(Colours.of(SIDE, SIDE, texture))),
        out);
    return out;
  }

  private Path dreams(Raster.Cells... samples) throws IOException {
    Path out = Files.createDirectory(folder.resolve("dreams"));
    List<Object> index = new ArrayList<>();
    for (Raster.Cells sample : samples) {
      BufferedImage image = new BufferedImage(TILE, TILE, BufferedImage.TYPE_USHORT_GRAY);
      Raster levels = Raster.of(TILE, TILE, sample).map(h -> (h - 100) / 300 * 65_535);
      image.getRaster().setSamples(0, 0, TILE, TILE, 0, levels.values());
      ImageIO.write(image, "png", out.resolve(index.size() + "-height.png").toFile());
      index.add(Map.of("name", String.valueOf(index.size()), "low", 100, "high", 400));
    }
    new JsonMapper()
        .writeValue(
            out.resolve("dreams.json").toFile(),
            Map.of("format", 1, "model", "dcgan", "cell", 30, "samples", index));
    return out;
  }
}
