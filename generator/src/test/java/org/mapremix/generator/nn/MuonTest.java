package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

class MuonTest {
  private static final int ROWS = 90;
  private static final int COLUMNS = 12;

  @BeforeAll
  static void load() {
    Backend.load();
  }

  @Test
  void strongAndWeakDirectionsComeOutAlikeAndStillPointDownhill() {
    Dice dice = Dice.of(1);
    Raster uneven = Raster.of(COLUMNS, ROWS, (x, y) -> 1e-3 * dice.normal(x, y) * Math.pow(1.4, x));

    Raster even = new Raster(COLUMNS, ROWS, Muon.orthogonalised(uneven.values(), ROWS, COLUMNS));

    assertThat(decomposed(uneven).getConditionNumber()).isGreaterThan(30);
    assertThat(decomposed(even).getNorm()).isBetween(0.65, 1.25);
    assertThat(decomposed(even).getConditionNumber()).isLessThan(2);
    assertThat(even.combine(uneven, (a, b) -> a * b).mean()).isPositive();
  }

  @Test
  void noGradientGivesNoStep() {
    assertThat(Muon.orthogonalised(new float[ROWS * COLUMNS], ROWS, COLUMNS)).containsOnly(0);
  }

  private static SingularValueDecomposition decomposed(Raster matrix) {
    Array2DRowRealMatrix doubles = new Array2DRowRealMatrix(ROWS, COLUMNS);
    for (int i = 0; i < ROWS * COLUMNS; i++) {
      doubles.setEntry(i / COLUMNS, i % COLUMNS, matrix.values()[i]);
    }
    return new SingularValueDecomposition(doubles);
  }
}
