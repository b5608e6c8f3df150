package org.mapremix.generator.fields;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  @ParameterizedTest
  @CsvSource({"1, 2, 3, 4, 1", "3, 4, 1, 2, 0", "1, 1, 1, 1, 0.5", "1, 3, 2, 4, 0.75"})
  void aucIsTheChanceOfARightOrder(
      float absent, float alsoAbsent, float present, float alsoPresent, double auc) {
    Ranking ranking = new Ranking();
    ranking.add(absent, false);
    ranking.add(alsoAbsent, false);
    assertThat(ranking.auc()).isEmpty();
    ranking.add(present, true);
    ranking.add(alsoPresent, true);

    assertThat(ranking.auc()).hasValue(auc);
  }
}
