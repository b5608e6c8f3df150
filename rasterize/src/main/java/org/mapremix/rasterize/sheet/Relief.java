package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.preview.Rgb;

/** The pictures under a map's lines: the tint of its heights, and its light and shade. */
final class Relief {
  private static final int MOST_SIDE = 3000;
  private static final int LEVELS = 256;
  private static final int FLAT = 160;

  private Relief() {}

  /** Paler than on a screen, so that fine lines and names stand out. */
  static Mark tint(Ground ground, Color paper) {
    Raster heights = Resampling.shrink(ground.heights, 2);
    Raster slopes = Filters.slope(heights);
    double run = ground.map.grid().widthMetres() / heights.width();
    BufferedImage image =
        new BufferedImage(heights.width(), heights.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < heights.height(); y++) {
      for (int x = 0; x < heights.width(); x++) {
        int tint = ground.tones.tint(heights.get(x, y), slopes.get(x, y) / run);
        image.setRGB(x, y, Rgb.mix(tint, paper.getRGB(), 0.5));
      }
    }
    return new Mark.Picture(image, ground.frame.box());
  }

  /**
   * A translucent picture, clear where the ground is level.
   *
   * @param pixelsPerUnit the most that is wanted; no cell gets more than two
   * @param shadow at its darkest
   * @param sunlight at its brightest
   */
  static Mark shading(Ground ground, double pixelsPerUnit, Color shadow, Color sunlight) {
    Rectangle2D box = ground.frame.box();
    double fine = Math.min(pixelsPerUnit, Math.max(1 / ground.step(), 2 / ground.cell()));
    fine = Math.min(fine, MOST_SIDE / Math.max(box.getWidth(), box.getHeight()));
    int width = (int) Math.ceil(box.getWidth() * fine);
    int height = (int) Math.ceil(box.getHeight() * fine);
    Raster heights = Resampling.resize(ground.map.height(), width, height);
    // Large forms are lit as well as small ones, or the ranges would be lost among their gullies.
    Raster broad = Filters.blur(heights, 0.9 * fine);
    Raster forms = heights.combine(broad, (near, far) -> 0.6 * near + 0.4 * far);
    double run = 2 * ground.map.grid().widthMetres() / width;
    double reach = 0.5 / ground.frame.scale();
    BufferedImage image =
        new BufferedImage(
            width, height, BufferedImage.TYPE_BYTE_INDEXED, palette(shadow, sunlight));
    ByteRaster levels =
        ByteRaster.of(
            width,
            height,
            (x, y) -> {
              double light =
                  ground.tones.light(
                      (forms.clamped(x + 1, y) - forms.clamped(x - 1, y)) / run,
                      (forms.clamped(x, y + 1) - forms.clamped(x, y - 1)) / run,
                      (heights.get(x, y) - broad.get(x, y)) / reach);
              double level =
                  light < 0
                      ? FLAT * (1 + 1.5 * light / (1 - 0.6 * light))
                      : FLAT + (LEVELS - FLAT) * 2 * light;
              // Every other level is enough for the eye, and makes a smaller file.
              return (int) Math.max(0, Math.min(LEVELS - 2, 2 * Math.round(level / 2)));
            });
    image.getRaster().setDataElements(0, 0, width, height, levels.values());
    return new Mark.Picture(image, box);
  }

  private static IndexColorModel palette(Color shadow, Color sunlight) {
    int[] colours = new int[LEVELS];
    for (int i = 0; i < LEVELS; i++) {
      Color colour = i <= FLAT ? shadow : sunlight;
      double strength = i <= FLAT ? 1 - i / (double) FLAT : (i - FLAT) / (double) (LEVELS - FLAT);
      colours[i] = Theme.faded(colour, strength * colour.getAlpha() / 255).getRGB();
    }
    return new IndexColorModel(8, LEVELS, colours, 0, true, -1, DataBuffer.TYPE_BYTE);
  }
}
