package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mapremix.ingest.sketch.Easel.BLUE;
import static org.mapremix.ingest.sketch.Easel.GROUND;
import static org.mapremix.ingest.sketch.Easel.at;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Legend;
import org.mapremix.core.sketch.Meaning;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Sketch;

/** Showing a reading, and correcting it. */
class CorrectionsTest {
  private static final int SIDE = 200;

  @TempDir Path folder;

  /** From black in the west to white in the east. */
  private static Easel slope() {
    return Easel.of(SIDE, (x, y) -> new Color(0x010101 * (int) (2.55 * x)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"40%", "0.4", "0,4", "102"})
  void aSeaLevelFloodsAndTheLandRisesFromIt(String level) throws IOException {
    Sketch sketch = slope().understand(folder, "", level, "").sketch();

    assertThat(at(sketch.water(), 38, 50)).isEqualTo(Water.SEA);
    assertThat(at(sketch.water(), 42, 50)).isEqualTo(Water.LAND);
    assertThat(sketch.heights().get(140, 9)).isCloseTo(0.5f, within(0.02f));
  }

  @Test
  void noneRemovesTheSeaAndKeepsLakes() throws IOException {
    Sketch sketch =
        Easel.coast(SIDE, GROUND).spot(BLUE, 20, 15, 7).understand(folder, "", "none", "").sketch();

    assertThat(at(sketch.water(), 95, 50)).isEqualTo(Water.LAND);
    assertThat(at(sketch.water(), 20, 15)).isEqualTo(Water.LAKE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|300|''|drown even its highest ground",
        "drawing|0.2|''|no heights to flood",
        "''|high|''|must be none",
        "''|''|blue=sea|a colour and its meaning",
        "''|''|#00f=lava|not lava",
        "''|''|#00f=sea,#0000ff=road|two meanings",
        "photo|''|''|must be one of heights"
      })
  void aHintThatCannotBeFollowedIsRefused(String way, String level, String legend, String cause) {
    assertThatThrownBy(() -> slope().understand(folder, way, level, legend))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"1,1,255", "90,1,255", "2,90,255", "70,70,255", "70,70,0"})
  void everyReadingTakesOrRefusesNoiseOfAnyShape(int width, int height, int alpha)
      throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int[] noise =
        new Random(1).ints((long) width * height).map(rgb -> rgb >>> 8 | alpha << 24).toArray();
    image.setRGB(0, 0, width, height, noise, 0, width);
    Path file = folder.resolve("noise.png");
    ImageIO.write(image, "png", file.toFile());

    assertThat(Easel.reading(file).width()).isEqualTo(width);
    for (ReadAs way : ReadAs.values()) {
      Hints hints = new Hints(Optional.of(way), Optional.empty(), Legend.parse("#000=water"));
      try {
        SketchReading reading = SketchReader.understand(file, hints, Progress.SILENT);
        assertThat(reading.sketch().height()).isEqualTo(height);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("noise.png");
      }
    }
  }

  @Test
  void aLegendGivesColoursOtherMeanings() throws IOException {
    Easel easel = Easel.coast(SIDE, GROUND).line(Color.MAGENTA, 10, 10, 40, 10);
    SketchReading reading =
        easel.understand(folder, "", "", "#f5c81e=lake, #32a046=land,#f0f=river,#00ffff=town");

    assertThat(reading.summary())
        .isEqualTo("painted heights: sea, 1 lake, 2 river lines, 1 road line.");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("#00ffff is not in the picture");
  }

  @Test
  void eachMainColourComesWithItsMeaning() throws IOException {
    assertThat(Easel.coast(SIDE, GROUND).understand(folder).colours().entries())
        .contains(
            new Legend.Entry(0x404040, Meaning.LAND),
            new Legend.Entry(0x2864e6, Meaning.WATER),
            new Legend.Entry(0xdc2828, Meaning.ROAD),
            new Legend.Entry(0xf5c81e, Meaning.TOWN),
            new Legend.Entry(0x32a046, Meaning.FOREST));
  }

  @ParameterizedTest
  @ValueSource(ints = {0xff404040, 0xffffffff, 0})
  void theReadingIsASketchThatMeansTheSame(int ground) throws IOException {
    SketchReading first =
        Easel.coast(SIDE, new Color(ground, true)).spot(Color.GRAY, 20, 15, 6).understand(folder);
    Path copy = Files.write(folder.resolve(SketchReading.FILE), first.png());
    Sketch again = Easel.reading(copy);

    assertThat(new Reading(again, "", "").summary())
        .isEqualTo(new Reading(first.sketch(), "", "").summary());
    assertThat(again.kind()).isEqualTo(first.sketch().kind());
    assertThat(Float.isNaN(again.heights().get(5, 5)))
        .isEqualTo(Float.isNaN(first.sketch().heights().get(2, 2)));
  }
}
