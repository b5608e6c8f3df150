package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

class PixelRnnTest {
  @Test
  void stripsGiveWhatGoingCellByCellWould() {
    int width = 23;
    int height = 95;
    Dice dice = Dice.of(1);
    float[] weights = new float[2 * (PixelRnn.WINDOW + 1) + 4];
    Arrays.fill(weights, 0, PixelRnn.WINDOW, 0.01f);
    weights[PixelRnn.WINDOW - 1] = 0.4f;
    PixelRnn.Model noisy =
        new PixelRnn.Model() {
          @Override
          public void describe(int x, int y, float[] inputs, int at) {}

          @Override
          public float decide(int x, int y, float[] outputs) {
            return outputs[0] + (float) dice.normal(x, y);
          }
        };

    Raster made =
        new PixelRnn(new Perceptron(PixelRnn.WINDOW, 1, 1, true))
            .run(weights, width, height, noisy);

    Raster plain = Raster.zeros(width + 6, height + 3);
    float[] window = new float[PixelRnn.WINDOW];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        PixelRnn.window(
            plain.values(), (y + 3) * plain.width() + x + 3, 1, plain.width(), window, 0);
        double sum =
            IntStream.range(0, window.length).mapToDouble(i -> window[i] * weights[i]).sum();
        plain.set(x + 3, y + 3, (float) (sum + dice.normal(x, y)));
      }
    }
    assertThat(made.values())
        .containsExactly(plain.window(3, 3, width, height).values(), within(0.02f));
  }

  @Test
  void thePerceptronOnBlasAgreesWithTheOneThatTrains() {
    Perceptron layers = new Perceptron(7, 5, 3, true);
    try (Network network = new PixelRnn(layers).network(4)) {
      float[] weights = Raster.of(network.weightCount(), 1, Dice.of(1)::normal).values();
      float[] inputs = Raster.of(7, 4, Dice.of(2)::normal).values();
      network.load(weights);
      assertThat(layers.load(weights, 4).run(inputs, 4))
          .containsExactly(network.forward(inputs), within(1e-4f));
    }
  }
}
