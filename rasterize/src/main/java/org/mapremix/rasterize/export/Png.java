package org.mapremix.rasterize.export;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Images;

/** Writes PNG pictures whose samples are exactly those given, with no colour conversion. */
final class Png {
  /** A value for each band of each pixel. It is called from several threads. */
  interface Samples {
    int at(int x, int y, int band);
  }

  private Png() {}

  /** {@code type} is one of {@link BufferedImage}'s; bands are in the order R, G, B, A. */
  static void write(Lattice size, int type, Samples samples, Path file) {
    BufferedImage image = new BufferedImage(size.width(), size.height(), type);
    int bands = image.getRaster().getNumBands();
    Raster.forRows(
        size.width(),
        size.height(),
        y -> {
          int[] row = new int[size.width() * bands];
          Arrays.setAll(row, i -> samples.at(i / bands, y, i % bands));
          image.getRaster().setPixels(0, y, size.width(), 1, row);
        });
    Images.writePng(image, file);
  }
}
