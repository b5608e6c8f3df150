package org.mapremix.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.grid.Grid;

class CellWindowTest {
  private static final Grid MAP = new Grid(400, 300, 30, 500_010, 5_000_010, 32632);
  private static final int MOST_SIDE = 1000;

  @Test
  void aCellThatDividesGivesExactlyTheWindow() {
    CellWindow window = CellWindow.parse(" 3, 5,7 ,2");

    assertThat(window.zoomed(MAP, 2, MOST_SIDE))
        .isEqualTo(new Grid(105, 30, 2, 500_100, 4_999_860, 32632));
    assertThat(window.rounding(MAP, 2)).isEmpty();
    assertThat(window.rounding(MAP, 4).orElseThrow()).contains("up to 2 m");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 4, 7, 11.3})
  void windowsThatTouchGiveGridsThatTouch(double cell) {
    for (int at = 0; at < 50; at++) {
      Grid first = new CellWindow(at, at, 7, 9).zoomed(MAP, cell, MOST_SIDE);
      Grid next = new CellWindow(at + 7, at + 9, 8, 8).zoomed(MAP, cell, MOST_SIDE);

      assertThat(next.west()).isCloseTo(first.west() + first.widthMetres(), within(1e-6));
      assertThat(next.north()).isCloseTo(first.north() - first.heightMetres(), within(1e-6));
      assertThat(first.west()).isCloseTo(MAP.west() + 30 * at, within(cell / 2 + 1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,2,3             | 2   | four whole numbers
          1,2,3,4.5         | 2   | four whole numbers
          0,0,0,4           | 2   | 1 or more
          -1,298,4,4        | 2   | the nearest that fits is 0,296,4,4
          9,0,999999999,4   | 2   | the nearest that fits is 0,0,400,4
          0,0,4,4           | 30  | at least 1 m and less than 30 m
          0,0,4,4           | 0.5 | from 1 to 1000
          0,0,4,4           | NaN | from 1 to 1000
          0,0,67,4          | 2   | up to 66 of the map's cells a side; this window fits at 2.1 m
          0,0,40,5          | 10  | take 6 or more
          """)
  void aRefusalSaysWhatWouldFit(String window, double cell, String advice) {
    assertThatThrownBy(() -> CellWindow.parse(window).zoomed(MAP, cell, MOST_SIDE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }
}
