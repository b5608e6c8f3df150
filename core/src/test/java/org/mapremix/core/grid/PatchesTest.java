package org.mapremix.core.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchesTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "1, 9, 0.7",
    "9, 1, 0.7",
    "13, 11, 0.4",
    "13, 11, 0.6",
    "70, 50, 0.62",
    "60, 40, 1",
    "5, 5, 0"
  })
  void agreeWithSpreadingTheLeastIndex(int width, int height, double share) {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 10; round++) {
      boolean[] marked = new boolean[width * height];
      IntStream.range(0, marked.length).forEach(cell -> marked[cell] = random.nextDouble() < share);

      assertThat(labels(Patches.of(width, marked), marked.length))
          .containsExactly(spread(marked, width, true));
      assertThat(labels(Patches.bySides(width, marked), marked.length))
          .containsExactly(spread(marked, width, false));
    }
  }

  @Test
  void onlyThoseOnTheBorderAreKept() {
    String picture = "#....." + ".##..#" + "......";

    assertThat(Patches.onBorder(6, 3, cell -> picture.charAt(cell) == '#'))
        .containsExactly(new int[] {0}, new int[] {11});
  }

  /** Each cell's patch, by the cell that it begins with. */
  private static int[] labels(List<int[]> patches, int cells) {
    assertThat(patches).map(patch -> patch[0]).isSorted();
    assertThat(patches.stream().flatMapToInt(Arrays::stream)).doesNotHaveDuplicates();
    int[] labels = new int[cells];
    Arrays.fill(labels, -1);
    patches.forEach(patch -> Arrays.stream(patch).forEach(cell -> labels[cell] = patch[0]));
    return labels;
  }

  private static int[] spread(boolean[] marked, int width, boolean byCorners) {
    int[] labels =
        IntStream.range(0, marked.length).map(cell -> marked[cell] ? cell : -1).toArray();
    int[] before;
    do {
      before = labels.clone();
      IntStream.range(0, marked.length)
          .forEach(
              cell ->
                  Patches.forNeighbours(
                      cell,
                      width,
                      marked.length / width,
                      near -> {
                        boolean inLine =
                            near % width == cell % width || near / width == cell / width;
                        if (marked[cell] && marked[near] && (byCorners || inLine)) {
                          labels[cell] = Math.min(labels[cell], labels[near]);
                        }
                      }));
    } while (!Arrays.equals(before, labels));
    return labels;
  }
}
