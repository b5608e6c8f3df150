package org.mapremix.rasterize.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.drawing.Drawing;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Text;
import org.mapremix.rasterize.drawing.Typeface;
import org.mapremix.rasterize.region.MapAssembler;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SheetTest {
  private static final String MARKUP = "<b>\"Ærø\" & ]]> Жук</b>";
  private static final String FOREIGN = "東京 🌋";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Look.class)
  void crowdedLabelsStayApartAndInsideTheFrame(Look look) {
    List<Place> places = new ArrayList<>();
    List<PlaceKind> kinds = List.of(PlaceKind.values());
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 120; i++) {
      PlaceKind kind = kinds.get(i % kinds.size());
      places.add(
          new Place("Place " + i, kind, random.nextDouble(5000), random.nextDouble(4000), i, 500));
    }

    Mark.Group map = layer(sheet(coast(places), look, "Coast").layers(), "map");

    List<Text> labels = new Drawing("", 0, 0, 1, List.of(map)).texts().toList();
    assertThat(labels).hasSizeBetween(15, 119);
    List<Shape> earlier = new ArrayList<>();
    for (Text label : labels) {
      Rectangle2D bounds = label.outline().getBounds2D();
      assertThat(map.clip().orElseThrow().contains(bounds)).as(label.string()).isTrue();
      for (Shape box : label.boxes(0)) {
        assertThat(earlier.stream().anyMatch(other -> overlap(box, other)))
            .as(label.string())
            .isFalse();
      }
      earlier.addAll(label.boxes(0));
    }
  }

  @Test
  void aRiversNameBendsWithItAndReadsFromTheLeft() {
    Place river = new Place("Long Winding Water", PlaceKind.RIVER, 5000, riverY(5000), 1, 0);

    Drawing sheet = sheet(coast(List.of(river)), Look.TOPOGRAPHIC, "Coast");

    Rectangle2D box = layer(sheet.layers(), "map").clip().orElseThrow().getBounds2D();
    double scale = box.getWidth() / 9600;
    List<Text.Letter> letters =
        sheet.texts().filter(text -> text.string().equals(river.name())).toList().get(0).letters();
    assertThat(letters).extracting(Text.Letter::x).isSorted();
    for (Text.Letter letter : letters) {
      double x = (letter.x() - box.getX()) / scale;
      assertThat(letter.y()).isCloseTo(box.getY() + scale * riverY(x), within(3.5));
      assertThat(letter.angle())
          .isCloseTo(Math.atan((riverY(x + 50) - riverY(x)) / 50), within(0.15));
    }
  }

  @Test
  void contourFiguresGiveTheHeightUnderThemAndTheScaleIsTrue() {
    Drawing sheet = sheet(coast(List.of()), Look.TOPOGRAPHIC, "Coast");

    Mark.Group map = layer(sheet.layers(), "map");
    Rectangle2D box = map.clip().orElseThrow().getBounds2D();
    assertThat(layer(map.marks(), "contour-figures").marks())
        .isNotEmpty()
        .allSatisfy(
            mark -> {
              double x = ((Text) mark).outline().getBounds2D().getCenterX() - box.getX();
              assertThat(Double.parseDouble(((Text) mark).string()))
                  .isCloseTo(height(9600 * x / box.getWidth()), within(5.0));
            });
    String scale = ((Text) layer(sheet.layers(), "scale").marks().get(0)).string();
    assertThat(Double.parseDouble(scale.replaceAll("Scale 1:| ·.*| ", "")))
        .isCloseTo(9_600_000 / (box.getWidth() * sheet.unit()), within(0.5));
  }

  @Test
  void namesStayTextInEveryFormat() throws Exception {
    GeoMap map =
        coast(
            List.of(
                new Place(MARKUP + "\u0000", PlaceKind.VILLAGE, 4000, 1000, 9, 0),
                new Place(FOREIGN, PlaceKind.VILLAGE, 6000, 5500, 9, 0)));
    Drawing sheet = sheet(map, Look.TOPOGRAPHIC, "</title><script>");

    sheet.writeSvg(folder.resolve("map.svg"));
    sheet.writePdf(folder.resolve("map.pdf"));
    sheet.writePng(folder.resolve("map.png"), 50);

    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("map.svg").toFile());
    assertThat(elements(svg, "text").map(Element::getTextContent))
        .contains(MARKUP, FOREIGN, "</title><script>", "River");
    assertThat(elements(svg, "script")).isEmpty();
    assertThat(elements(svg, "g").map(group -> group.getAttribute("id")))
        .doesNotHaveDuplicates()
        .contains("relief", "contours", "water", "rivers", "names", "legend", "scale", "credits");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("map.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(MARKUP, FOREIGN, "Survey");
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(425.2f, within(0.1f));
    }
    BufferedImage png = ImageIO.read(folder.resolve("map.png").toFile());
    assertThat(List.of(png.getWidth(), png.getHeight())).containsExactly(295, 236);
    assertThat(sheet.hasAllGlyphs()).isFalse();
  }

  @Test
  void theSameMapGivesTheSameInkSheet() throws IOException {
    for (String name : List.of("one.pdf", "other.pdf")) {
      sheet(coast(List.of()), Look.INK, "Coast").writePdf(folder.resolve(name));
    }

    assertThat(folder.resolve("one.pdf")).hasSameBinaryContentAs(folder.resolve("other.pdf"));
  }

  @ParameterizedTest
  @CsvSource({
    "a5, 768, 768",
    "A0, 768, 768",
    "letter, 4000, 16",
    "100x100, 16, 900",
    "30x10cm, 90, 60"
  })
  void thePartsOfASheetFitItsPaper(String paper, int columns, int rows) {
    Margin margin = new Margin(Theme.TOPOGRAPHIC, List.of("Survey"));

    Layout layout = Layout.of(Grid.invented(columns, rows, 30), Paper.named(paper), margin::height);

    Rectangle2D page = new Rectangle2D.Double(0, 0, layout.width(), layout.height());
    Rectangle2D map = layout.frame().grown(5);
    assertThat(List.of(map, layout.heading(), layout.panel())).allMatch(page::contains);
    assertThat(List.of(layout.heading(), layout.panel())).noneMatch(map::intersects);
  }

  @Test
  void aRunOfAnotherScriptIsKeptWholeSoThatItsLettersCanJoin() {
    Text text = Typeface.SANS.at(10).set("Ab دير الزور 1", 0, 0, Text.Anchor.START, Color.BLACK);

    assertThat(text.letters())
        .extracting(Text.Letter::characters)
        .containsExactly("A", "b", " ", "دير الزور", " ", "1");
    assertThat(text.letters().get(5).x()).isGreaterThan(text.letters().get(3).x() + 20);
  }

  @ParameterizedTest
  @CsvSource({"A9, A0 to A5", "50x700, width", "100x900, 3 times"})
  void badPaperIsRefusedWithItsCause(String paper, String cause) {
    assertThatThrownBy(() -> Paper.named(paper))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static boolean overlap(Shape one, Shape other) {
    if (!one.getBounds2D().intersects(other.getBounds2D())) {
      return false;
    }
    Area shared = new Area(one);
    shared.intersect(new Area(other));
    return !shared.isEmpty();
  }

  private static Stream<Element> elements(Document svg, String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
  }

  private static Mark.Group layer(List<? extends Mark> marks, String name) {
    return marks.stream()
        .map(Mark.Group.class::cast)
        .filter(group -> group.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Drawing sheet(GeoMap map, Look look, String title) {
    return Sheet.of(map, new SheetOptions(look, Paper.named("150x120"), 50, Optional.of(title)));
  }

  private static double height(double x) {
    return 0.1 * (x - 2000);
  }

  private static double riverY(double x) {
    return 3200 + 600 * Math.sin(x / 900);
  }

  /** A slope that rises to the east out of the sea, with a river that winds down it. */
  private static GeoMap coast(List<Place> places) {
    Raster heights = Raster.of(96, 64, (x, y) -> height(100 * x + 50));
    List<Coordinate> course =
        IntStream.rangeClosed(0, 140)
            .mapToObj(i -> new Coordinate(9000 - 50 * i, riverY(9000 - 50 * i)))
            .toList();
    River river = new River(Shapes.line(course), 8, false, false);
    return MapAssembler.assemble(
            Grid.invented(96, 64, 100),
            new MapInfo(List.of("Survey"), Map.of()),
            heights,
            ByteRaster.of(96, 64, (x, y) -> x < 20 ? Water.SEA : Water.LAND),
            new Features(List.of(river), List.of(), List.of(), List.of()))
        .withPlaces(places);
  }
}
