package org.mapremix.core.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;

class BoundsTest {
  @Test
  void readsNegativeNumbersAndSpaces() {
    assertThat(Bounds.parse("-8.6, 41.1,-8.5,41.2")).isEqualTo(new Bounds(-8.6, 41.1, -8.5, 41.2));
  }

  @Test
  void mayCrossThe180thMeridian() {
    Bounds fiji = Bounds.parse("179.5,-17,-179.5,-16");
    assertThat(fiji.contains(-179.9, -16.5)).isTrue();
    assertThat(fiji.contains(0, -16.5)).isFalse();
    assertThat(fiji.intersection(new Bounds(-180, -17, -179, -16)))
        .contains(new Bounds(180, -17, 180.5, -16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,3", "a,2,3,4", "3,2,1,4", "1,4,3,2", "1,2,3,91", "NaN,2,3,4", ""})
  void refusesWhatIsNoBox(String text) {
    assertThatThrownBy(() -> Bounds.parse(text)).isInstanceOf(BadInputException.class);
  }
}
