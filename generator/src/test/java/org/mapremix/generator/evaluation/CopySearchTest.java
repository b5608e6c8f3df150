package org.mapremix.generator.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

class CopySearchTest {
  private static final int COLUMNS = 24;
  private static final int ROWS = 18;

  @Test
  void aCopyIsFoundInEveryOrientationAndAtAnyHeight() {
    Raster ground = noise(300, 170, 1);
    List<Raster> copies =
        IntStream.range(0, 8)
            .mapToObj(
                turn -> {
                  Raster turned = CopySearch.turned(ground, turn);
                  return turned
                      .window(
                          (turned.width() - COLUMNS) * turn / 7,
                          (turned.height() - ROWS) * (7 - turn) / 7,
                          COLUMNS,
                          ROWS)
                      .map(h -> 900 + 3 * h);
                })
            .toList();

    assertThat(CopySearch.matches(copies, List.of(noise(60, 60, 2), ground), Progress.SILENT))
        .hasSize(8)
        .allMatch(match -> match.heights() > 0.9999 && match.detail() > 0.9999);
  }

  @Test
  void itFindsWhatTryingEveryCropFinds() {
    Raster ground = noise(60, 45, 3);
    Raster stranger = noise(COLUMNS, ROWS, 4);
    double best = -1;
    for (int turn = 0; turn < 8; turn++) {
      Raster turned = CopySearch.turned(ground, turn);
      for (int top = 0; top + ROWS <= turned.height(); top++) {
        for (int left = 0; left + COLUMNS <= turned.width(); left++) {
          best =
              Math.max(best, Trend.correlation(stranger, turned.window(left, top, COLUMNS, ROWS)));
        }
      }
    }

    CopySearch.Match match =
        CopySearch.matches(List.of(stranger), List.of(ground), Progress.SILENT).get(0);

    assertThat(match.heights()).isCloseTo(best, within(1e-5));
    assertThat(match.detail()).isLessThan(0.7);
  }

  private static Raster noise(int columns, int rows, long seed) {
    return Baseline.PERLIN.make(columns, rows, 30, 0.3, Dice.of(seed)).height();
  }
}
