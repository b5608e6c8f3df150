package org.mapremix.generator.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Colours;
import org.mapremix.generator.scene.Dice;

class SlicedWassersteinTest {
  private static Colours noise(int seed, double width, double contrast) {
    return Colours.of(
        128,
        128,
        (x, y) -> 0x010101 * (int) (128 + contrast * Dice.of(seed).smooth(x / width, y / width)));
  }

  @Test
  void itIgnoresPlaceButNotContrastOrScale() {
    SlicedWasserstein from = new SlicedWasserstein(noise(1, 3, 60), pixel -> true);
    assertThat(from.to(noise(1, 3, 60))).isZero();
    double alike = from.to(noise(2, 3, 60));
    assertThat(from.to(noise(2, 3, 30))).isGreaterThan(3 * alike);
    assertThat(from.to(noise(2, 1, 60))).isGreaterThan(3 * alike);
  }
}
