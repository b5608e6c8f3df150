package org.mapremix.generator.dream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.BothPaths;

class TileGanOnDeviceTest {
  @ParameterizedTest
  @EnumSource(names = {"DCGAN", "STYLEGAN"})
  void theGeneratorAgreesOnBothPaths(Model model) {
    BothPaths.assertAgree(() -> new GanNetworks(model, new Settings(32, 4, 100)).generator(2, 0.7));
  }
}
