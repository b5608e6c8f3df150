package org.mapremix.generator.landform;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

class BrushTest {
  private final Raster disc =
      Raster.of(256, 256, (x, y) -> Math.hypot(x - 128, y - 128) < 80 ? 100 : 0);

  @Test
  void aHardEdgeIsSoftenedAsMuchAsIsAllowed() {
    assertThat(Brush.softening(disc, 3, 12)).isEqualTo(12);
  }

  @Test
  void aSoftBrushIsSoftenedLeast() {
    assertThat(Brush.softening(Filters.blur(disc, 10), 3, 12)).isEqualTo(3);
  }
}
