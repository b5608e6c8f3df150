package org.mapremix.rasterize.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.Coverages;

class PreviewTest {
  private static final Grid GRID = Grid.invented(60, 40, 30);
  private static final Viewport CLOSE = new Viewport(0, 0, 3, 600, 400);
  private static final Features FEATURES =
      new Features(
          List.of(new River(Shapes.line(0, 300, 1800, 300), 20, false, false)),
          List.of(road(600, false), road(750, true)),
          List.of(new Building(box(300, 900, 360, 960), 6)),
          List.of(new WaterBody(box(1200, 870, 1700, 1150), false)));

  @TempDir Path folder;

  @Test
  void aSmallMapIsEnlargedAndAlwaysGivesTheSameFile() throws IOException {
    GeoMap map = map((x, y) -> 100 + 20 * Math.sin(x / 5.0), FEATURES);
    Preview.write(map, folder.resolve("a.png"));
    Preview.write(map, folder.resolve("b.png"));
    BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());

    assertThat(image.getWidth()).isEqualTo(1024);
    assertThat(image.getHeight()).isBetween(683, 750);
    assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
  }

  @Test
  void featuresAreDrawnWhereTheyLie() {
    BufferedImage image = render(map((x, y) -> 100, FEATURES));

    assertThat(List.of(at(image, 200, 100), at(image, 480, 340)))
        .allMatch(water -> water.getBlue() > water.getRed() + 30);
    assertThat(at(image, 200, 200).getRed()).isGreaterThan(at(image, 200, 200).getGreen() + 80);
    assertThat(at(image, 110, 310).getGreen()).isLessThan(100);
    assertThat(
            IntStream.range(0, 600)
                .filter(x -> image.getRGB(x, 250) == image.getRGB(x, 20))
                .count())
        .as("gaps in the tunnel's line")
        .isBetween(100L, 400L);
  }

  @Test
  void fromNearATreeAndARoadHaveTheirOwnWidths() {
    Road lane = new Road(Shapes.line(0, 10, 99, 10), RoadClass.PRIMARY, 4, false, false, false);
    Tree oak = new Tree(10, 30, 12, 5, TreeKind.BROADLEAF);
    Features features = new Features(List.of(), List.of(lane), List.of(), List.of(), List.of(oak));
    MapRenderer renderer = new MapRenderer(map((x, y) -> 100, features));
    Viewport near = new Viewport(0, 0, 0.25, 80, 160);

    BufferedImage image = renderer.render(near);

    int bare = image.getRGB(0, 0);
    assertThat(IntStream.range(0, 80).filter(y -> image.getRGB(40, y) != bare).count())
        .isBetween(16L, 18L);
    assertThat(IntStream.range(0, 80).filter(x -> image.getRGB(x, 120) != bare).count())
        .isBetween(40L, 45L);
    assertThat(renderer.renderGround(near).getRGB(40, 120)).isEqualTo(image.getRGB(40, 120));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 1})
  void gentleAndSteepSlopesAreBothLitFromTheWest(double slope) {
    BufferedImage image =
        render(map((x, y) -> 1000 - slope * 30 * Math.abs(x - 29.5), Features.NONE));

    assertThat(at(image, 200, 200).getGreen()).isGreaterThan(at(image, 399, 200).getGreen() + 15);
  }

  @Test
  void snowLiesOnlyOnHighGroundAndThePaletteFollowsTheClimate() {
    GeoMap low = map((x, y) -> 300, Features.NONE);
    Color temperate = at(render(low), 9, 9);
    Color arid = at(render(low.withDetail("palette", "arid")), 9, 9);

    assertThat(at(render(map((x, y) -> 6500, Features.NONE)), 9, 9).getBlue()).isGreaterThan(245);
    assertThat(temperate.getGreen()).isGreaterThan(temperate.getRed());
    assertThat(arid.getRed()).isGreaterThan(arid.getGreen());
    assertThat(at(render(low.withDetail("palette", 7)), 9, 9)).isEqualTo(temperate);
  }

  @Test
  void aWindowShowsWhatTheWholeShows() {
    MapRenderer renderer =
        new MapRenderer(map((x, y) -> 200 + 60 * Math.sin(x / 4.0) * Math.cos(y / 3.0), FEATURES));
    BufferedImage whole = renderer.render(CLOSE);
    BufferedImage window = renderer.render(new Viewport(1350, 150, 3, 64, 64));

    for (int i = 0; i < 64 * 64; i++) {
      assertThat(at(window, i % 64, i / 64).getGreen())
          .isCloseTo(at(whole, 450 + i % 64, 50 + i / 64).getGreen(), within(3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 30, 400})
  void outsideTheMapIsTransparentAtAnyScale(double pixel) {
    BufferedImage image =
        new MapRenderer(map((x, y) -> x, FEATURES))
            .render(new Viewport(-8 * pixel, -8 * pixel, pixel, 16, 16));

    assertThat(at(image, 7, 7).getAlpha()).isZero();
    assertThat(at(image, 8, 8).getAlpha()).isEqualTo(255);
  }

  @Test
  void creditsAreShortenedWithOpenStreetMapFirst() {
    Footer footer =
        new Footer(
            CLOSE,
            10,
            List.of(
                "A survey with a very long name indeed (CC0)",
                "© OpenStreetMap contributors (ODbL)"));

    assertThat(footer.credits(1000))
        .isEqualTo("© OpenStreetMap contributors · A survey with a very long name indeed");
    assertThat(footer.credits(350)).isEqualTo("© OpenStreetMap contributors · more in map.json");
  }

  private static BufferedImage render(GeoMap map) {
    return new MapRenderer(map).render(CLOSE);
  }

  private static Color at(BufferedImage image, int x, int y) {
    return new Color(image.getRGB(x, y), true);
  }

  private static Road road(double y, boolean tunnel) {
    return new Road(Shapes.line(0, y, 1800, y), RoadClass.MOTORWAY, 14, false, tunnel, false);
  }

  private static Polygon box(double left, double top, double right, double bottom) {
    return (Polygon) Shapes.FACTORY.toGeometry(new Envelope(left, right, top, bottom));
  }

  private static GeoMap map(Raster.Cells heights, Features features) {
    return new GeoMap(
        GRID,
        new MapInfo(List.of("Test data"), Map.of()),
        Raster.of(GRID.width(), GRID.height(), heights),
        Coverages.mask(GRID, features.water().stream().map(WaterBody::outline).toList()),
        features,
        Coverages.of(GRID, features),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
