package org.mapremix.rasterize.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;

class CloseUpTest {
  private static final int WOOD = 0x204020;
  private static final int FIELD = 0xc0b070;

  @Test
  void theEdgeOfAWoodStaysCrisp() {
    CloseUp near =
        new CloseUp(
            Colours.of(4, 4, (x, y) -> x < 2 ? WOOD : FIELD),
            ByteRaster.of(4, 4, (x, y) -> (x < 2 ? Cover.FOREST : Cover.FARMLAND).code()),
            30);
    List<Integer> row =
        IntStream.range(0, 120).mapToObj(x -> near.at(new Coordinate(x, 60), 1)).toList();
    assertThat(row).allMatch(colour -> isShadeOf(WOOD, colour) || isShadeOf(FIELD, colour));
    assertThat(row.subList(0, 50).stream().distinct())
        .hasSizeGreaterThan(4)
        .allMatch(colour -> isShadeOf(WOOD, colour) && Colours.part(colour, 0) < 0x38);
    assertThat(row.subList(70, 120))
        .allMatch(colour -> isShadeOf(FIELD, colour) && Colours.part(colour, 0) > 0xb0);
  }

  /** Grain only lightens and darkens, whereas a smeared edge would mix two hues. */
  private static boolean isShadeOf(int pure, int colour) {
    double gain = Colours.part(colour, 1) / (double) Colours.part(pure, 1);
    return Math.abs(Colours.part(colour, 0) - gain * Colours.part(pure, 0)) < 1.1;
  }
}
