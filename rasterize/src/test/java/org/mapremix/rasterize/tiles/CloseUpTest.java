package org.mapremix.rasterize.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;

class CloseUpTest {
  @Test
  void theEdgeOfAWoodStaysCrisp() {
    CloseUp near =
        new CloseUp(
            Colours.of(4, 4, (x, y) -> x < 2 ? 0x204020 : 0xc0b070),
            ByteRaster.of(4, 4, (x, y) -> (x < 2 ? Cover.FOREST : Cover.FARMLAND).code()),
            30);
    int[] reds =
        IntStream.range(0, 120)
            .map(x -> Colours.part(near.at(new Coordinate(x, 60), 1), 0))
            .toArray();
    assertThat(Arrays.stream(reds)).allMatch(red -> red < 0x48 || red > 0xa0);
    assertThat(Arrays.stream(reds, 0, 50).distinct())
        .hasSizeGreaterThan(4)
        .allMatch(red -> red < 0x48);
    assertThat(Arrays.stream(reds, 70, 120)).allMatch(red -> red > 0xa0);
  }
}
