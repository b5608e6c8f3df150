package org.mapremix.generator.fields;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.BothPaths;
import org.mapremix.generator.scene.Dice;

class FieldOnDeviceTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "3, 41", "200, 2", "23, 95"})
  void wavefrontsGiveWhatSingleCellsDo(int width, int height) {
    float[] inputs = Raster.of(width * FieldLevel.PLANES, height, Dice.of(1)::normal).values();
    Raster coarser = Raster.of(width, height, Dice.of(2)::normal);
    Raster offshore = Raster.of(width, height, (x, y) -> x % 12);
    FieldRnn model = new FieldRnn(new FieldLevel(0, inputs, coarser, offshore), coarser);

    BothPaths.assertAgree(FieldRnn.RNN, width, height, model);
  }
}
