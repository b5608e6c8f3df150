package org.mapremix.generator.gan;

import java.util.List;
import java.util.stream.Stream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * What a critic of heights sees: the ground's tilt to the east and the south, and its prominence,
 * slope, curvature and elongation. Ridges and valleys bend one way and the lumps of noise two,
 * which a small critic does not find out for itself. Logarithms let it see floors as well as
 * cliffs.
 */
final class Forms implements Sight {
  static final int PLANES = 6;

  /** The first planes are linear in the heights. */
  static final int LINEAR = 3;

  /** The first planes change when the square is turned. */
  static final int DIRECTED = 2;

  /** Cells round a place against which its prominence is measured. */
  private static final double SURROUNDINGS = 3;

  // Added under the logarithms, so that level and plane ground have one.
  private static final float LEAST_SLOPE = 0.08f;
  private static final float LEAST_BEND = 0.15f;

  private static final float BEND_GAIN = 1.5f;

  private final int side;
  private final float[] east;
  private final float[] south;
  private final float[] total;
  private final float[] stretch;
  private final float[] twist;
  private final List<Raster> planes;

  /** Of heights whose mean slope is about 1. The outermost cells are left at 0. */
  Forms(Raster height) {
    side = height.width();
    float[] h = height.values();
    east = new float[h.length];
    south = new float[h.length];
    total = new float[h.length];
    stretch = new float[h.length];
    twist = new float[h.length];
    float[] prominence = new float[h.length];
    float[] slope = new float[h.length];
    float[] curvature = new float[h.length];
    float[] elongation = new float[h.length];
    float[] around = Filters.blur(height, SURROUNDINGS).values();
    for (int y = 1; y < side - 1; y++) {
      for (int i = y * side + 1; i < (y + 1) * side - 1; i++) {
        float across = h[i - 1] + h[i + 1];
        float along = h[i - side] + h[i + side];
        east[i] = (h[i + 1] - h[i - 1]) / 2;
        south[i] = (h[i + side] - h[i - side]) / 2;
        total[i] = BEND_GAIN * (across + along - 4 * h[i]);
        stretch[i] = across - along;
        twist[i] = (h[i - side - 1] + h[i + side + 1] - h[i - side + 1] - h[i + side - 1]) / 2;
        prominence[i] = (h[i] - around[i]) / 2;
        slope[i] = (float) Math.log(squaredSlope(i)) / 2;
        curvature[i] = total[i] / (float) Math.sqrt(Math.sqrt(1 + total[i] * total[i]));
        elongation[i] = (float) Math.log(squaredBend(i)) / 2;
      }
    }
    planes =
        Stream.of(east, south, prominence, slope, curvature, elongation)
            .map(values -> new Raster(side, side, values))
            .toList();
  }

  @Override
  public List<Raster> planes() {
    return planes;
  }

  @Override
  public List<Raster> back(List<Raster> atPlanes) {
    float[][] at = atPlanes.stream().map(Raster::values).toArray(float[][]::new);
    float[] g = new float[side * side];
    float[] atProminence = new float[g.length];
    for (int y = 1; y < side - 1; y++) {
      for (int i = y * side + 1; i < (y + 1) * side - 1; i++) {
        float atSlope = at[3][i] / squaredSlope(i);
        float atEast = (at[0][i] + atSlope * east[i]) / 2;
        float atSouth = (at[1][i] + atSlope * south[i]) / 2;
        float square = 1 + total[i] * total[i];
        float atTotal =
            BEND_GAIN
                * at[4][i]
                * (1 + square)
                / (2 * square * (float) Math.sqrt(Math.sqrt(square)));
        float atBend = at[5][i] / squaredBend(i);
        float atStretch = atBend * stretch[i];
        float atTwist = atBend * twist[i] / 2;
        atProminence[i] = at[2][i] / 2;
        g[i] += atProminence[i] - 4 * atTotal;
        g[i - 1] += atTotal + atStretch - atEast;
        g[i + 1] += atTotal + atStretch + atEast;
        g[i - side] += atTotal - atStretch - atSouth;
        g[i + side] += atTotal - atStretch + atSouth;
        g[i - side - 1] += atTwist;
        g[i + side + 1] += atTwist;
        g[i - side + 1] -= atTwist;
        g[i + side - 1] -= atTwist;
      }
    }
    Raster spread = Filters.blur(new Raster(side, side, atProminence), SURROUNDINGS);
    return List.of(new Raster(side, side, g).combine(spread, (own, round) -> own - round));
  }

  private float squaredSlope(int i) {
    return east[i] * east[i] + south[i] * south[i] + LEAST_SLOPE * LEAST_SLOPE;
  }

  private float squaredBend(int i) {
    return stretch[i] * stretch[i] + twist[i] * twist[i] + LEAST_BEND * LEAST_BEND;
  }
}
