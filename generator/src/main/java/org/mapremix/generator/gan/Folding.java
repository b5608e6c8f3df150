package org.mapremix.generator.gan;

import org.mapremix.core.grid.Raster;

/** Planes in a batch of images whose pixels each hold 2 × 2 cells of all the planes. */
final class Folding {
  private Folding() {}

  static Raster plane(float[] folded, int image, int plane, int planes, int width, int height) {
    float[] values = new float[width * height];
    for (int y = 0; y < height; y++) {
      int row = rowStart(image, y, width, height);
      for (int x = 0; x < width; x++) {
        values[y * width + x] = folded[(row + column(x)) * planes + plane];
      }
    }
    return new Raster(width, height, values);
  }

  static void put(Raster values, int image, int plane, int planes, float[] folded) {
    int width = values.width();
    for (int y = 0; y < values.height(); y++) {
      int row = rowStart(image, y, width, values.height());
      for (int x = 0; x < width; x++) {
        folded[(row + column(x)) * planes + plane] = values.values()[y * width + x];
      }
    }
  }

  private static int rowStart(int image, int y, int width, int height) {
    return (image * height + (y & ~1)) * width + 2 * (y & 1);
  }

  private static int column(int x) {
    return 2 * (x & ~1) + (x & 1);
  }
}
