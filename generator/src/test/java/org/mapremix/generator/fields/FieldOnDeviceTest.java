package org.mapremix.generator.fields;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.BothPaths;
import org.mapremix.generator.scene.Dice;

class FieldOnDeviceTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "3, 41", "200, 2", "23, 95"})
  void wavefrontsGiveWhatSingleCellsDo(int width, int height) {
    List<Raster> planes =
        IntStream.range(0, FieldLevel.PLANES)
            .mapToObj(plane -> Raster.of(width, height, Dice.of(plane)::normal))
            .toList();
    FieldRnn model = new FieldRnn(new FieldLevel(0, planes, planes.get(0)), planes.get(1));

    BothPaths.assertAgree(FieldRnn.RNN, width, height, model);
  }
}
