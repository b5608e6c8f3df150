package org.mapremix.generator.landform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Styles;

class FlowSamplerTest {
  private static final int ROWS = 32;
  private static final double CELL = 240;

  /** The land's departure from rolling paint, on a level of so many columns. */
  private static Raster sample(int columns) {
    Raster paint = Raster.of(columns, ROWS, (x, y) -> 900 + 500 * Math.sin(x / 14.0) + 9 * y);
    Guidance guidance = Guidance.of(paint, Raster.zeros(columns, ROWS), CELL, Guidance.PAINT);
    Skeleton none =
        new Skeleton(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    try (FlowSampler sampler =
        new FlowSampler(
            Styles.builtIn("alpine").landforms(Tier.LANDFORMS),
            guidance,
            1,
            Dice.of(1),
            () -> {})) {
      return sampler
          .sample(none, land -> land.map(metres -> 0), new FlowSampler.Manner(6, 0, 1))
          .combine(paint, (land, wished) -> land - wished);
    }
  }

  /** The wide level takes two tiles, which meet at column 240. The narrow one takes one. */
  @Test
  void aPartMadeAloneIsThatOfTheWholeEvenWhereTilesMeet() {
    Raster whole = sample(480).window(200, 0, 80, ROWS);
    Raster part = sample(400).window(200, 0, 80, ROWS);

    assertThat(whole.combine(part, (a, b) -> Math.abs(a - b)).mean())
        .isLessThan(0.05 * whole.map(Math::abs).mean());
  }
}
