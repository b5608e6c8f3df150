package org.mapremix.generator.surface;

import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.texture.Painter;
import org.mapremix.generator.texture.PatternNet;

/**
 * A map's roughness: what its model found usual for each class, more on slopes than on level
 * ground, and more or less in patches.
 *
 * @param cell metres a pixel
 */
record Patches(Painter painter, double cell, Dice dice) {
  // Pixels: the widths of two smooth noises, and what each adds to the logarithm of roughness.
  private static final double NARROW = 18;
  private static final double WIDE = 60;
  private static final double SPREAD = 0.45;

  // What the steepest ground adds to that logarithm, and the rise over run that adds half of it.
  private static final double ON_SLOPES = 0.3;
  private static final double HALF_STEEP = 0.5;

  /**
   * Metres a pixel. On coarser imagery a label spans several fields, so its roughness holds their
   * differences. A map's parcels have those already, and get only a share of it.
   */
  private static final double WITHIN_FIELDS = 2.5;

  /** Other classes fade with this power of the cell, as coarse labels are more mixed than cover. */
  private static final double FADING = 0.07;

  /**
   * @param ground heights of blocks of 2 × 2 pixels
   * @param left the first column among all the cells of this size; {@code top} is the first row
   */
  Raster roughness(ByteRaster classes, Raster ground, int left, int top) {
    double scale = PatternNet.scale(cell);
    double[] usual = PatternNet.usualRoughness(painter, cell);
    for (int code = 0; code < usual.length; code++) {
      usual[code] *=
          code == Cover.FARMLAND.code()
              ? Math.min(1, Math.sqrt(WITHIN_FIELDS / scale))
              : Math.pow(scale, -FADING);
    }
    Raster slope = Filters.slope(ground);
    Raster factors = Raster.zeros(slope.width(), slope.height());
    Raster.forRows(
        slope.width(),
        slope.height(),
        y -> {
          Dice.Walk narrow = dice.fork("narrow").walk();
          Dice.Walk wide = dice.fork("wide").walk();
          for (int x = 0; x < slope.width(); x++) {
            double steep = slope.get(x, y) / (2 * cell);
            double noise =
                narrow.smooth((left + 2 * x) / NARROW, (top + 2 * y) / NARROW)
                    + wide.smooth((left + 2 * x) / WIDE, (top + 2 * y) / WIDE);
            double sloping = steep / (steep + HALF_STEEP);
            factors.set(x, y, (float) Math.exp(SPREAD * noise + ON_SLOPES * sloping));
          }
        });
    return Raster.of(
        classes.width(),
        classes.height(),
        (x, y) -> usual[classes.get(x, y)] * factors.get(x / 2, y / 2));
  }
}
