package org.mapremix.generator.drainage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

class DrainageTest {
  private static Drainage route(Raster height) {
    return Drainage.of(
        height, Courses.of(ByteRaster.zeros(height.width(), height.height())), Dice.of(0));
  }

  @Property(tries = 40, seed = "1")
  void everyCellDrainsToAnOutletWhateverIsForced(@ForAll long seed) {
    Dice dice = Dice.of(seed);
    SplittableRandom random = dice.stream();
    Grid grid = Grid.invented(2 + random.nextInt(30), 2 + random.nextInt(30), 10);
    Raster height =
        Raster.of(grid.width(), grid.height(), (x, y) -> Math.round(3 * dice.normal(x, y)));
    ByteRaster water =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) -> Math.max(0, (int) (30 * dice.fork(1).uniform(x / 2, y / 2)) - 27));
    Guide scribble = new Guide(Shapes.line(random.doubles(16, -20, 320).toArray()), 0, true);
    Courses courses =
        new Waters(height, height, 0, List.of(scribble)).courses(Level.of(grid), water);

    Drainage drainage = Drainage.of(height, courses, dice);

    Raster breached = drainage.breached(height);
    Raster filled = drainage.filled(height);
    Set<Integer> seen = new HashSet<>();
    double atOutlets = 0;
    for (int cell : drainage.order()) {
      int below = drainage.receiver()[cell];
      assertThat(seen.add(cell)).isTrue();
      assertThat(seen.contains(below)).isTrue();
      assertThat(breached.values()[below]).isLessThanOrEqualTo(breached.values()[cell]);
      assertThat(filled.values()[below]).isLessThanOrEqualTo(filled.values()[cell]);
      atOutlets += below == cell ? drainage.area().values()[cell] : 0;
    }
    assertThat(atOutlets).isEqualTo(grid.cells());
  }

  @Test
  void aHollowDrainsOverItsLowestPass() {
    Raster height =
        Raster.of(7, 7, (x, y) -> x == 6 && y == 2 ? 5 : x % 6 == 0 || y % 6 == 0 ? 9 : 1);

    Drainage drainage = route(height);

    assertThat(drainage.area().get(6, 2)).isEqualTo(26);
    assertThat(drainage.filled(height).get(3, 3)).isEqualTo(5);
    assertThat(drainage.breached(height).get(6, 2)).isEqualTo(1);
  }

  @Test
  void aGuideIsFollowedUphill() {
    Grid grid = Grid.invented(9, 5, 1);
    Raster risingEast = Raster.of(9, 5, (x, y) -> x);
    Guide eastward = new Guide(Shapes.line(2.5, 2.5, 20, 2.5), 0, true);
    Courses courses =
        new Waters(risingEast, risingEast, 0, List.of(eastward))
            .courses(Level.of(grid), ByteRaster.zeros(9, 5));

    int[] receiver = Drainage.of(risingEast, courses, Dice.of(0)).receiver();

    assertThat(Arrays.copyOfRange(receiver, 20, 27)).containsExactly(21, 22, 23, 24, 25, 26, 26);
  }

  @Test
  void aSideStemEndsOnTheLargerOne() {
    // 5 -> 2 -> 1 -> 0 and 4 -> 3 -> 1, where 3 drains more than 2.
    Drainage drainage =
        new Drainage(
            new int[] {0, 0, 1, 1, 3, 2},
            new int[] {0, 1, 2, 3, 4, 5},
            new Raster(6, 1, new float[] {9, 8, 2, 5, 4, 1}));

    assertThat(drainage.stems(cell -> true))
        .containsExactly(new int[] {4, 3, 1, 0}, new int[] {5, 2, 1});
  }
}
