package org.mapremix.core.crs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.mapremix.core.BadInputException;

class CrsTest {
  @Test
  void aProjStringMayNotNameAGridFile() {
    assertThatThrownBy(() -> Crs.parse("+proj=longlat +ellps=WGS84 +nadgrids=@null,shift.gsb"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("grid file");
  }
}
