package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MaskTest {
  @Property(tries = 200, seed = "1")
  void growingTakesExactlyThePixelsWithinTheRadius(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Mask mask = Mask.empty(random.nextInt(1, 20), random.nextInt(1, 20));
    double density = Math.pow(random.nextDouble(), 3);
    for (int i = 0; i < mask.pixels().length; i++) {
      mask.pixels()[i] = random.nextDouble() < density;
    }
    double radius = random.nextInt(5) + 0.3;
    float[] distances = mask.distances();

    assertThat(mask.grown(radius).pixels())
        .isEqualTo(Mask.of(mask.width(), mask.height(), i -> distances[i] <= radius).pixels());
  }
}
