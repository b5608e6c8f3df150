package org.mapremix.generator.dream;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * The form in which the terrain GANs see a square: half its size, with each 2 × 2 block of its four
 * bands (height, red, green, blue) as a mean and three details. Details are what the means around
 * do not predict, so a generator that leaves them 0 makes smooth ground, not blocks. A network
 * costs a quarter as much in this form, and its 16 channels suit vector units.
 */
final class Wavelet {
  static final int BANDS = 4;

  /** The means of the bands, then their three details in turn. */
  static final int CHANNELS = 4 * BANDS;

  /** Details are small; these gains, for height and for colour, make the critic heed them. */
  private static final float HEIGHT_GAIN = 5;

  private static final float COLOUR_GAIN = 2;

  /** Pixels a side, in wavelet form, of the blocks that the chequer penalty averages over. */
  private static final int BLOCK = 2;

  private Wavelet() {}

  static boolean isHeight(int channel) {
    return channel % BANDS == 0;
  }

  static void pack(Raster square, int band, float[] packed, int at) {
    int half = square.width() / 2;
    float gain = band == 0 ? HEIGHT_GAIN : COLOUR_GAIN;
    Raster means = Resampling.shrink(square, 2);
    for (int y = 0; y < half; y++) {
      for (int x = 0; x < half; x++) {
        float northWest = square.get(2 * x, 2 * y);
        float northEast = square.get(2 * x + 1, 2 * y);
        float southWest = square.get(2 * x, 2 * y + 1);
        float southEast = square.get(2 * x + 1, 2 * y + 1);
        int cell = at + (y * half + x) * CHANNELS + band;
        packed[cell] = means.get(x, y);
        packed[cell + BANDS] =
            gain * ((northEast + southEast - northWest - southWest) / 4 - tilt(means, x, y, 1, 0));
        packed[cell + 2 * BANDS] =
            gain * ((southWest + southEast - northWest - northEast) / 4 - tilt(means, x, y, 0, 1));
        packed[cell + 3 * BANDS] = gain * (northWest + southEast - northEast - southWest) / 2;
      }
    }
  }

  static List<Raster> unpack(float[] packed, int at, int side) {
    return IntStream.range(0, BANDS).mapToObj(band -> unpack(packed, at, band, side)).toList();
  }

  private static Raster unpack(float[] packed, int at, int band, int side) {
    int half = side / 2;
    float gain = band == 0 ? HEIGHT_GAIN : COLOUR_GAIN;
    Raster means = means(packed, at, band, half);
    return Raster.of(
        side,
        side,
        (column, row) -> {
          int x = column / 2;
          int y = row / 2;
          int east = 2 * (column % 2) - 1;
          int south = 2 * (row % 2) - 1;
          int cell = at + (y * half + x) * CHANNELS + band;
          return packed[cell]
              + east * (packed[cell + BANDS] / gain + tilt(means, x, y, 1, 0))
              + south * (packed[cell + 2 * BANDS] / gain + tilt(means, x, y, 0, 1))
              + east * south * packed[cell + 3 * BANDS] / (2 * gain);
        });
  }

  /**
   * Adds the gradient of a penalty on details whose mean over a small block is not 0. They show as
   * a fine chequer, which a critic that watches landforms is slow to notice.
   */
  static void addChequerPenalty(float[] packed, int half, double weight, float[] gradient) {
    int blocks = half / BLOCK;
    float[] sums = new float[packed.length / (BLOCK * BLOCK)];
    IntUnaryOperator blockOf =
        pixel -> (pixel / half / BLOCK * blocks + pixel % half / BLOCK) * CHANNELS;
    int pixels = packed.length / CHANNELS;
    for (int pixel = 0; pixel < pixels; pixel++) {
      int block = blockOf.applyAsInt(pixel);
      for (int channel = BANDS; channel < CHANNELS; channel++) {
        sums[block + channel] += packed[pixel * CHANNELS + channel];
      }
    }
    float scale = (float) (2 * weight / (BLOCK * BLOCK * pixels));
    for (int pixel = 0; pixel < pixels; pixel++) {
      int block = blockOf.applyAsInt(pixel);
      for (int channel = BANDS; channel < CHANNELS; channel++) {
        gradient[pixel * CHANNELS + channel] += scale * sums[block + channel];
      }
    }
  }

  static Raster means(float[] packed, int at, int band, int half) {
    return Raster.of(half, half, (x, y) -> packed[at + (y * half + x) * CHANNELS + band]);
  }

  /** How far a block's pixels lie from its mean along one axis, if the ground is even. */
  private static float tilt(Raster means, int x, int y, int dx, int dy) {
    int position = dx * x + dy * y;
    boolean rim = position == 0 || position == means.width() - 1;
    return (means.clamped(x + dx, y + dy) - means.clamped(x - dx, y - dy)) / (rim ? 4 : 8);
  }
}
