package org.mapremix.rasterize.sheet;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.SplittableRandom;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.preview.Rgb;

/** Old paper: mottled, and browner toward its edges. */
final class Parchment {
  private static final double PER_UNIT = 2;
  private static final int STAIN = 0xb98f52;

  /** Units across the stains of each size, and their strength. */
  private static final double[][] STAINS = {{60, 0.07}, {18, 0.045}, {5, 0.03}, {1, 0.03}};

  private Parchment() {}

  static Mark of(Rectangle2D page) {
    int width = (int) (PER_UNIT * page.getWidth());
    int height = (int) (PER_UNIT * page.getHeight());
    SplittableRandom random = new SplittableRandom(0);
    Raster stains = Raster.zeros(width, height);
    for (double[] stain : STAINS) {
      Raster noise =
          Raster.zeros(
              (int) (page.getWidth() / stain[0]) + 2, (int) (page.getHeight() / stain[0]) + 2);
      for (int i = 0; i < noise.values().length; i++) {
        noise.values()[i] = (float) (stain[1] * random.nextDouble(-0.5, 1));
      }
      stains = stains.combine(Resampling.resize(noise, width, height), Double::sum);
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double edge = worn(Math.min(x, width - 1 - x)) + worn(Math.min(y, height - 1 - y));
        double stain = stains.get(x, y) * (1 + 2 * edge) + 0.3 * edge;
        image.setRGB(x, y, Rgb.mix(Theme.INK.paper().getRGB(), STAIN, stain));
      }
    }
    return new Mark.Picture(image, page);
  }

  private static double worn(int pixelsFromEdge) {
    return Math.exp(-pixelsFromEdge / (9 * PER_UNIT));
  }
}
