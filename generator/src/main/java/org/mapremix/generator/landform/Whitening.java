package org.mapremix.generator.landform;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Rows;

/**
 * Evens out the spectrum of heights, so that a gully weighs as much in the network's loss as a
 * range. A wave of k cycles a cell is scaled by about √(k² + 1/32²). The filter is a sum of blurs
 * rather than a Fourier transform, so no cell depends on any more than 18 cells away.
 */
final class Whitening {
  /** Heights are parted into bands between these blurs, in cells. */
  private static final double[] BLURS = {0.7, 1.5, 3, 6};

  // Gains of the bands, finest first, fitted so that the two filters undo each other within 1.3%.
  private static final double[] WHITEN = {1.0462, 0.3491, 0.1919, 0.0949, 0.092};
  private static final double[] RESTORE = {0.92, 1.836, 3.53, 6.834, 10.821};

  private Whitening() {}

  static Raster whiten(Raster heights) {
    return filter(heights, WHITEN);
  }

  static Raster restore(Raster whitened) {
    return filter(whitened, RESTORE);
  }

  private static Raster filter(Raster raster, double[] gains) {
    float[] sum = new float[raster.values().length];
    float[] spare = new float[sum.length];
    Rows.add(sum, (float) gains[0], raster.values(), 0, spare);
    for (int i = 0; i < BLURS.length; i++) {
      Rows.add(
          sum,
          (float) (gains[i + 1] - gains[i]),
          Filters.blur(raster, BLURS[i]).values(),
          0,
          spare);
    }
    return new Raster(raster.width(), raster.height(), sum);
  }
}
