package org.mapremix.generator.altitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

/** The gradients that are worked out by hand, against finite differences. */
class LossGradientTest {
  @Test
  void mixture() {
    float[] outputs = {0.2f, -0.5f, 0.1f, 0.3f, -0.4f, 1, -1, 0, -0.5f};
    float[] gradient = new float[Mixture.OUTPUTS];
    float[] unused = new float[Mixture.OUTPUTS];
    Mixture.loss(outputs, 0, 0.6, gradient);
    for (int i = 0; i < outputs.length; i++) {
      float[] above = outputs.clone();
      float[] below = outputs.clone();
      above[i] += 1e-3f;
      below[i] -= 1e-3f;
      double numeric =
          (Mixture.loss(above, 0, 0.6, unused) - Mixture.loss(below, 0, 0.6, unused)) / 2e-3;

      assertThat((double) gradient[i]).isCloseTo(numeric, within(1e-3));
    }
  }

  @Test
  void criticsInput() {
    int side = 5;
    int cells = 2 * side * side;
    float[] conditions = new float[cells * RefinerInputs.CHANNELS];
    float[] slope = Raster.of(cells, Critic.CHANNELS, Dice.of(1)::normal).values();

    float[] gradient = Critic.detailGradient(slope, side);

    for (int cell = 0; cell < cells; cell++) {
      float[] bump = new float[cells];
      bump[cell] = 1;
      float[] input = Critic.input(conditions, bump, side);
      double numeric = IntStream.range(0, input.length).mapToDouble(i -> input[i] * slope[i]).sum();
      assertThat((double) gradient[cell]).isCloseTo(numeric, within(1e-4));
    }
  }
}
