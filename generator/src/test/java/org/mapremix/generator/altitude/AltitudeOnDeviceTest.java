package org.mapremix.generator.altitude;

import org.junit.jupiter.api.Test;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.BothPaths;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;

class AltitudeOnDeviceTest {
  @Test
  void theDraftAgreesOnBothPaths() {
    Raster coarser = Raster.of(10, 45, (x, y) -> 200 * Dice.of(1).smooth(x / 3.0, y / 3.0));

    BothPaths.assertAgree(
        Draft.RNN, 20, 90, new Draft(Base.above(coarser, 20, 90, 60), Dice.of(2)));
  }

  @Test
  void theRefinerAndItsCriticAgreeOnBothPaths() {
    BothPaths.assertAgree(Refiner.BLUEPRINT, new Shape(2, 8, 12, RefinerInputs.CHANNELS));
    BothPaths.assertAgree(Critic.BLUEPRINT, new Shape(2, 16, 16, Critic.CHANNELS));
  }
}
