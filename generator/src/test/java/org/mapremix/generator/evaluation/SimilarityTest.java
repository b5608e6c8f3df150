package org.mapremix.generator.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Colours;

class SimilarityTest {
  private static final Colours WEAVE =
      Colours.of(40, 30, (x, y) -> Colours.pack(x * y % 251, 6 * x, (x * 37 + y * 11) % 256));
  private static final Colours OTHER =
      Colours.of(40, 30, (x, y) -> Colours.pack(x * y % 199, 8 * y, (x * 37 + y * 12) % 256));

  @Test
  void aPictureMatchesItself() {
    assertThat(Similarity.ssim(WEAVE, WEAVE)).isCloseTo(1, within(1e-6));
    assertThat(Similarity.mse(WEAVE, WEAVE)).isZero();
  }

  /** The expected values are from the definitions, worked in doubles with SciPy's filter. */
  @Test
  void bothAgreeWithAnotherImplementation() {
    assertThat(Similarity.ssim(WEAVE, OTHER)).isCloseTo(0.3169, within(1e-4));
    assertThat(Similarity.mse(WEAVE, OTHER)).isCloseTo(6539.923, within(1e-2));
  }

  @Test
  void unknownPixelsAreLeftOut() {
    Colours holed = Colours.of(40, 30, (x, y) -> x < 12 ? 0 : WEAVE.get(x, y));

    assertThat(Similarity.ssim(WEAVE, holed)).isLessThan(0.9);
    assertThat(Similarity.ssim(WEAVE, holed, i -> i % 40 >= 12)).isCloseTo(1, within(1e-6));
    assertThat(Similarity.mse(WEAVE, holed, i -> i % 40 >= 12)).isZero();
    assertThat(Similarity.ssim(WEAVE, holed, i -> false)).isNaN();
  }
}
