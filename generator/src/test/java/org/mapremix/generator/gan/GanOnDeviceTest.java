package org.mapremix.generator.gan;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.BothPaths;

class GanOnDeviceTest {
  private static final Settings SMALL = new Settings(16, 4, 100);

  @ParameterizedTest
  @EnumSource(names = {"DCGAN", "STYLEGAN"})
  void theGeneratorAgreesOnBothPaths(Model model) {
    Design design = new Design(model, SMALL);

    BothPaths.assertAgree(() -> design.generator(2, 24, 16, 0.7));
    BothPaths.assertAgree(() -> design.generator(1, 8, 8, 1));
  }

  @Test
  void theCriticAgreesOnBothPaths() {
    BothPaths.assertAgree(() -> new Design(Model.DCGAN, SMALL).critic(2, 16, 3));
  }
}
