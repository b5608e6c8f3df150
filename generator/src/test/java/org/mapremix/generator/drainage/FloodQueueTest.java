package org.mapremix.generator.drainage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

class FloodQueueTest {
  @Property(tries = 20, seed = "1")
  void theLowestCellAlwaysComesNext(@ForAll long seed, @ForAll @IntRange(max = 900) int relief) {
    Dice dice = Dice.of(seed);
    Raster heights = Raster.of(80, 60, (x, y) -> relief * dice.normal(x, y));
    float[] level = heights.values();
    SplittableRandom random = dice.stream();
    FloodQueue queue = new FloodQueue(heights);
    PriorityQueue<Float> expected = new PriorityQueue<>();

    for (int cell = 0; cell < level.length || !expected.isEmpty(); ) {
      if (cell < level.length && (cell < 500 || expected.isEmpty() || random.nextBoolean())) {
        expected.add(level[cell]);
        queue.add(cell, level[cell]);
        cell++;
      } else {
        assertThat(level[queue.poll()]).isCloseTo(expected.poll(), within(0f));
      }
    }
    assertThat(queue.poll()).isEqualTo(-1);
  }
}
