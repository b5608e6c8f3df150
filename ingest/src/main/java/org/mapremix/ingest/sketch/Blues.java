package org.mapremix.ingest.sketch;

import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;

/** Blue paint, parted into broad water and thin strokes. */
record Blues(Mask water, Mask strokes) {
  /** Half the width of the widest river, as a share of the longer side and at least in pixels. */
  private static final double RIVER_RADIUS = 0.014;

  private static final double LEAST_RADIUS = 2;

  /** Water is this much broader somewhere, which a mere meeting of wide strokes is not. */
  private static final double BROADER = 1.2;

  /** A small patch is a pond if its area is under this many times that of the circle in it. */
  private static final double ROUND = 2.2;

  /** {@code over} is paint that may hide water, in strips up to {@code span} wide. */
  static Blues of(Mask paint, Mask over, double span) {
    if (paint.isEmpty()) {
      return new Blues(paint, paint);
    }
    double radius = Math.max(LEAST_RADIUS, RIVER_RADIUS * paint.longerSide());
    Mask blue = paint.filled(2 * Paints.speck(paint.longerSide()));
    Mask whole = blue.continuedUnder(over, span);
    float[] depths = whole.depths();
    Mask broad =
        whole
            .where(i -> depths[i] > radius)
            .keep(core -> Mask.peak(core, depths) > BROADER * radius)
            .grown(radius + 1)
            .where(whole::has);
    float[] fromBroad = broad.distances();
    Mask covesAndPonds =
        whole
            .minus(broad)
            .keep(
                patch -> {
                  double depth = Mask.peak(patch, depths);
                  boolean pond =
                      depth > Math.max(LEAST_RADIUS, radius / 3)
                          && patch.length < ROUND * Math.PI * depth * depth;
                  return pond || Mask.peak(patch, fromBroad) < 1.5 * radius;
                });
    Mask water = broad.or(covesAndPonds);
    return new Blues(water, blue.minus(water));
  }

  /** {@link Water} values: sea where a patch touches the border, else lake. */
  static ByteRaster seaAndLakes(Mask water) {
    Mask sea = water.keep(water::touchesBorder);
    return ByteRaster.of(
        water.width(),
        water.height(),
        (x, y) -> sea.has(x, y) ? Water.SEA : water.has(x, y) ? Water.LAKE : Water.LAND);
  }
}
