package org.mapremix.generator.landform;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapremix.generator.nn.BothPaths;

class FlowOnDeviceTest {
  @ParameterizedTest
  @EnumSource(Tier.class)
  void theUnetAgreesOnBothPaths(Tier tier) {
    BothPaths.assertAgree(
        () -> {
          FlowNetwork flow = new FlowNetwork(tier, 2, 16, 8);
          flow.perceptron().close();
          return flow.unet();
        });
  }
}
