package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mapremix.ingest.sketch.Easel.BLUE;
import static org.mapremix.ingest.sketch.Easel.GROUND;
import static org.mapremix.ingest.sketch.Easel.RED;
import static org.mapremix.ingest.sketch.Easel.YELLOW;
import static org.mapremix.ingest.sketch.Easel.at;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.sketch.Sketch;

class PaintingTest {
  private static final int SIDE = 200;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"png,200", "png,80", "jpeg,300", "tiff,200", "bmp,200", "gif,200"})
  void everyFormatGivesTheSameReading(String format, int side) throws IOException {
    Sketch sketch = Easel.reading(Easel.coast(side, GROUND).save(folder, format));

    assertThat(sketch.kind()).isEqualTo(Sketch.Kind.HEIGHTS);
    assertCoast(sketch);
    assertThat(statistics(sketch).getMin()).isCloseTo(0.25, within(0.07));
    assertThat(statistics(sketch).getMax()).isCloseTo(0.25, within(0.07));
  }

  @Test
  void theNoteSaysWhatWasUnderstood() throws IOException {
    List<String> notes = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void update(String stage, double done) {}

          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    SketchReader.read(Easel.coast(SIDE, GROUND).save(folder, "png"), Optional.empty(), listener);

    assertThat(notes)
        .containsExactly(
            "Read sketch as painted heights: sea, 1 river line, 1 road line, 1 town, 1 forest.");
  }

  @Test
  void aPhotographUnderAnUnevenWarmLampIsADrawing() throws IOException {
    Easel easel = Easel.coast(300, Color.WHITE).line(Color.DARK_GRAY, 10, 15, 35, 15);
    Random grain = new Random(1);
    for (int y = 0; y < 300; y++) {
      for (int x = 0; x < 300; x++) {
        Color paint = new Color(easel.image.getRGB(x, y));
        float light = (float) (0.55 + 0.001 * x + 0.01 * grain.nextGaussian()) / 255;
        easel.image.setRGB(
            x,
            y,
            new Color(
                    light * paint.getRed(),
                    0.92f * light * paint.getGreen(),
                    0.78f * light * paint.getBlue())
                .getRGB());
      }
    }
    Sketch sketch = Easel.reading(easel.save(folder, "jpeg"));

    assertThat(sketch.kind()).isEqualTo(Sketch.Kind.DRAWING);
    assertCoast(sketch);
    assertThat(statistics(sketch).getCount()).isZero();
    assertThat(at(sketch.ridges(), 20, 15)).isOne();
    assertThat(sketch.ridges().count(value -> value == 1)).isBetween(250, 500);
  }

  @Test
  void noColourIsAHeightmapUnlessTheUserSaysOtherwise() throws IOException {
    Path file = new Easel(SIDE, Color.WHITE).line(Color.BLACK, 10, 50, 90, 50).save(folder, "png");

    assertThat(Easel.reading(file).heights().get(0, 0)).isOne();
    Sketch drawing = SketchReader.read(file, Optional.of(Sketch.Kind.DRAWING), Progress.SILENT);
    assertThat(at(drawing.ridges(), 50, 50)).isOne();
    assertThat(drawing.heights().get(0, 0)).isNaN();
  }

  @Test
  void whiteIsHighWhenTheUserSaysHeights() throws IOException {
    Path file = Easel.coast(SIDE, Color.WHITE).save(folder, "png");

    assertThat(Easel.reading(file).kind()).isEqualTo(Sketch.Kind.DRAWING);
    assertThat(
            SketchReader.read(file, Optional.of(Sketch.Kind.HEIGHTS), Progress.SILENT)
                .heights()
                .get(0, 0))
        .isOne();
  }

  @Test
  void transparentIsNoWish() throws IOException {
    Sketch sketch = new Easel(SIDE, new Color(0, true)).spot(Color.GRAY, 50, 50, 20).read(folder);

    assertThat(sketch.heights().get(5, 5)).isNaN();
    assertThat(statistics(sketch).getMin()).isCloseTo(0.5, within(0.02));
  }

  @Test
  void aLakeOnARiverStaysOneLakeUnderABridge() throws IOException {
    Sketch sketch =
        new Easel(SIDE, GROUND)
            .line(BLUE, 0, 50, 100, 50)
            .spot(BLUE, 50, 50, 10)
            .line(RED, 50, 10, 50, 90)
            .read(folder);

    assertThat(at(sketch.water(), 50, 50)).isEqualTo(Water.LAKE);
    assertThat(sketch.rivers())
        .hasSize(2)
        .allSatisfy(
            river -> {
              List<Coordinate> ends = ends(river);
              assertThat(ends).anyMatch(end -> end.x == 0 || end.x == SIDE);
              assertThat(ends)
                  .anyMatch(end -> sketch.water().clamped((int) end.x, (int) end.y) == Water.LAKE);
            });
  }

  @Test
  void strokesAreJoinedThroughWhatWasPaintedOverThem() throws IOException {
    Sketch sketch =
        new Easel(SIDE, GROUND)
            .line(RED, 10, 70, 90, 70)
            .line(BLUE, 30, 10, 30, 90)
            .spot(YELLOW, 30, 30, 6)
            .spot(YELLOW, 65, 70, 6)
            .read(folder);

    assertThat(sketch.rivers())
        .singleElement()
        .satisfies(line -> assertThat(line.getLength()).isCloseTo(160, within(5.0)));
    assertThat(sketch.roads())
        .singleElement()
        .satisfies(line -> assertThat(line.getLength()).isCloseTo(160, within(5.0)));
  }

  @Test
  void aGapOnBareGroundStaysOpen() throws IOException {
    assertThat(
            new Easel(SIDE, GROUND)
                .line(RED, 10, 50, 45, 50)
                .line(RED, 55, 50, 90, 50)
                .read(folder)
                .roads())
        .hasSize(2);
  }

  @Test
  void linesThatMeetShareAnEnd() throws IOException {
    Sketch sketch =
        new Easel(SIDE, GROUND).line(RED, 10, 50, 90, 50).line(RED, 50, 50, 60, 10).read(folder);

    assertThat(sketch.roads()).hasSize(3);
    assertThat(sketch.roads().stream().flatMap(line -> ends(line).stream()).distinct()).hasSize(4);
  }

  private static void assertCoast(Sketch sketch) {
    double unit = sketch.width() / 100.0;
    LineString river = Shapes.line(10 * unit, 40 * unit, 85 * unit, 50 * unit);
    assertThat(sketch.rivers())
        .singleElement()
        .satisfies(
            line -> {
              assertThat(line.getLength() / unit).isCloseTo(71, within(4.0));
              assertThat(river.buffer(2 * unit).covers(line)).isTrue();
            });
    assertThat(sketch.roads())
        .singleElement()
        .satisfies(line -> assertThat(line.getLength() / unit).isCloseTo(61, within(4.0)));
    assertThat(at(sketch.water(), 95, 50)).isEqualTo(Water.SEA);
    assertThat(at(sketch.towns(), 38, 77)).isOne();
    assertThat(sketch.towns().count(value -> value == 1) / unit / unit)
        .isCloseTo(113, within(25.0));
    assertThat(sketch.forest().count(value -> value == 1) / unit / unit)
        .isCloseTo(201, within(30.0));
  }

  private static List<Coordinate> ends(LineString line) {
    return List.of(line.getStartPoint().getCoordinate(), line.getEndPoint().getCoordinate());
  }

  private static DoubleSummaryStatistics statistics(Sketch sketch) {
    float[] heights = sketch.heights().values();
    return IntStream.range(0, heights.length)
        .mapToDouble(i -> heights[i])
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
