package org.mapremix.generator.texture;

import org.junit.jupiter.api.Test;
import org.mapremix.generator.nn.BothPaths;
import org.mapremix.generator.nn.Shape;

class TextureOnDeviceTest {
  @Test
  void bothUnetsAgreeOnBothPaths() {
    BothPaths.assertAgree(Pix2Pix.generator(4), new Shape(2, 8, 16, Pix2Pix.CHANNELS));
    BothPaths.assertAgree(PatternNet.generator(4), new Shape(2, 8, 16, PatternInputs.CHANNELS));
  }
}
