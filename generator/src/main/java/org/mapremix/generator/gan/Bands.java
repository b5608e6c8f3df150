package org.mapremix.generator.gan;

import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Rows;

/**
 * Between a generator's output and heights and colours. The output is whitened: waves are amplified
 * in proportion to their length, so that a gully and a range are equally easy to make.
 */
final class Bands {
  /** The blurs that are summed, in cells. Each counts in proportion to its width. */
  private static final double[] BLURS = {1, 2, 4, 8, 16};

  /** What the unblurred output counts for, as a blur's width. */
  private static final double SHARP = 0.2;

  // Gains that bring an output of deviation 1 to about the size of real heights and colours.
  private static final double HEIGHT_GAIN = 0.3;
  private static final double COLOUR_GAIN = 0.06;

  private Bands() {}

  /** The first {@code count} bands of one image of a batch. */
  static List<Raster> of(float[] output, int image, int width, int height, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            band -> restore(Folding.plane(output, image, band, Design.BANDS, width, height), band))
        .toList();
  }

  /** Carries gradients at the bands back. The filter is its own transpose. */
  static void back(List<Raster> atBands, int image, float[] atOutput) {
    for (int band = 0; band < atBands.size(); band++) {
      Folding.put(restore(atBands.get(band), band), image, band, Design.BANDS, atOutput);
    }
  }

  private static Raster restore(Raster whitened, int band) {
    double gain = band == 0 ? HEIGHT_GAIN : COLOUR_GAIN;
    float[] sum = new float[whitened.values().length];
    float[] spare = new float[sum.length];
    Rows.add(sum, (float) (gain * SHARP), whitened.values(), 0, spare);
    for (double blur : BLURS) {
      Rows.add(sum, (float) (gain * blur), blurred(whitened, blur).values(), 0, spare);
    }
    return new Raster(whitened.width(), whitened.height(), sum);
  }

  /** With opposite edges joined, as they are to the generator. */
  private static Raster blurred(Raster raster, double blur) {
    int rim = (int) (3 * blur);
    int width = raster.width();
    int height = raster.height();
    float[] wrapped = new float[(width + 2 * rim) * (height + 2 * rim)];
    int at = 0;
    for (int y = -rim; y < height + rim; y++) {
      for (int x = -rim; x < width + rim; ) {
        int from = Math.floorMod(x, width);
        int length = Math.min(width - from, width + rim - x);
        System.arraycopy(
            raster.values(), Math.floorMod(y, height) * width + from, wrapped, at, length);
        x += length;
        at += length;
      }
    }
    return Filters.blur(new Raster(width + 2 * rim, height + 2 * rim, wrapped), blur)
        .window(rim, rim, width, height);
  }
}
