package org.mapremix.generator.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Styles;

class PainterTest {
  @Test
  void tilesLeaveNoSeam() {
    int width = 304;
    Blueprint blueprint = Pix2Pix.generator(4);
    float[] input = Raster.of(width * 8 * Pix2Pix.CHANNELS, 1, Dice.of(1)::normal).values();
    try (Network whole =
        new Network(blueprint, new Shape(1, 8 + 64, width + 64, Pix2Pix.CHANNELS))) {
      float[] weights = whole.initialWeights(new SplittableRandom(1));
      whole.load(weights);
      float[] padded = new float[whole.input().length()];
      for (int y = 0; y < 8; y++) {
        System.arraycopy(
            input,
            y * width * Pix2Pix.CHANNELS,
            padded,
            ((y + 32) * (width + 64) + 32) * Pix2Pix.CHANNELS,
            width * Pix2Pix.CHANNELS);
      }
      float[] expected = whole.forward(padded);
      Raster error = Raster.filled(width, 8, 1);
      Pix2Pix.tiling(4)
          .run(
              weights,
              width,
              8,
              (x, y, tile, at) ->
                  System.arraycopy(
                      input, (y * width + x) * Pix2Pix.CHANNELS, tile, at, Pix2Pix.CHANNELS),
              (x, y, tile, at) ->
                  error.set(
                      x,
                      y,
                      Math.abs(
                          tile[at]
                              - expected[((y + 32) * (width + 64) + x + 32) * Pix2Pix.OUTPUTS])));
      assertThat(error.max()).isLessThan(1e-3f);
    }
  }

  @Test
  void theToneDecidesBetweenGreenAndSand() {
    assertThat(redOverGreen("island")).isLessThan(0.9);
    assertThat(redOverGreen("desert")).isGreaterThan(1.1);
  }

  private static double redOverGreen(String style) {
    Raster height = Raster.of(40, 30, (x, y) -> 500 + 300 * Dice.of(1).smooth(x / 8.0, y / 8.0));
    List<Raster> colour =
        Painter.builtIn()
            .paint(height, Raster.zeros(40, 30), Styles.builtIn(style).info().tone(), Dice.of(1));
    return colour.get(0).mean() / colour.get(1).mean();
  }
}
