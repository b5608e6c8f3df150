package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mapremix.ingest.sketch.Easel.BLUE;
import static org.mapremix.ingest.sketch.Easel.GREEN;
import static org.mapremix.ingest.sketch.Easel.RED;
import static org.mapremix.ingest.sketch.Easel.YELLOW;
import static org.mapremix.ingest.sketch.Easel.at;

import java.awt.Color;
import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.feature.Water;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Sketch;

/** Maps as a hand draws them, in ink or in colours, on any paper. */
class DrawingsTest {
  private static final int SIDE = 400;
  private static final Color INK = new Color(0x202020);
  private static final double FINE = 0.45;

  @TempDir Path folder;

  private static Easel carets(Easel easel, double x, double y) {
    for (int k = 0; k < 4; k++) {
      double left = x + 5.5 * k;
      easel.path(INK, left, y + 3.5, left + 2.3, y, left + 4.6, y + 3.5);
    }
    return easel;
  }

  private static Easel waves(Easel easel, double... places) {
    for (int k = 0; k < places.length; k += 2) {
      for (double t = 0; t < 5; t += 0.25) {
        double x = places[k] + t;
        double y = places[k + 1];
        easel.line(INK, x, y + 0.45 * Math.sin(3 * t), x + 0.25, y + 0.45 * Math.sin(3 * t + 0.75));
      }
    }
    return easel;
  }

  /** All that a pen draws on land, between 25 and 75 both ways; the river leaves to the west. */
  private static Easel country(Color paper, double mouth) {
    Easel easel = carets(new Easel(SIDE, paper).pen(FINE), 45, 28).ring(INK, 70, 48, 5);
    easel.path(INK, 55, 38, 45, 42, 35, 44, 25, 48, mouth, 50);
    for (int k = 0; k < 6; k++) {
      double x = 56 + k % 3 * 3.6 + k % 2;
      double y = 66 + Math.floorDiv(k, 3) * 5 + k % 3 * 0.9;
      easel.ring(INK, x, y, 1.1).line(INK, x, y + 1.1, x, y + 2.6);
      x -= 27;
      easel.path(
          INK, x - 1, y, x - 1, y + 1.6, x + 1, y + 1.6, x + 1, y, x, y - 1, x - 1, y, x + 1, y);
      easel.line(INK, 36 + 3 * k, 61 - 1.5 * k, 37.6 + 3 * k, 60.2 - 1.5 * k);
    }
    return easel;
  }

  private static void assertCountry(Sketch sketch) {
    assertThat(at(sketch.water(), 70, 48)).isEqualTo(Water.LAKE);
    assertThat(at(sketch.water(), 50, 50)).isEqualTo(Water.LAND);
    assertThat(at(sketch.ridges(), 47, 28)).isOne();
    assertThat(at(sketch.forest(), 60, 70)).isOne();
    assertThat(at(sketch.towns(), 33, 70)).isOne();
    assertThat(sketch.rivers()).hasSize(1);
    assertThat(sketch.roads()).hasSize(1);
  }

  /** What {@link Easel#coast} shows, and no more. */
  private static void assertCoast(SketchReading reading) {
    assertThat(reading.summary())
        .startsWith("a drawing on paper: sea, 1 river line, 1 road line, 1 town, 1 forest.");
    assertThat(at(reading.sketch().water(), 95, 50)).isEqualTo(Water.SEA);
    assertThat(at(reading.sketch().towns(), 37, 77)).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {0xffffff, 0xe4cd9b})
  void anOutlinedIslandHasSeaRoundIt(int paper) throws IOException {
    SketchReading reading = country(new Color(paper), 10).ring(INK, 50, 50, 40).understand(folder);

    assertCountry(reading.sketch());
    assertThat(at(reading.sketch().water(), 4, 4)).isEqualTo(Water.SEA);
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void anInlandPenMapHasNoSea() throws IOException {
    Sketch sketch = country(Color.WHITE, 0).read(folder);

    assertCountry(sketch);
    assertThat(sketch.water().count(value -> value == Water.SEA)).isZero();
  }

  @Test
  void wavesShowTheSeaAlongOneSideAndAnIsletInIt() throws IOException {
    Easel easel = country(Color.WHITE, 18).path(INK, 15, 2, 18, 50, 14, 98).ring(INK, 7, 75, 3.5);
    SketchReading reading = waves(easel, 4, 15, 6, 40, 3, 90).understand(folder);

    assertCountry(reading.sketch());
    assertThat(at(reading.sketch().water(), 8, 28)).isEqualTo(Water.SEA);
    assertThat(at(reading.sketch().water(), 7, 75)).isEqualTo(Water.LAND);
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aBareSideIsSeaInDoubtAndCanBeSwapped() throws IOException {
    Easel easel = carets(new Easel(SIDE, Color.WHITE).pen(FINE), 50, 40).line(INK, 30, 0, 25, 100);

    assertThat(easel.understand(folder).rival()).contains(ReadAs.PEN_SWAPPED);
    assertThat(at(easel.read(folder).water(), 10, 50)).isEqualTo(Water.SEA);
    assertThat(at(easel.understand(folder, "pen-swapped", "", "").sketch().water(), 10, 50))
        .isEqualTo(Water.LAND);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x8cd75f, 0xc8a165})
  void greenOrTanIsOpenLand(int land) throws IOException {
    SketchReading reading =
        new Easel(SIDE, BLUE)
            .spot(new Color(0xeeda87), 50, 50, 42)
            .spot(new Color(land), 50, 50, 39)
            .spot(new Color(0x7d4b28), 65, 40, 8)
            .spot(new Color(0x236e32), 35, 60, 7)
            .understand(folder);

    assertThat(reading.summary()).isEqualTo("a map in natural colours: sea, 1 ridge, 1 forest.");
    assertThat(at(reading.sketch().forest(), 50, 50)).isZero();
  }

  @Test
  void hatchingIsWaterAndNotRivers() throws IOException {
    Easel easel = new Easel(SIDE, Color.WHITE).pen(FINE);
    for (double x = -100; x < 100; x += 3.5) {
      easel.line(BLUE, x, 0, x + 100, 100);
    }
    easel.spot(Color.WHITE, 50, 50, 35).ring(BLUE, 50, 50, 35).pen(1).line(BLUE, 50, 50, 85, 50);

    assertThat(easel.understand(folder).summary())
        .isEqualTo("a drawing on paper: sea, 1 river line.");
  }

  @Test
  void theRulesOfThePaperAreLeftOut() throws IOException {
    Easel easel = new Easel(SIDE, Color.WHITE).pen(0.3);
    for (double at = 2; at < 100; at += 4.5) {
      easel
          .line(new Color(0x96bee6), 0, at, 100, at + 1)
          .line(new Color(0x96bee6), at + 1, 0, at, 100);
    }
    easel.pen(1.5).spot(BLUE, 130, 50, 50).line(BLUE, 10, 40, 85, 50).spot(YELLOW, 40, 75, 6);

    assertCoast(easel.spot(GREEN, 15, 85, 8).line(RED, 40, 75, 50, 15).understand(folder));
  }

  @Test
  void theSeaRunsOnUnderAFrame() throws IOException {
    Easel easel =
        Easel.coast(SIDE, Color.WHITE)
            .pen(6)
            .path(Color.WHITE, 0, 0, 100, 0, 100, 100, 0, 100, 0, 0);

    assertCoast(easel.pen(0.8).path(INK, 3, 3, 97, 3, 97, 97, 3, 97, 3, 3).understand(folder));
  }

  @Test
  void aPageAskewOnATableIsStraightened() throws IOException {
    Easel photo =
        Easel.of(
            520,
            (x, y) -> new Color(110 + (int) (12 * Math.sin(y)), 70 + (int) (8 * Math.sin(y)), 38));
    Graphics2D camera = photo.image.createGraphics();
    camera.rotate(0.14, 260, 260);
    camera.drawImage(Easel.coast(SIDE, Color.WHITE).image, 60, 60, null);

    assertCoast(photo.understand(folder));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x202020, 0xdc2828, 0x2864e6})
  void aNameAndANorthArrowAreLeftOut(int rgb) throws IOException {
    Color ink = new Color(rgb);
    Easel easel = Easel.coast(SIDE, Color.WHITE).pen(FINE);
    easel.path(INK, 6, 18, 6, 6, 4.5, 9).line(INK, 6, 6, 7.5, 9);
    // FELT, in capitals.
    easel.path(ink, 17, 24, 15, 24, 15, 28).line(ink, 15, 26, 16.6, 26);
    easel.path(ink, 20, 24, 18, 24, 18, 28, 20, 28).line(ink, 18, 26, 19.6, 26);
    easel
        .path(ink, 21, 24, 21, 28, 23, 28)
        .line(ink, 24, 24, 26.4, 24)
        .line(ink, 25.2, 24, 25.2, 28);

    assertCoast(easel.understand(folder));
  }

  @Test
  void blackCaretsOnAClearLayerAreMountainsButABlackStrokeIsLow() throws IOException {
    Color clear = new Color(0, true);

    assertThat(at(carets(Easel.coast(SIDE, clear).pen(FINE), 10, 10).read(folder).ridges(), 12, 10))
        .isOne();
    assertThat(Easel.coast(SIDE, clear).line(INK, 10, 10, 35, 10).read(folder).kind())
        .isEqualTo(Sketch.Kind.HEIGHTS);
  }

  @Test
  void darkSpotsAndAThinStrokeInAForestStayRidges() throws IOException {
    Easel easel =
        new Easel(SIDE, Color.WHITE).spot(GREEN, 30, 30, 22).pen(0.9).line(INK, 18, 30, 42, 30);
    Sketch sketch =
        easel.spot(INK, 70, 70, 1.5).spot(INK, 75, 72, 1.5).spot(INK, 71, 76, 1.5).read(folder);

    assertThat(at(sketch.ridges(), 30, 30)).isOne();
    assertThat(at(sketch.ridges(), 75, 72)).isOne();
    assertThat(sketch.towns().count(value -> value != 0)).isZero();
  }
}
