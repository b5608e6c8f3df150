package org.mapremix.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.crs.Bounds;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"12,5|12.5", "-0,125|-0.125", "1500,250|1500.250", "1.500|1.500", "7|7"})
  void aDecimalCommaIsRead(String typed, String read) {
    assertThat(Decimals.withPoint(typed)).isEqualTo(read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,500|1500 or 1.5",
        "-12,000|-12000 or -12",
        "1.500,5|1500.5",
        "1,000,000|no commas"
      })
  void aCommaThatMayMarkThousandsIsAnsweredWithWhatToWrite(String typed, String answer) {
    assertThatThrownBy(() -> Decimals.withPoint(typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(answer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-9,14;49,551;9;49,561",
        "-9,14 49,551 9 49,561",
        "-9,14, 49,551, 9, 49,561",
        "-9.14, 49.551, 9, 49.561",
        "-9.14; 49.551; 9; 49.561"
      })
  void aBoxMayHaveDecimalCommasBetweenOtherSeparators(String typed) {
    assertThat(Bounds.parse(typed)).isEqualTo(new Bounds(-9.14, 49.551, 9, 49.561));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-9,14,49,551,9,16,49,561|as in -9.14,49.551,9.16,49.561",
        "9,49,5,10,50|take a point"
      })
  void aBoxOfCommasAloneIsAnsweredWithWhatToWrite(String typed, String answer) {
    assertThatThrownBy(() -> Bounds.parse(typed)).hasMessageContaining(answer);
  }
}
