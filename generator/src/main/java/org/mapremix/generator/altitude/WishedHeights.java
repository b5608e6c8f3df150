package org.mapremix.generator.altitude;

import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;

/**
 * A height for every pixel of a canvas: the sketch's where it gives one, and a likely one
 * elsewhere.
 */
final class WishedHeights {
  // Distances are shares of the map's longer side, and heights are shares of white.
  private static final double RIDGE_WIDTH = 0.07;
  private static final double VALLEY_WIDTH = 0.13;
  private static final double HILL_SPACING = 0.25;
  private static final double GREYS_REACH = 0.08;
  private static final double LOWLAND = 0.05;
  private static final double UPLAND = 0.4;

  /** Even black stands this high and rolls a little, or it would be a table that cannot drain. */
  private static final double BLACK = 0.035;

  /**
   * Without a drawn ridge, uplands are this many times as high, so that the map still has hills.
   */
  private static final double ALONE = 1.8;

  /** A pixel with more than this share of ink is on a ridge. */
  private static final double INKED = 0.3;

  /** The power in the sides of ridges and valleys: 1 would be a crease, and 2 a rounded bell. */
  private static final double SHAPE = 1.4;

  // Bare ground is this share of the upland, plus its rolls times the second, and at least the
  // third.
  private static final double MEAN_UPLAND = 0.5;
  private static final double ROLLS = 0.55;
  private static final double LEAST_UPLAND = 0.08;

  // A ridge's height, and how far its peaks and passes stray from that.
  private static final double CREST = 0.9;
  private static final double PEAKS = 0.15;

  /** The least share of {@link #BLACK} that its ripples leave, which keeps it above the sea. */
  private static final double LEAST_BLACK = 0.2;

  private WishedHeights() {}

  /** From about 0 to 1. */
  static Raster of(Sketch sketch, Canvas canvas, Raster greys, Dice dice) {
    int width = greys.width();
    int height = greys.height();
    double side = Math.max(width, height);
    Raster fromRivers = Canvas.distanceTo(sketch.rivers(), sketch, width, height);
    Raster fromRidges =
        DistanceTransform.to(width, height, i -> canvas.ridges().values()[i] > INKED);
    Raster fromGreys = DistanceTransform.to(width, height, i -> !Float.isNaN(greys.values()[i]));
    Raster continued = Infill.continued(greys);
    double upland = canvas.ridges().max() > INKED ? UPLAND : ALONE * UPLAND;
    Warp hills = new Warp(dice.fork("hills"), HILL_SPACING * side, 1);
    Raster rolls = hills.offsets(0, width, height, 0, 1);
    Raster ripples = hills.offsets(1, width, height, 0, 2);
    return Raster.of(
        width,
        height,
        (x, y) -> {
          double fromShore =
              Math.max(
                  0, Math.min(canvas.sea().get(x, y), canvas.lakes().get(x, y)) / canvas.pixel());
          double inland =
              1
                  - Math.exp(
                      -Math.pow(
                          Math.min(fromShore, fromRivers.get(x, y)) / (VALLEY_WIDTH * side),
                          SHAPE));
          double roll = rolls.get(x, y);
          double ridge = Math.exp(-Math.pow(fromRidges.get(x, y) / (RIDGE_WIDTH * side), SHAPE));
          double open =
              LOWLAND + upland * inland * Math.max(LEAST_UPLAND, MEAN_UPLAND + ROLLS * roll);
          double invented = open + ridge * (CREST + PEAKS * roll - open);
          double trust =
              Math.exp(-Math.pow(fromGreys.get(x, y) / (GREYS_REACH * side), 2)) * (1 - ridge);
          double grey = trust * continued.get(x, y) + (1 - trust) * invented;
          return grey
              + BLACK * (1 - Math.min(1, grey)) * Math.max(LEAST_BLACK, 1 + ripples.get(x, y));
        });
  }
}
